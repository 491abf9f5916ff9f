import { UserError } from '../../base/errors/user-error.ts'
import { fromBytes } from '../go/bytes.ts'
import { int64Range, parseGoInteger } from '../go/numbers.ts'
import { timestampFromMatch } from '../values/calendar.ts'
import { Timestamp, type Value } from '../values/value.ts'
import { quoteScalar, type ScalarNode, type YamlDialect, type YamlNode } from './node.ts'

function spellings<T>(groups: [T, string][]): ReadonlyMap<string, T> {
  return new Map(groups.flatMap(([value, words]) => words.split(' ').map((word) => [word, value] as const)))
}

const words = spellings<Value>([
  [null, ' ~ null Null NULL'],
  [true, 'true True TRUE'],
  [false, 'false False FALSE'],
  [Number.NaN, '.nan .NaN .NAN'],
  [Infinity, '.inf .Inf .INF +.inf +.Inf +.INF'],
  [-Infinity, '-.inf -.Inf -.INF'],
])

/** YAML 1.1's further booleans. v3 reads them as such only where a key is known to be a boolean. */
export const oldBooleans = spellings([
  [true, 'y Y yes Yes YES on On ON'],
  [false, 'n N no No NO off Off OFF'],
])

const floatPattern = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/
const datePattern = '^(\\d{4})-(\\d\\d?)-(\\d\\d?)'
const clockPattern = '(\\d\\d?):(\\d\\d?):(\\d\\d?)(?:[.,](\\d+))?'
const zonedTime = new RegExp(`${datePattern}[Tt]${clockPattern}(Z|[-+]\\d\\d:\\d\\d)$`)
const unzonedTime = new RegExp(`${datePattern}(?: +${clockPattern})?$`)

/** What unquoted text means. Dates are recognised in every dialect, though only v3 keeps them as such. */
export function resolvePlain(text: string, dialect: YamlDialect): Value {
  const word = words.get(text)
  if (word !== undefined) return word
  if (!/^[-+.\d]/.test(text)) return (dialect === 'v3' ? undefined : oldBooleans.get(text)) ?? text
  return timestampFromMatch(zonedTime.exec(text) ?? unzonedTime.exec(text)) ?? resolveNumber(text) ?? text
}

function resolveNumber(text: string): Value | undefined {
  if (text.startsWith('.') && /(?<!\d)_|_(?!\d)/.test(text)) return undefined
  const digits = text.replaceAll('_', '')
  const integer = parseGoInteger(digits)
  const largest = digits.startsWith('+') ? int64Range.max : 2n ** 64n - 1n
  if (integer !== undefined && integer >= int64Range.min && integer <= largest) return integer
  return floatPattern.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) : undefined
}

export function scalarValue(node: ScalarNode, dialect: YamlDialect): Value {
  if (node.tag === undefined && node.style !== 'plain') return node.text
  const value = node.tag === undefined ? resolvePlain(node.text, dialect) : taggedValue(node, dialect)
  return dialect !== 'v3' && value instanceof Timestamp ? node.text : value
}

export function isNullNode(node: YamlNode): boolean {
  if (node.kind !== 'scalar' || words.get(node.text) !== null) return false
  return node.tag === undefined ? node.style === 'plain' : node.tag === '!!null'
}

const tagChecks: Readonly<Record<string, (value: Value) => boolean>> = {
  '!!null': (value) => value === null,
  '!!bool': (value) => typeof value === 'boolean',
  '!!int': (value) => typeof value === 'bigint',
  '!!float': (value) => typeof value === 'number' || typeof value === 'bigint',
  '!!timestamp': (value) => value instanceof Timestamp,
}

function taggedValue(node: ScalarNode, dialect: YamlDialect): Value {
  if (node.tag === '!!binary') return binaryValue(node)
  const fits = node.tag?.startsWith('!!') ? tagChecks[node.tag] : undefined
  if (!fits) return node.text
  const value = resolvePlain(node.text, dialect)
  if (!fits(value)) throw new UserError(`invalid YAML: ${quoteScalar(node)} is no ${node.tag}`, { origin: node.origin })
  return node.tag === '!!float' ? Number(value) : value
}

function binaryValue(node: ScalarNode): string {
  const encoded = node.text.replace(/[\r\n]/g, '')
  if (encoded.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(encoded)) {
    throw new UserError('invalid YAML: a !!binary value must be base64', { origin: node.origin })
  }
  return fromBytes(Buffer.from(encoded, 'base64'))
}
