import { outputUnlessAbsent } from '../effects/programs.ts'
import { text } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import { type CommandLine, manage, type Provider } from './provider.ts'

const shape = record({
  name: text({ key: 'ClusterName', template: true, required: true }),
  region: text({ key: 'AwsRegion', default: 'us-east-2', template: true }),
})

export const eks = mapped(shape, ({ name, region }): Provider => {
  const which = [`--name=${name}`, `--region=${region}`]
  const createLine: CommandLine = ['eksctl', 'create', 'cluster', ...which]
  return {
    name: `the EKS cluster ${name} in ${region}`,
    exists: async ({ runtime }) =>
      (await outputUnlessAbsent('eksctl', ['get', 'cluster', ...which], runtime, /ResourceNotFoundException/)) !==
      undefined,
    create: (context) => manage(createLine, context),
    createLine,
    selectLine: ['eksctl', 'utils', 'write-kubeconfig', `--cluster=${name}`, `--region=${region}`],
    removeLine: ['eksctl', 'delete', 'cluster', ...which],
  }
})
