import { sourceOf } from '../../../base/errors/source.ts'
import { decodeText } from '../../../lang/values/text-file.ts'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { parseYamlNodes } from '../../../lang/yaml/parse.ts'
import { isNullNode } from '../../../lang/yaml/scalar.ts'

// Helm's own files are read as text, so that a version such as `1.10` keeps its last digit.

export function parseFields(bytes: Uint8Array, path: string, secret = false): YamlNode | undefined {
  return parseYamlNodes(sourceOf({ ...decodeText(bytes, path), secret }), 'helm')[0]
}

export function field(node: YamlNode | undefined, key: string): YamlNode | undefined {
  return node?.kind === 'mapping' ? node.entries.findLast((entry) => entry.key.text === key)?.value : undefined
}

/** Empty for anything but a scalar with a value. */
export function textOf(node: YamlNode | undefined): string {
  return node?.kind === 'scalar' && !isNullNode(node) ? node.text : ''
}

export function textField(node: YamlNode | undefined, key: string): string {
  return textOf(field(node, key))
}

export function listField(node: YamlNode | undefined, key: string): readonly YamlNode[] {
  const list = field(node, key)
  return list?.kind === 'sequence' ? list.items : []
}
