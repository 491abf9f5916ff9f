import type { Origin } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { YamlNode } from '../../../lang/yaml/node.ts'
import { nodeToValue } from '../../../lang/yaml/parse.ts'
import { isNullNode, oldBooleans, scalarValue } from '../../../lang/yaml/scalar.ts'
import { withPlaces } from '../places.ts'
import type { YamlRules } from '../project.ts'
import type { ValuesEntry } from '../spec.ts'
import type { Key, KeySchema, ListShape, RecordShape } from './shape.ts'

export interface Decoding {
  readonly rules: YamlRules
  /** Pass over unknown keys. */
  readonly lenient?: boolean
  /** Called for each key of Helmfile 0.x. It refuses the key by throwing. */
  onLegacyKey(name: string, origin: Origin): void
  /** Reports each `topic` once. */
  warn(topic: string, message: string, origin: Origin): void
}

type Mapping = Extract<YamlNode, { kind: 'mapping' }>

/** Reads a record strictly. The result matches the interface in `spec.ts` that `shape` describes. */
export function decodeRecord(node: YamlNode, shape: RecordShape, decoding: Decoding): object {
  const record: Record<string, unknown> = {}
  const places = { self: node.origin, keys: new Map<string, Origin>(), items: new Map<string, Origin[]>() }
  for (const { key: keyNode, value } of entriesOfRecord(node, shape)) {
    const { text: name, origin } = keyNode
    const key = findKey(name, origin, shape, decoding)
    if (!key || isNullNode(value)) continue
    const decoded = decode(value, key.shape, name, decoding)
    if (key.ignored && decoded !== 0) decoding.warn(key.ignored, `${name} is ignored: ${key.ignored}`, origin)
    if (decoded === undefined || (key.ignored && !Object.hasOwn(shape.keys, name))) continue
    record[name] = decoded
    places.keys.set(name, origin)
    if (key.shape.type !== 'list') continue
    places.items.set(
      name,
      itemsOf(value, key.shape, decoding).map((item) => item.origin),
    )
  }
  return withPlaces(record, places)
}

/** As go-yaml reads a boolean key, which takes `yes` and `off` even in quotes, but not a quoted `true`. */
export function booleanOf(node: YamlNode, rules: YamlRules): boolean | undefined {
  if (node.kind !== 'scalar') return undefined
  const value = scalarValue(node, rules)
  return typeof value === 'boolean' ? value : oldBooleans.get(node.text)
}

function entriesOfRecord(node: YamlNode, shape: RecordShape): Mapping['entries'] {
  if (node.kind === 'mapping') return node.entries
  if (isNullNode(node)) return []
  if (node.kind === 'scalar' && shape.shorthand) return [{ key: { ...node, text: shape.shorthand }, value: node }]
  throw mismatch(node, shape.title === 'helmfile' ? 'a helmfile' : `this ${shape.title}`, 'a map')
}

function findKey(name: string, origin: Origin, shape: RecordShape, decoding: Decoding): Key | undefined {
  if (Object.hasOwn(shape.keys, name)) return shape.keys[name]
  if (shape.legacyKeys && Object.hasOwn(shape.legacyKeys, name)) {
    decoding.onLegacyKey(name, origin)
    return shape.legacyKeys[name]
  }
  if (decoding.lenient) return undefined
  const anchorHint = shape.title === 'helmfile' ? 'YAML anchors can stand under templates or values' : undefined
  throw new UserError(`unknown key "${name}" in ${shape.title}`, {
    origin,
    hint: suggest(name, Object.keys(shape.keys)) ?? anchorHint,
  })
}

function decode(node: YamlNode, shape: KeySchema, name: string, decoding: Decoding): unknown {
  switch (shape.type) {
    case 'text':
      return decodeText(node, name) || (shape.keepsEmpty ? '' : undefined)
    case 'boolean':
      return booleanOf(node, decoding.rules) ?? refuse(node, name, 'true or false')
    case 'integer':
      return Math.trunc(decodeNumber(node, name, decoding))
    case 'number':
      return decodeNumber(node, name, decoding)
    case 'any':
      return nodeToValue(node, decoding.rules)
    case 'entry':
      return decodeEntry(node, decoding)
    case 'list':
      return decodeList(node, shape, name, decoding)
    case 'labels':
      return Object.fromEntries(mapEntries(node, name, (value, label) => decodeText(value, label)))
    case 'named':
      return new Map(mapEntries(node, name, (value) => decodeRecord(value, shape.of, decoding)))
    case 'record':
      return decodeRecord(node, shape, decoding)
    case 'either':
      return decode(node, node.kind === 'sequence' ? shape.list : shape.map, name, decoding)
  }
}

/** Any scalar counts as its source text, so that version `1.10` keeps its zero. */
function decodeText(node: YamlNode, name: string): string {
  if (node.kind !== 'scalar') return refuse(node, name, 'text')
  return isNullNode(node) ? '' : node.text
}

function decodeNumber(node: YamlNode, name: string, { rules }: Decoding): number {
  const value = node.kind === 'scalar' ? scalarValue(node, rules) : undefined
  const isNumber = typeof value === 'bigint' || (typeof value === 'number' && Number.isFinite(value))
  return isNumber ? Number(value) : refuse(node, name, 'a number')
}

function decodeEntry(node: YamlNode, { rules }: Decoding): ValuesEntry {
  const { origin } = node
  const value = nodeToValue(node, rules)
  if (typeof value === 'string') return { kind: 'path', path: value, origin }
  return value instanceof Map ? { kind: 'inline', values: value, origin } : { kind: 'invalid', value, origin }
}

function decodeList(node: YamlNode, shape: ListShape, name: string, decoding: Decoding): unknown[] {
  if (node.kind !== 'sequence') {
    if (!shape.single) refuse(node, name, 'a list')
    if (shape.single === 'deprecated') decoding.warn(name, `${name} should be a list`, node.origin)
  }
  const label = `each item of ${name}`
  return itemsOf(node, shape, decoding).map((item) =>
    shape.of.type === 'text' ? decodeText(item, label) : decode(item, shape.of, label, decoding),
  )
}

function itemsOf(node: YamlNode, { of }: ListShape, { rules }: Decoding): readonly YamlNode[] {
  if (node.kind !== 'sequence') return [node]
  const keepsNull = of.type === 'any' || of.type === 'entry' || (of.type === 'text' && rules === 'v2')
  return keepsNull ? node.items : node.items.filter((item) => !isNullNode(item))
}

function mapEntries<T>(node: YamlNode, name: string, read: (value: YamlNode, key: string) => T): [string, T][] {
  if (node.kind !== 'mapping') return refuse(node, name, 'a map')
  return node.entries.map(({ key, value }) => [key.text, read(value, key.text)])
}

function refuse(node: YamlNode, name: string, expected: string): never {
  throw mismatch(node, name, expected)
}

/** The value itself is left out, since a template may have put a secret there. */
function mismatch(node: YamlNode, name: string, expected: string): UserError {
  const found = { scalar: 'this text', sequence: 'a list', mapping: 'a map' }[node.kind]
  const isQuoted = node.kind === 'scalar' && node.style === 'quoted' && /^(true|false|-?\d+)$/.test(node.text)
  return new UserError(`${name} must be ${expected}, not ${found}`, {
    origin: node.origin,
    hint: isQuoted && !expected.includes('map') && !expected.includes('list') ? 'remove the quotes' : undefined,
  })
}
