import { UserError } from '../../base/errors/user-error.ts'
import { mostShortestDigits } from '../go/number-format.ts'
import { Rational } from '../go/rational.ts'
import { LimitError } from '../values/limits.ts'

// HCL's numbers are binary floats with a mantissa of 512 bits. Here each is the exact fraction that such a float holds.

const mantissaBits = 512
const largestExponent = 4096

function bitLength(integer: bigint): number {
  return (integer < 0n ? -integer : integer).toString(2).length
}

function powerOfTwo(exponent: number): Rational {
  return exponent < 0 ? new Rational(1n, 1n << BigInt(-exponent)) : new Rational(1n << BigInt(exponent))
}

/** The nearest number that HCL can hold. */
export function toPrecision(exact: Rational): Rational {
  let exponent = bitLength(exact.numerator) - bitLength(exact.denominator)
  if (exact.isInteger && exponent < mantissaBits) return exact
  if (Math.abs(exponent) > largestExponent)
    throw new LimitError(`a number passes the limit of 2^${largestExponent}, or its inverse`)
  if (exact.magnitude().compare(powerOfTwo(exponent)) >= 0) exponent++
  const scale = powerOfTwo(mantissaBits - exponent)
  return new Rational(exact.times(scale).rounded('to-even')).over(scale)
}

export function parseNumber(text: string): Rational | undefined {
  const exact = text.length > largestExponent ? undefined : Rational.parse(text)
  return exact && toPrecision(exact)
}

export function integer(number: number | bigint): Rational {
  return new Rational(BigInt(number))
}

/** The shortest decimal within half a step of the float. Unlike JavaScript, HCL takes the same step on both sides. */
export function fromFloat(float: number): Rational {
  if (!Number.isFinite(float)) throw new UserError('the result is not a finite number')
  const exact = Rational.exactly(float)
  const halfStep = powerOfTwo(bitLength(exact.numerator) - bitLength(exact.denominator) - 53)
  for (let count = 1; ; count++) {
    const decimal = withDigits(exact, count)
    const isNear = Number(float.toPrecision(count)) === float || decimal.minus(exact).magnitude().compare(halfStep) < 0
    if (isNear) return toPrecision(decimal)
  }
}

function withDigits(number: Rational, count: number): Rational {
  const { digits, exponent } = number.significantDigits(count)
  return new Rational(BigInt(digits) * BigInt(number.sign)).shifted(exponent + 1 - count)
}

/** The decimal with the fewest digits that reads back as this number. */
export function shortestDecimal(number: Rational): Rational {
  if (number.isInteger && bitLength(number.numerator) <= mantissaBits) return number

  let [tooFew, enough] = [0, mostShortestDigits]
  while (enough - tooFew > 1) {
    const count = (tooFew + enough) >> 1
    if (toPrecision(withDigits(number, count)).compare(number) === 0) enough = count
    else tooFew = count
  }
  return withDigits(number, enough)
}

/** Never with an exponent. */
export function numberText(number: Rational): string {
  const decimal = shortestDecimal(number)
  if (decimal.isInteger) return String(decimal.numerator)
  return (decimal.sign < 0 ? '-' : '') + decimal.toFixed(bitLength(decimal.denominator)).replace(/0+$/, '')
}
