import { attempt } from '../effects/programs.ts'
import { count, text } from '../format/fields.ts'
import { listOf, mapped, record } from '../format/shape.ts'
import { type CommandLine, manage, type Provider } from './provider.ts'

const shape = record({
  cpus: count(4, 'MinikubeCpus'),
  memory: count(8192, 'MinikubeMemory'),
  version: text({ key: 'KubeVersion', default: 'v1.13.0', template: true }),
  vmDriver: text({ key: 'MinikubeVmDriver', default: 'virtualbox', template: true }),
  featureGates: listOf(text()),
})

export const minikube = mapped(shape, ({ cpus, memory, version, vmDriver, featureGates }): Provider => {
  const createLine: CommandLine = [
    'minikube',
    'start',
    `--cpus=${cpus}`,
    `--memory=${memory}`,
    `--driver=${vmDriver}`,
    `--kubernetes-version=${version}`,
    ...(featureGates.length > 0 ? [`--feature-gates=${featureGates.join(',')}`] : []),
  ]
  return {
    name: 'the minikube cluster',
    exists: async ({ runtime }) => (await attempt('minikube', ['status'], runtime)).exitCode === 0,
    async create(context) {
      // What is left of a stopped or broken cluster would keep its old driver and size.
      await attempt('minikube', ['delete'], context.runtime)
      await manage(createLine, context)
    },
    createLine,
    selectLine: ['kubectl', 'config', 'use-context', 'minikube'],
    removeLine: ['minikube', 'delete'],
    removesWhatIsGone: true,
  }
})
