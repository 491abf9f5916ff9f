import { readReleases } from '../../clients/cluster/releases.ts'
import { POD_WAIT, waitForPods } from '../effects/pods.ts'
import { namespaceFlag, outputOf } from '../effects/programs.ts'
import { boolean, evaluatedMap, loadedPath, requiredText, text } from '../format/fields.ts'
import { type Fields, listOf, mapped, record } from '../format/shape.ts'
import { commands } from '../shell-lines.ts'
import type { StepContext, Task } from '../step.ts'

const fields = {
  releaseName: requiredText,
  releaseUri: loadedPath,
  namespace: text({ template: true }),
  valuesFiles: listOf(loadedPath),
  set: evaluatedMap,
  waitForPods: boolean(false),
}

type Install = Fields<typeof fields>

/** Helm gives each of the chart's hooks five minutes. */
const HELM_LIMIT = '1h'

export const installHelmChart = mapped(
  record(fields),
  (spec): Task => ({
    description: `install the release ${spec.releaseName}${spec.namespace && ` in namespace '${spec.namespace}'`}`,
    docs: () => docs(spec),
    async check({ files }) {
      for (const path of [spec.releaseUri, ...spec.valuesFiles]) await files.expect(path)
    },
    run: (context) => run(spec, context),
    async tearDown(context) {
      if (await statusOf(spec, context))
        await helm(['uninstall', spec.releaseName, ...namespaceFlag(spec.namespace)], context)
    },
  }),
)

async function run(spec: Install, context: StepContext): Promise<void> {
  const status = await statusOf(spec, context)
  const { log } = context.runtime
  if (!status) await install(spec, context)
  else if (status === 'deployed') log.info(`${spec.releaseName} is installed already, and stays as it is`)
  else log.warn(`${spec.releaseName} has the status ${status}, and stays as it is: this step never upgrades`)
  if (spec.waitForPods)
    await waitForPods(spec.namespace || (await context.cluster()).defaultNamespace, POD_WAIT, context)
}

async function statusOf({ releaseName: name, namespace }: Install, context: StepContext): Promise<string | undefined> {
  const cluster = await context.cluster()
  const [release] = await readReleases(cluster, [{ name, namespace: namespace || cluster.defaultNamespace }])
  return release?.status
}

async function install(spec: Install, context: StepContext): Promise<void> {
  const { locateChart, mergeValuesFiles, valuesFile } = await import('../effects/charts.ts')
  const values = new Map([...(await mergeValuesFiles(new Map(), spec.valuesFiles, context.files)), ...spec.set])
  const chart = await locateChart({ chart: context.files.locate(spec.releaseUri) }, context)
  context.recordUndo?.((later) => undoInstall(spec, later))
  await helm([...installArguments(spec, chart), '--values', valuesFile(values, context)], context)
}

/** Through a helmfile, since `helm uninstall` alone would also delete the objects that the install only adopted. */
async function undoInstall({ releaseName: name, namespace: given }: Install, context: StepContext): Promise<void> {
  const namespace = given || (await context.cluster()).defaultNamespace
  const standardInput = `releases: ${JSON.stringify([{ name, namespace, chart: name }])}`
  const helmfile = { file: '-', standardInput, environment: undefined, selectors: [], stateValuesFiles: [] }
  const undoing = [{ name, namespace, kubeContext: '' }]
  await context.runHelmfile(
    { ...helmfile, command: 'destroy', undoing, track: false, rollback: false },
    context.runtime.env,
  )
}

function installArguments({ releaseName, namespace }: Install, chart: string): string[] {
  return ['install', releaseName, chart, ...(namespace ? ['-n', namespace, '--create-namespace'] : [])]
}

async function helm(args: readonly string[], context: StepContext): Promise<void> {
  await outputOf((await context.helm()).binary, args, context.runtime, { limit: HELM_LIMIT })
}

function docs(spec: Install): string {
  const escaped = (given: string, special: RegExp): string => given.replace(special, '\\$&')
  return commands([
    ...['helm', ...installArguments(spec, spec.releaseUri)],
    ...spec.valuesFiles.flatMap((path) => ['--values', path]),
    ...[...spec.set].flatMap(([key, value]) => ['--set-string', `${escaped(key, /[.,=]/g)}=${escaped(value, /,/g)}`]),
  ])
}
