import type { Source } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { formatFloat } from '../go/numbers.ts'
import { setOrigin } from '../values/origins.ts'
import { countUpTo } from '../values/sorted-offsets.ts'
import { Timestamp, type Value, type ValueMap } from '../values/value.ts'
import { type MappingNode, quoteScalar, type ScalarNode, type YamlDialect, type YamlNode } from './node.ts'
import { readDocuments } from './reader.ts'
import { scalarValue } from './scalar.ts'

export interface DecodeOptions {
  /**
   * What becomes of a key that is not a string, such as `80`. `stringify` (the default) prints its value, as Helm does.
   * `refuse-nested` keeps its text in the outermost map and refuses it below; `refuse` does so everywhere.
   */
  readonly keys?: 'stringify' | 'refuse-nested' | 'refuse'
}

/** One node for each document. */
export function parseYamlNodes(source: Source, dialect: YamlDialect = 'v3'): YamlNode[] {
  return [...readDocuments(prepare(source), dialect)]
}

/** The first document, or null if there is none. As in Go, the rest is not looked at. */
export function parseYaml(source: Source, dialect: YamlDialect, options: DecodeOptions = {}): Value {
  const [first] = readDocuments(prepare(source), dialect)
  return first ? nodeToValue(first, dialect, options) : null
}

export function parseYamlDocuments(source: Source, dialect: YamlDialect, options: DecodeOptions = {}): Value[] {
  return parseYamlNodes(source, dialect).map((node) => nodeToValue(node, dialect, options))
}

/** Fresh data with its origins recorded. Each use of an alias is a copy of its own. */
export function nodeToValue(node: YamlNode, dialect: YamlDialect, options: DecodeOptions = {}): Value {
  if (node.kind === 'scalar') return scalarValue(node, dialect)
  const nested: DecodeOptions = options.keys === 'refuse-nested' ? { keys: 'refuse' } : options
  if (node.kind === 'mapping') return mappingToValue(node, dialect, options, nested)
  const list = node.items.map((item) => nodeToValue(item, dialect, nested))
  for (const [index, item] of node.items.entries()) setOrigin(list, index, item.origin)
  return list
}

function mappingToValue(node: MappingNode, dialect: YamlDialect, own: DecodeOptions, nested: DecodeOptions): ValueMap {
  const map: ValueMap = new Map()
  for (const { key, value } of node.entries) {
    const name = keyName(key, dialect, own)
    if (name === undefined) continue
    map.set(name, nodeToValue(value, dialect, nested))
    setOrigin(map, name, key.origin, value.origin)
  }
  return map
}

export function keyName(key: ScalarNode, dialect: YamlDialect, { keys }: DecodeOptions = {}): string | undefined {
  const value = scalarValue(key, dialect)
  if (typeof value === 'string') return value
  if (keys === 'refuse-nested') return value === null ? undefined : key.text
  if (keys === 'refuse' || (value === null && dialect === 'helm')) {
    throw new UserError(`the key ${quoteScalar(key)} is not a string`, { origin: key.origin, hint: 'put it in quotes' })
  }
  if (value instanceof Timestamp) return key.text
  return typeof value === 'number' && Number.isFinite(value)
    ? formatFloat(value)
    : typeof value === 'number'
      ? key.text
      : String(value)
}

const forbiddenCharacter = /[^\t\n\r\x20-\x7e\x85\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

function prepare(source: Source): Source {
  // Most YAML is plain ASCII, which this shows in a fraction of the time of the two searches below.
  if (!/[^\t\n -~]/.test(source.text)) return source
  const forbidden = source.text.search(forbiddenCharacter)
  if (forbidden >= 0) {
    throw new UserError('invalid YAML: control characters and bytes that are not UTF-8 are not allowed', {
      origin: source.originAt(forbidden),
    })
  }
  return /[\r\x85]/.test(source.text) ? withUnixLineEnds(source) : source
}

/** Files arrive with LF already, but a template can bring other line ends in, as `readFile` does. */
function withUnixLineEnds(source: Source): Source {
  const shortenedAt: number[] = []
  const text = source.text.replace(/\r\n?|\x85/g, (lineEnd: string, offset: number) => {
    if (lineEnd.length === 2) shortenedAt.push(offset - shortenedAt.length)
    return '\n'
  })
  return { text, originAt: (offset) => source.originAt(offset + countUpTo(shortenedAt, offset - 1)) }
}
