import { UserError } from '../../base/errors/user-error.ts'
import { outputUnlessAbsent } from '../effects/programs.ts'
import { poll } from '../effects/retry.ts'
import { count, milliseconds, text } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import type { StepContext } from '../step.ts'
import { CLUSTER_LIMIT, type CommandLine, manage, type Provider } from './provider.ts'

const shape = record({
  name: text({ key: 'ClusterName', template: true, required: true }),
  location: text({ key: 'GcloudLocation', template: true, required: true }),
  project: text({ key: 'GcloudProject', template: true, required: true }),
  options: record({
    initialNodeCount: count(1, 'InitialNodeCount'),
    version: text({ key: 'KubeVersion', default: '1.13.0', template: true }),
  }),
})

const POOL = ['--machine-type=n1-standard-4', '--enable-autoscaling', '--min-nodes=1', '--max-nodes=30']

export const gke = mapped(shape, ({ name, location, project, options }): Provider => {
  const line = (verb: string, ...flags: readonly string[]): CommandLine => [
    'gcloud',
    'container',
    'clusters',
    verb,
    name,
    `--project=${project}`,
    `--location=${location}`,
    ...flags,
  ]
  const createLine = line(
    'create',
    `--cluster-version=${options.version}`,
    `--num-nodes=${options.initialNodeCount}`,
    ...POOL,
    '--labels=creator=valet',
    '--quiet',
  )
  return {
    name: `the GKE cluster ${name} in ${location}`,
    exists: (context) => existsOnceSettled(line('describe', '--format=value(status)'), context),
    create: (context) => manage(createLine, context),
    createLine,
    selectLine: line('get-credentials'),
    removeLine: line('delete', '--quiet'),
  }
})

/** Another run may be creating or deleting the cluster just now. */
async function existsOnceSettled([program, ...args]: CommandLine, { runtime }: StepContext): Promise<boolean> {
  let status: string | undefined
  const polling = { limitMs: milliseconds(CLUSTER_LIMIT), intervalMs: 5000, signal: runtime.signal }
  const hasSettled = await poll(polling, async () => {
    status = (await outputUnlessAbsent(program, args, runtime, /code=404|NOT_FOUND/))?.trim()
    return status !== 'PROVISIONING' && status !== 'STOPPING'
  })
  if (!hasSettled) throw new UserError(`the cluster is still ${status} after ${CLUSTER_LIMIT}`)
  return status !== undefined
}
