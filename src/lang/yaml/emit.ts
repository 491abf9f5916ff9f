import { byteLength } from '../go/bytes.ts'
import { formatFloat } from '../go/numbers.ts'
import { formatRfc3339 } from '../values/calendar.ts'
import { checkNesting } from '../values/limits.ts'
import { FieldMap, Timestamp, type Value, type ValueMap } from '../values/value.ts'
import { compareKeys } from './key-order.ts'
import type { YamlDialect } from './node.ts'
import { lineBreak, type ScalarContext, writeString } from './write-scalar.ts'

export interface EmitOptions {
  /** Writes keys in the order of the map, not in go-yaml's natural order. */
  readonly keepOrder?: boolean
  /** Puts every one-line string in double quotes, keys too. */
  readonly quotesAll?: boolean
  /** Replaces Go's shortest form. */
  readonly floatText?: (float: number) => string
}

const longestSimpleKey = 128

/** One document, byte for byte as go-yaml writes it, with its final line end. */
export function toYaml(value: Value, dialect: YamlDialect, options: EmitOptions = {}): string {
  const emitter = new Emitter(dialect, options)
  if (isBlock(value)) emitter.block(value, 0, '', 0)
  else emitter.scalarLine('', value, 2)
  return emitter.text
}

function isBlock(value: Value): value is Value[] | ValueMap {
  return Array.isArray(value) ? value.length > 0 : value instanceof Map && value.size > 0
}

class Emitter {
  text = ''
  readonly #dialect: YamlDialect
  readonly #keepsOrder: boolean
  readonly #floatText: (float: number) => string
  readonly #style: Pick<ScalarContext, 'dialect' | 'quotesAll'>

  constructor(dialect: YamlDialect, options: EmitOptions) {
    this.#dialect = dialect
    this.#floatText = options.floatText ?? formatFloat
    this.#keepsOrder = options.keepOrder ?? false
    this.#style = { dialect, quotesAll: options.quotesAll }
  }

  /** `firstMargin` is what precedes the first entry on its line: spaces, or the dashes of enclosing lists. */
  block(value: Value[] | ValueMap, indent: number, firstMargin: string, depth: number): void {
    checkNesting(depth)
    let margin = firstMargin
    const spaces = ' '.repeat(indent)
    if (Array.isArray(value)) {
      for (const item of value) {
        this.#afterIndicator(`${margin}- `, item, indent + 2, depth)
        margin = spaces
      }
      return
    }
    for (const [key, item] of this.#ordered(value)) {
      this.#entry(margin, key, item, indent, depth)
      margin = spaces
    }
  }

  scalarLine(lead: string, value: Value, indent: number): void {
    const foldFromColumn = this.#dialect === 'v3' ? undefined : lead.length
    const written =
      typeof value === 'string'
        ? writeString(value, { ...this.#style, indent, foldFromColumn })
        : writeOther(value, this.#floatText)
    this.text += lead + written + (lineBreak.test(written.slice(-1)) ? '' : '\n')
  }

  #entry(margin: string, key: string, value: Value, indent: number, depth: number): void {
    if (lineBreak.test(key) || byteLength(key) > longestSimpleKey) {
      this.scalarLine(`${margin}? `, key, indent + 2)
      this.#afterIndicator(`${' '.repeat(indent)}: `, value, indent + 2, depth)
      return
    }
    const lead = `${margin}${writeString(key, { ...this.#style, indent })}:`
    if (isBlock(value)) {
      const inner = Array.isArray(value) && this.#dialect !== 'v3' ? indent : indent + 2
      this.text += `${lead}\n`
      this.block(value, inner, ' '.repeat(inner), depth + 1)
    } else this.scalarLine(`${lead} `, value, indent + 2)
  }

  #afterIndicator(lead: string, value: Value, indent: number, depth: number): void {
    if (isBlock(value)) this.block(value, indent, lead, depth + 1)
    else this.scalarLine(lead, value, indent)
  }

  #ordered(map: ValueMap): Iterable<[string, Value]> {
    if (this.#keepsOrder || map instanceof FieldMap) return map
    return [...map].sort(([a], [b]) => compareKeys(a, b, this.#dialect === 'v3'))
  }
}

function writeOther(value: Exclude<Value, string>, floatText: (float: number) => string): string {
  if (typeof value === 'number')
    return floatText(value)
      .replace(/\+?Inf/, '.inf')
      .replace('NaN', '.nan')
  if (value instanceof Timestamp) return formatRfc3339(value)
  if (Array.isArray(value)) return '[]'
  return value instanceof Map ? '{}' : String(value)
}
