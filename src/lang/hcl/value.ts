import { UserError } from '../../base/errors/user-error.ts'
import { compareBytes, sortedEntries } from '../go/bytes.ts'
import { Rational } from '../go/rational.ts'
import { checkNesting, LimitError } from '../values/limits.ts'
import { integer, numberText, parseNumber } from './number.ts'

export type HclValue = null | boolean | string | Rational | Sequence | Mapping

export const hclLimits = { values: 1_000_000, characters: 16 * 1024 * 1024, steps: 5_000_000, nesting: 200 } as const

/** Knows how much it holds at all depths, so that data which doubles at each step is refused when it is made. */
abstract class Collection {
  readonly weight: number = 1
  readonly height: number = 1

  constructor(members: Iterable<HclValue>) {
    for (const member of members) {
      this.weight +=
        member instanceof Collection ? member.weight : 1 + (typeof member === 'string' ? member.length >> 6 : 0)
      if (member instanceof Collection) this.height = Math.max(this.height, member.height + 1)
    }
    checkCount(this.weight)
    checkNesting(this.height)
  }
}

/** The items of a list or a set share one type; those of a tuple need not. */
export class Sequence extends Collection {
  readonly kind: 'tuple' | 'list' | 'set'
  readonly items: readonly HclValue[]

  constructor(kind: Sequence['kind'], items: readonly HclValue[]) {
    super(items)
    this.kind = kind
    this.items = kind === 'set' ? withoutRepeats(items).sort(setOrder) : items
  }
}

/** The values of a map share one type; those of an object need not. */
export class Mapping extends Collection {
  readonly kind: 'object' | 'map'
  readonly entries: ReadonlyMap<string, HclValue>

  constructor(kind: Mapping['kind'], entries: ReadonlyMap<string, HclValue>) {
    super(entries.values())
    this.kind = kind
    this.entries = entries
  }
}

export function checkCount(count: number): void {
  if (count > hclLimits.values) throw new LimitError(`the data passes the limit of ${hclLimits.values} values`)
}

export function checkLength(length: number): void {
  if (length > hclLimits.characters)
    throw new LimitError(`a string passes the limit of ${hclLimits.characters / 2 ** 20} MiB`)
}

/** Every string in HCL is in Unicode's composed form. */
export function concatenate(parts: readonly string[], separator = ''): string {
  checkLength(parts.reduce((length, part) => length + part.length + separator.length, 0))
  return parts.join(separator).normalize()
}

export function typeName(value: HclValue): string {
  if (value === null) return 'null'
  if (value instanceof Rational) return 'number'
  return typeof value === 'object' ? value.kind : typeof value === 'boolean' ? 'bool' : 'string'
}

export function mismatch(wanted: string, value: HclValue): UserError {
  return new UserError(`expected ${wanted}, got ${typeName(value)}`)
}

export function asString(value: HclValue): string {
  if (typeof value === 'string' || typeof value === 'boolean') return String(value)
  if (value instanceof Rational) return numberText(value)
  throw mismatch('a string', value)
}

export function asNumber(value: HclValue): Rational {
  const number = typeof value === 'string' ? parseNumber(value) : value
  if (number instanceof Rational) return number
  throw mismatch('a number', value)
}

export function asWhole(value: HclValue): bigint {
  const number = asNumber(value)
  if (!number.isInteger) throw new UserError('expected a whole number')
  return number.numerator
}

export function asInt(value: HclValue): number {
  const whole = asWhole(value)
  if (whole !== BigInt.asIntN(64, whole)) throw new UserError('the number is too large')
  return Number(whole)
}

export function asBoolean(value: HclValue): boolean {
  if (value === true || value === 'true' || value === '1') return true
  if (value === false || value === 'false' || value === '0') return false
  throw mismatch('a bool', value)
}

export function asSequence(value: HclValue): Sequence {
  if (value instanceof Sequence) return value
  throw mismatch('a list', value)
}

/** A list or a tuple. */
export function asOrdered(value: HclValue): Sequence {
  if (value instanceof Sequence && value.kind !== 'set') return value
  throw mismatch('a list or a tuple', value)
}

export function asMapping(value: HclValue): Mapping {
  if (value instanceof Mapping) return value
  throw mismatch('a map or an object', value)
}

/** Keys and values, in the order in which `for` visits them. */
export function entriesOf(value: HclValue): [HclValue, HclValue][] {
  if (value instanceof Mapping) return sortedEntries(value.entries)
  if (!(value instanceof Sequence)) throw mismatch('a collection', value)
  return value.items.map((item, index) => [value.kind === 'set' ? item : integer(index), item])
}

/** The same text for equal values, and only for those. A list never equals a tuple. */
export function identity(value: HclValue): string {
  if (value instanceof Sequence) return `${value.kind}[${value.items.map((item) => `${identity(item)};`).join('')}]`
  if (value instanceof Mapping) {
    return `${value.kind}{${sortedEntries(value.entries)
      .map(([key, item]) => `${identity(key)}:${identity(item)};`)
      .join('')}}`
  }
  return value instanceof Rational ? numberText(value) : JSON.stringify(value)
}

export function withoutRepeats(items: readonly HclValue[]): HclValue[] {
  return [...new Map(items.map((item) => [identity(item), item])).values()]
}

function setOrder(a: HclValue, b: HclValue): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null)
  if (a instanceof Rational && b instanceof Rational) return a.compare(b)
  return typeof a === 'string' && typeof b === 'string' ? compareBytes(a, b) : compareBytes(identity(a), identity(b))
}
