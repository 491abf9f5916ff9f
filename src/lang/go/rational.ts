/** An exact fraction, for arithmetic that must not show binary rounding, and for printing floats digit by digit. */
export class Rational {
  readonly numerator: bigint
  /** Positive, and sharing no factor with the numerator. */
  readonly denominator: bigint

  constructor(numerator: bigint, denominator = 1n) {
    const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n)
    this.numerator = numerator / divisor
    this.denominator = denominator / divisor
  }

  /** From `-1.5e3` and the like. An exponent of more than four digits is refused, since its power would be vast. */
  static parse(text: string): Rational | undefined {
    const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?0*\d{1,4}))?$/.exec(text)
    if (!match) return undefined
    const [, sign, whole, fraction = '', exponent = 0] = match
    return new Rational(BigInt(`${sign}${whole}${fraction}`)).shifted(Number(exponent) - fraction.length)
  }

  /** The exact value of a finite float. */
  static exactly(number: number): Rational {
    let [scaled, denominator] = [number, 1n]
    for (; !Number.isInteger(scaled); scaled *= 2) denominator *= 2n
    return new Rational(BigInt(scaled), denominator)
  }

  get isInteger(): boolean {
    return this.denominator === 1n
  }

  get sign(): number {
    return this.numerator < 0n ? -1 : Number(this.numerator > 0n)
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator)
  }

  magnitude(): Rational {
    return this.sign < 0 ? this.negated() : this
  }

  plus({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator)
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated())
  }

  times({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * numerator, this.denominator * denominator)
  }

  /** The divisor must not be zero. */
  over({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator, this.denominator * numerator)
  }

  compare(other: Rational): number {
    return this.minus(other).sign
  }

  /** Times a power of ten. */
  shifted(places: number): Rational {
    const power = 10n ** BigInt(Math.abs(places))
    return this.times(places < 0 ? new Rational(1n, power) : new Rational(power))
  }

  truncated(): bigint {
    return this.numerator / this.denominator
  }

  rounded(ties: 'to-even' | 'away-from-zero'): bigint {
    const whole = this.truncated()
    const excess = 2n * (this.numerator % this.denominator) * BigInt(this.sign) - this.denominator
    const goesUp = excess > 0n || (excess === 0n && (ties === 'away-from-zero' || whole % 2n !== 0n))
    return goesUp ? whole + BigInt(this.sign) : whole
  }

  /** The first `count` significant digits of the magnitude, rounded, and the power of ten of the first. */
  significantDigits(count: number): { digits: string; exponent: number } {
    if (this.sign === 0) return { digits: '0'.repeat(count), exponent: 0 }
    const magnitude = this.magnitude()
    let exponent = String(magnitude.numerator).length - String(magnitude.denominator).length
    if (magnitude.shifted(-exponent).truncated() === 0n) exponent--
    const digits = String(magnitude.shifted(count - 1 - exponent).rounded('to-even'))
    return { digits: digits.slice(0, count), exponent: exponent + digits.length - count }
  }

  /** The magnitude with `places` decimals. */
  toFixed(places: number): string {
    const digits = String(this.magnitude().shifted(places).rounded('to-even')).padStart(places + 1, '0')
    return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`
  }

  toNumber(): number {
    if (this.isInteger) return Number(this.numerator)
    const { digits, exponent } = this.significantDigits(60)
    return this.sign * Number(`0.${digits}e${exponent + 1}`)
  }
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [a, b]
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller]
  return larger < 0n ? -larger : larger
}
