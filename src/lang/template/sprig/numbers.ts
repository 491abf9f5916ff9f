import { UserError } from '../../../base/errors/user-error.ts'
import { fitsInt64, largerOf, smallerOf } from '../../go/numbers.ts'
import { Rational } from '../../go/rational.ts'
import { type Datum, int64, typed } from '../datum.ts'
import { checkItems } from '../limits.ts'
import { printValue } from '../print/print.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'
import { parseDecimal, toFloat, toInteger } from './cast.ts'

const divisionPlaces = 16

function foldIntegers(step: (a: bigint, b: bigint) => bigint) {
  return variadic(['any'], 'any', (first, rest) => int64(rest.map(toInteger).reduce(step, toInteger(first))))
}

function divisor(value: Datum): bigint {
  const integer = toInteger(value)
  if (integer === 0n) throw new UserError('division by zero')
  return integer
}

/** Sprig computes with floats as the decimals that they print as, so `addf 0.1 0.2` is 0.3. */
function foldDecimals(values: Datum[], step: (a: Rational, b: Rational) => Rational): number {
  const decimals = values.map((value) => {
    const decimal = Rational.parse(String(toFloat(value)))
    if (!decimal) throw new UserError('cannot compute with an infinite number or NaN')
    return decimal
  })
  return decimals.reduce(step).toNumber()
}

function divideDecimals(a: Rational, b: Rational): Rational {
  if (b.sign === 0) throw new UserError('division by zero')
  return new Rational(a.over(b).shifted(divisionPlaces).rounded('away-from-zero')).shifted(-divisionPlaces)
}

function round(value: Datum, places: number, [threshold = 0.5]: number[]): number {
  const scale = places < 0 ? 1 / Number(`1e${-places}`) : Number(`1e${places}`)
  const scaled = scale * toFloat(value)
  return (scaled % 1 >= threshold ? Math.ceil(scaled) : Math.floor(scaled)) / scale
}

function countFrom(start: number, stop: number, step: number): bigint[] {
  const length = step === 0 ? 0 : Math.max(Math.ceil((stop - start) / step), 0)
  checkItems(length)
  return typed(
    '[]int',
    Array.from({ length }, (_, index) => BigInt(start + index * step)),
  )
}

/** Like the shell's `seq`: LAST, FIRST LAST, or FIRST STEP LAST. */
function sequence(numbers: number[]): string {
  const last = numbers.at(-1)
  if (last === undefined || numbers.length > 3) return ''
  const [first = 1, step] = numbers.slice(0, -1)
  const direction = last < first ? -1 : 1
  return countFrom(first, last + direction, step ?? direction).join(' ')
}

function fromOctal(value: Datum): Datum {
  const [, sign, digits = '0'] = /^([-+]?)([0-7]+)$/.exec(printValue(value)) ?? []
  const integer = BigInt(`0o${digits}`) * (sign === '-' ? -1n : 1n)
  return int64(fitsInt64(integer) ? integer : 0n)
}

/** In Go an infinity beats NaN. */
function extreme(pick: (a: number, b: number) => number, bound: number) {
  return variadic(['any'], 'any', (first, rest) => {
    const numbers = [first, ...rest].map(toFloat)
    return numbers.includes(bound) ? bound : numbers.reduce((a, b) => pick(a, b))
  })
}

const max = foldIntegers(largerOf)

export const numberFunctions: FunctionTable = {
  atoi: fn(['string'], parseDecimal),
  int: fn(['any'], toInteger),
  int64: fn(['any'], (value) => int64(toInteger(value))),
  float64: fn(['any'], toFloat),
  toDecimal: fn(['any'], fromOctal),
  add: variadic([], 'any', (values) => int64(values.map(toInteger).reduce((a, b) => a + b, 0n))),
  add1: fn(['any'], (value) => int64(toInteger(value) + 1n)),
  sub: fn(['any', 'any'], (a, b) => int64(toInteger(a) - toInteger(b))),
  mul: foldIntegers((a, b) => a * b),
  div: fn(['any', 'any'], (a, b) => int64(toInteger(a) / divisor(b))),
  mod: fn(['any', 'any'], (a, b) => int64(toInteger(a) % divisor(b))),
  max,
  biggest: max,
  min: foldIntegers(smallerOf),
  addf: variadic([], 'any', (values) => foldDecimals([0, ...values], (a, b) => a.plus(b))),
  add1f: fn(['any'], (value) => foldDecimals([value, 1], (a, b) => a.plus(b))),
  subf: variadic(['any'], 'any', (first, rest) => foldDecimals([first, ...rest], (a, b) => a.minus(b))),
  mulf: variadic(['any'], 'any', (first, rest) => foldDecimals([first, ...rest], (a, b) => a.times(b))),
  divf: variadic(['any'], 'any', (first, rest) => foldDecimals([first, ...rest], divideDecimals)),
  maxf: extreme(Math.max, Infinity),
  minf: extreme(Math.min, -Infinity),
  ceil: fn(['any'], (value) => Math.ceil(toFloat(value))),
  floor: fn(['any'], (value) => Math.floor(toFloat(value))),
  round: variadic(['any', 'int'], 'float64', round),
  until: fn(['int'], (count) => countFrom(0, count, Math.sign(count))),
  untilStep: fn(['int', 'int', 'int'], countFrom),
  seq: variadic([], 'int', sequence),
}
