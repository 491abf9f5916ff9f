import { sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { sortedEntries } from '../../go/bytes.ts'
import { Rational } from '../../go/rational.ts'
import { parseJson, quoteJson } from '../../values/json.ts'
import { Timestamp, type Value } from '../../values/value.ts'
import { toYaml } from '../../yaml/emit.ts'
import type { ScalarNode, YamlNode } from '../../yaml/node.ts'
import { parseYamlNodes } from '../../yaml/parse.ts'
import { resolvePlain } from '../../yaml/scalar.ts'
import { fromFloat, integer, numberText, parseNumber } from '../number.ts'
import { asString, type HclValue, Mapping, Sequence } from '../value.ts'
import { anything, fn, type HclFunctions } from './signature.ts'
import { formatSeconds } from './times.ts'

export function jsonText(value: HclValue): string {
  if (value instanceof Sequence) return `[${value.items.map(jsonText).join(',')}]`
  if (value instanceof Mapping)
    return `{${sortedEntries(value.entries)
      .map(([key, item]) => `${quoteJson(key)}:${jsonText(item)}`)
      .join(',')}}`
  if (value instanceof Rational) return numberText(value)
  return typeof value === 'string' ? quoteJson(value) : String(value)
}

function fromValue(value: Value): HclValue {
  if (Array.isArray(value)) return new Sequence('tuple', value.map(fromValue))
  if (value instanceof Map)
    return new Mapping('object', new Map([...value].map(([key, item]) => [key.normalize(), fromValue(item)])))
  if (value instanceof Timestamp) return formatSeconds(value)
  if (typeof value === 'string') return value.normalize()
  return typeof value === 'bigint' ? integer(value) : typeof value === 'number' ? fromFloat(value) : value
}

function forYaml(value: HclValue): Value {
  if (value instanceof Sequence) return value.items.map(forYaml)
  if (value instanceof Mapping) return new Map(sortedEntries(value.entries).map(([key, item]) => [key, forYaml(item)]))
  if (!(value instanceof Rational)) return value
  return value.isInteger ? value.numerator : value.toNumber()
}

function encodeYaml(value: HclValue): string {
  const floatText = (float: number) => numberText(fromFloat(float))
  const text = toYaml(forYaml(value), 'v2', { keepOrder: true, quotesAll: true, floatText })
  const isBareScalar = value === null || typeof value === 'boolean' || value instanceof Rational
  return isBareScalar ? `${text}...\n` : text
}

/** The text may be a secret, and has no lines of its own in any file. */
function decodeYaml(text: string): HclValue {
  try {
    const [document, extra] = parseYamlNodes(sourceOf({ path: 'yamldecode', text, secret: true }), 'v2')
    if (!document || extra) throw new UserError('the text must hold exactly one document')
    return fromNode(document)
  } catch (error) {
    throw error instanceof UserError && error.origin ? new UserError(error.message) : error
  }
}

function fromNode(node: YamlNode): HclValue {
  if (node.kind === 'scalar') return node.style === 'block' ? asString(fromScalar(node) ?? '') : fromScalar(node)
  if (node.kind === 'sequence') return new Sequence('tuple', node.items.map(fromNode))
  return new Mapping(
    'object',
    new Map(node.entries.map(({ key, value }) => [asString(fromScalar(key)), fromNode(value)])),
  )
}

/** HCL has its own idea of YAML's numbers: `0777` is decimal, and `1_000` and `0b1` are strings. */
function fromScalar({ text, style, tag }: ScalarNode): HclValue {
  if (tag && !/^!!(str|binary|bool|int|float|null|timestamp)$/.test(tag))
    throw new UserError(`the tag ${tag} is not supported`)
  if (style === 'quoted' || tag === '!!str' || tag === '!!binary') return text.normalize()
  const number = parseNumber(text)
  if (number) return number
  const value = resolvePlain(text, 'v2')
  const isForeignNumber =
    typeof value === 'bigint' ? !/^0[ox][\da-fA-F]+$/.test(text) : typeof value === 'number' && /\d/.test(text)
  return isForeignNumber && !tag ? text : fromValue(value)
}

function csvRows(text: string): string[][] {
  const rows: string[][] = []
  const body = text.replaceAll('\r\n', '\n')
  const cell = /(?:"([^"]*(?:""[^"]*)*)"|([^",\n]*))(,|\n|$)/y
  for (let row: string[] = []; cell.lastIndex < body.length || row.length > 0; ) {
    const [whole, quoted, bare = '', ending] = cell.exec(body) ?? []
    if (whole === undefined) throw new UserError(`row ${rows.length + 1} has a misplaced quote`)
    if (whole === '\n' && row.length === 0) continue
    row.push(quoted?.replaceAll('""', '"') ?? bare)
    if (ending === ',') continue
    rows.push(row)
    row = []
  }
  return rows
}

function decodeCsv(text: string): Sequence {
  const [names, ...rows] = csvRows(text)
  if (!names) throw new UserError('the header line is missing')
  if (new Set(names).size < names.length) throw new UserError('two columns have the same name')
  if (rows.some((row) => row.length !== names.length)) throw new UserError('a row has the wrong number of fields')
  return new Sequence(
    'list',
    rows.map((row) => new Mapping('object', new Map(names.map((name, at) => [name, row[at] ?? ''])))),
  )
}

export const encodingFunctions: HclFunctions = {
  jsonencode: fn([anything], jsonText),
  jsondecode: fn([asString], (text) => fromValue(parseJson(text, { integers: true }))),
  yamlencode: fn([anything], encodeYaml),
  yamldecode: fn([asString], decodeYaml),
  csvdecode: fn([asString], decodeCsv),
}
