import { fenced } from '../../base/system/fenced.ts'
import { fromPlain } from '../../lang/values/plain.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { text, textMap } from '../format/fields.ts'
import { mapped, record } from '../format/shape.ts'
import type { Resource } from './resource.ts'

const shape = record({ name: text({ key: 'Namespace', required: true }), labels: textMap(), annotations: textMap() })

export const namespace = mapped(shape, ({ name, ...maps }): Resource => {
  const filled = Object.fromEntries(Object.entries(maps).filter(([, map]) => Object.keys(map).length > 0))
  const manifest = toYaml(fromPlain({ apiVersion: 'v1', kind: 'Namespace', metadata: { name, ...filled } }), 'v2')
  return {
    name: `the namespace ${name}`,
    manifest: async () => manifest,
    docs: (verb) => fenced(`kubectl ${verb} -f - <<'EOF'\n${manifest}EOF`),
    yaml: async () => manifest,
  }
})
