import { UserError } from '../../base/errors/user-error.ts'
import { sortedEntries } from '../go/bytes.ts'
import { formatFloat } from '../go/numbers.ts'
import { formatRfc3339 } from './calendar.ts'
import { checkNesting } from './limits.ts'
import { FieldMap, Timestamp, type Value } from './value.ts'

export interface JsonOptions {
  /** One level of indentation, as text or a count of spaces. By default there is no white space at all. */
  readonly indent?: string | number
  /** Go escapes `<`, `>` and `&` unless told not to. */
  readonly escapeHtml?: boolean
  readonly keepOrder?: boolean
}

/** As Go's `encoding/json` writes it. */
export function toJson(value: Value, options: JsonOptions = {}): string {
  const step = typeof options.indent === 'number' ? ' '.repeat(options.indent) : (options.indent ?? '')
  const quote = (text: string) => quoteJson(text, options.escapeHtml ?? true)
  const enclose = (open: string, items: string[], close: string, depth: number) => {
    if (step === '' || items.length === 0) return open + items.join(',') + close
    const margin = `\n${step.repeat(depth)}`
    return open + margin + step + items.join(`,${margin}${step}`) + margin + close
  }
  const write = (item: Value, depth: number): string => {
    if (typeof item === 'string') return quote(item)
    if (typeof item === 'number') return jsonNumber(item)
    if (item === null || typeof item !== 'object') return String(item)
    if (item instanceof Timestamp) return quote(formatRfc3339(item))
    checkNesting(depth)
    if (Array.isArray(item)) {
      const items = item.map((one) => write(one, depth + 1))
      return enclose('[', items, ']', depth)
    }
    const entries = options.keepOrder || item instanceof FieldMap ? [...item] : sortedEntries(item)
    const members = entries.map(([key, one]) => `${quote(key)}:${step && ' '}${write(one, depth + 1)}`)
    return enclose('{', members, '}', depth)
  }
  return write(value, 0)
}

function jsonNumber(number: number): string {
  if (!Number.isFinite(number)) throw new UserError(`JSON cannot hold the number ${formatFloat(number)}`)
  return Object.is(number, -0) ? '-0' : String(number)
}

export function quoteJson(text: string, escapeHtml = true): string {
  const special = escapeHtml ? /\\\\|\\ud[89a-f]..|[<>&\u2028\u2029]/g : /\\\\|\\ud[89a-f]..|[\u2028\u2029]/g
  return JSON.stringify(text).replace(special, (found) => {
    if (found.length === 1) return `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
    return found.length === 2 ? found : '\\ufffd'
  })
}

/** Every number is a float, as in Go, unless `integers` keeps those written without a point or an exponent. */
export function parseJson(text: string, options: { integers?: boolean } = {}): Value {
  checkSyntax(text)
  // `JSON.parse` has vouched for the syntax, but it reorders numeric keys and rounds long integers.
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g
  const next = () => tokens.exec(text)?.[0] ?? ''
  const read = (token: string, depth: number): Value => {
    checkNesting(depth)
    if (token === '[') {
      const list: Value[] = []
      for (let item = next(); item !== ']'; item = next()) list.push(read(item, depth + 1))
      return list
    }
    if (token !== '{') return readScalar(token, options.integers ?? false)
    const map = new Map<string, Value>()
    for (let key = next(); key !== '}'; key = next()) map.set(readString(key), read(next(), depth + 1))
    return map
  }
  return read(next(), 0)
}

function checkSyntax(text: string): void {
  try {
    JSON.parse(text)
  } catch (error) {
    // Node's message quotes the text, which may be secret.
    const position = /at position \d+/.exec(String(error))?.[0]
    throw new UserError(`the text is not valid JSON${position ? ` ${position}` : ''}`)
  }
}

function readScalar(token: string, integers: boolean): Value {
  if (token.startsWith('"')) return readString(token)
  if (token === 'null') return null
  if (token === 'true' || token === 'false') return token === 'true'
  if (integers && /^-?\d+$/.test(token)) return BigInt(token)
  if (!Number.isFinite(Number(token))) throw new UserError('a number in the JSON text is too large')
  return Number(token)
}

function readString(token: string): string {
  return String(JSON.parse(token)).replace(/[\ud800-\udfff]/gu, '\ufffd')
}
