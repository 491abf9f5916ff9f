import { Rational } from './rational.ts'

/** The flags, width and precision of one `printf` verb. */
export interface Layout {
  readonly flags: string
  readonly width?: number | undefined
  readonly precision?: number | undefined
}

/** Pads to the width, counted in characters. */
export function pad(text: string, { flags, width }: Layout, allowsZeros = true): string {
  const missing = width ? Math.max(width - [...text].length, 0) : 0
  if (flags.includes('-')) return text + ' '.repeat(missing)
  return (allowsZeros && flags.includes('0') ? '0' : ' ').repeat(missing) + text
}

export function signOf(isNegative: boolean, { flags }: Layout): string {
  return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : ''
}

/** Zeros go between the sign and the digits. */
export function padSigned(sign: string, digits: string, layout: Layout): string {
  const fillsWithZeros = layout.flags.includes('0') && !layout.flags.includes('-')
  return pad(sign + (fillsWithZeros ? digits.padStart((layout.width ?? 0) - sign.length, '0') : digits), layout)
}

/** A magnitude as Go's `%e`, `%f` or `%g` writes it. `shortest` holds the digits for a `%g` with no precision. */
export function formatMagnitude(
  number: Rational,
  verb: string,
  precision: number | undefined,
  shortest: Rational,
): string {
  if (verb === 'f') return number.toFixed(precision ?? 6)
  if (verb === 'e') {
    const { digits, exponent } = number.significantDigits((precision ?? 6) + 1)
    return scientific(digits, exponent)
  }
  const count = precision === undefined ? undefined : Math.max(precision, 1)
  const { digits, exponent } = count ? number.significantDigits(count) : shortest.significantDigits(mostShortestDigits)
  const trimmed = digits.replace(/0+$/, '') || '0'
  if (exponent < -4 || exponent >= (count ?? 6)) return scientific(trimmed, exponent)
  const places = trimmed.length - 1 - exponent
  return new Rational(BigInt(trimmed)).shifted(-places).toFixed(Math.max(places, 0))
}

/** Enough to tell apart any two numbers of 512 bits, the widest in use. */
export const mostShortestDigits = 160

function scientific(digits: string, exponent: number): string {
  const fraction = digits.length > 1 ? `.${digits.slice(1)}` : ''
  return `${digits[0]}${fraction}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}
