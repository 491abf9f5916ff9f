import { UserError } from '../../../base/errors/user-error.ts'
import { compareBytes } from '../../go/bytes.ts'
import { type Datum, GoStruct, integerOf, isNil, isScalar, kindOf, typeOf } from '../datum.ts'
import { isDeepEqual } from '../equality.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'

/** Integers of all sizes compare with each other, and with nothing else. */
function unsized(value: Datum): Datum {
  return integerOf(value) ?? value
}

function isNothing(value: Datum): boolean {
  return value === null || ((Array.isArray(value) || value instanceof Map) && isNil(value))
}

function incompatible(a: Datum, b: Datum): UserError {
  return new UserError(`incompatible types for comparison: ${typeOf(a)} and ${typeOf(b)}`, {
    hint: 'convert one side with "int", "float64" or "toString"',
  })
}

function equals(left: Datum, right: Datum): boolean {
  const [a, b] = [unsized(left), unsized(right)]
  if (a === null || b === null) return isNothing(a) && isNothing(b)
  if (typeof a !== typeof b) throw incompatible(left, right)
  if (isScalar(a)) return a === b
  if (kindOf(a) !== kindOf(b) || Array.isArray(a) || a instanceof Map) {
    throw new UserError(`${typeOf(a)} and ${typeOf(b)} cannot be compared`, { hint: 'use "deepEqual"' })
  }
  return a instanceof GoStruct && kindOf(a) === 'ptr' ? a === b : isDeepEqual(a, b)
}

function isLess(left: Datum, right: Datum): boolean {
  const [a, b] = [unsized(left), unsized(right)]
  if (typeof a === 'string' && typeof b === 'string') return compareBytes(a, b) < 0
  if (typeof a === 'bigint' && typeof b === 'bigint') return a < b
  if (typeof a === 'number' && typeof b === 'number') return a < b
  if (typeof a !== typeof b && a !== null && b !== null) throw incompatible(left, right)
  throw new UserError(`${typeOf(left)} and ${typeOf(right)} have no order`)
}

export const comparisons: FunctionTable = {
  eq: variadic(
    ['any', 'any'],
    'any',
    (value, first, others) => equals(value, first) || others.some((other) => equals(value, other)),
  ),
  ne: fn(['any', 'any'], (a, b) => !equals(a, b)),
  lt: fn(['any', 'any'], isLess),
  le: fn(['any', 'any'], (a, b) => isLess(a, b) || equals(a, b)),
  gt: fn(['any', 'any'], (a, b) => !(isLess(a, b) || equals(a, b))),
  ge: fn(['any', 'any'], (a, b) => !isLess(a, b)),
}
