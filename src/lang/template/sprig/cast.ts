import { clampToInt64, fitsInt64, int64Range, parseGoFloat, parseGoInteger } from '../../go/numbers.ts'
import { type Datum, integerOf, typeOf } from '../datum.ts'
import { printValue } from '../print/print.ts'

// Sprig's conversions never fail: what makes no sense becomes zero.

export function toInteger(value: Datum): bigint {
  if (typeof value === 'number') {
    return Math.abs(value) < 2 ** 63 ? BigInt(Math.trunc(value)) : int64Range.min
  }
  if (typeof value !== 'string') return BigInt.asIntN(64, wholeNumberOf(value))
  const integer = parseGoInteger(value.replace(/\.0+$/, ''))
  return integer !== undefined && fitsInt64(integer) ? integer : 0n
}

export function toFloat(value: Datum): number {
  if (typeof value === 'number') return value
  return typeof value === 'string' ? (parseGoFloat(value) ?? 0) : Number(wholeNumberOf(value))
}

function wholeNumberOf(value: Datum): bigint {
  if (typeof value === 'boolean') return BigInt(value)
  return typeOf(value) === 'time.Duration' ? 0n : (integerOf(value) ?? 0n)
}

/** Go's `strconv.ParseInt` in base 10 with its error ignored: zero for bad text, and the nearest limit for too much. */
export function parseDecimal(text: string): bigint {
  return /^[-+]?\d+$/.test(text) ? clampToInt64(BigInt(text)) : 0n
}

/** Nulls are dropped, and a lone value is a list of one. */
export function toStrings(value: Datum): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => item !== null).map(printValue)
}
