import { duration, text } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import { type CommandLine, manage, type Provider } from './provider.ts'

const shape = record({
  name: text({ key: 'ClusterName', default: 'kind', template: true }),
  version: text({ key: 'KubeVersion', template: true }),
  image: text({ template: true }),
  config: text({ template: true }),
  wait: duration('5m'),
})

export const kind = mapped(shape, ({ name, version, image, config, wait }): Provider => {
  const nodeImage = image || (version && `kindest/node:${version.replace(/^(?=\d)/, 'v')}`)
  const createLine = (configPath: string): CommandLine => [
    'kind',
    'create',
    'cluster',
    `--name=${name}`,
    `--wait=${wait}`,
    ...(nodeImage ? [`--image=${nodeImage}`] : []),
    ...(configPath ? [`--config=${configPath}`] : []),
  ]
  return {
    name: `the kind cluster ${name}`,
    exists: async (context) => (await manage(['kind', 'get', 'clusters'], context)).split(/\r?\n/).includes(name),
    create: async (context) => manage(createLine(config && (await context.files.onDisk(config))), context),
    createLine: createLine(config),
    selectLine: ['kind', 'export', 'kubeconfig', `--name=${name}`],
    removeLine: ['kind', 'delete', 'cluster', `--name=${name}`],
    removesWhatIsGone: true,
  }
})
