import { hasRawBytes, toBytes } from '../../go/bytes.ts'
import { hex } from '../../go/hex.ts'
import { formatMagnitude, type Layout, pad, padSigned, signOf } from '../../go/number-format.ts'
import { formatFloat, isNegative } from '../../go/numbers.ts'
import { Rational } from '../../go/rational.ts'
import { goQuote, isPrintable } from './quote.ts'

// Each of these returns undefined for a verb that does not suit its type.

export interface Verb extends Layout {
  readonly letter: string
  /** `%#v` and `%+v`, whose flags mean something else than they do elsewhere. */
  readonly goSyntax?: boolean
  readonly fieldNames?: boolean
}

const bases: Readonly<Record<string, readonly [radix: number, prefix: string]>> = {
  v: [10, ''],
  d: [10, ''],
  b: [2, '0b'],
  o: [8, '0'],
  O: [8, '0'],
  x: [16, '0x'],
  X: [16, '0x'],
}

export function formatInteger(integer: bigint, verb: Verb): string | undefined {
  const { letter, flags, precision, width = 0 } = verb
  if (letter === 'c') return pad(characterOf(integer), verb)
  if (letter === 'q') return pad(goQuote(characterOf(integer), "'", flags.includes('+')), verb)
  if (letter === 'U') return pad(codePointName(integer, verb), verb, false)
  const [radix, prefix] = bases[letter] ?? []
  if (!radix) return undefined
  if (precision === 0 && integer === 0n) return pad('', verb, false)
  const sign = signOf(integer < 0n, verb)
  const leastDigits = precision ?? (flags.includes('0') && !flags.includes('-') ? width - sign.length : 0)
  let digits = (integer < 0n ? -integer : integer).toString(radix).padStart(leastDigits, '0')
  if (flags.includes('#') && !(radix === 8 && digits.startsWith('0'))) digits = prefix + digits
  if (letter === 'O') digits = `0o${digits}`
  return pad(sign + (letter === 'X' ? digits.toUpperCase() : digits), verb, false)
}

function characterOf(code: bigint): string {
  const isValid = code >= 0n && code <= 0x10ffffn && (code < 0xd800n || code > 0xdfffn)
  return isValid ? String.fromCodePoint(Number(code)) : '\ufffd'
}

function codePointName(code: bigint, { flags, precision = 0 }: Verb): string {
  const name = `U+${BigInt.asUintN(64, code).toString(16).toUpperCase().padStart(Math.max(precision, 4), '0')}`
  const character = characterOf(code)
  const isShown = flags.includes('#') && character.codePointAt(0) === Number(code) && isPrintable(character)
  return isShown ? `${name} '${character}'` : name
}

export function formatNumber(number: number, verb: Verb): string | undefined {
  if (!'veEfFgGxXb'.includes(verb.letter)) return undefined
  const sign = signOf(isNegative(number), verb)
  if (Number.isNaN(number)) return pad(`${sign}NaN`, verb, false)
  if (!Number.isFinite(number)) return pad(`${sign || '+'}Inf`, verb, false)
  const digits = magnitudeOf(Math.abs(number), verb)
  return padSigned(sign, 'EGX'.includes(verb.letter) ? digits.toUpperCase() : digits, verb)
}

function magnitudeOf(number: number, { letter, flags, precision }: Verb): string {
  const style = letter === 'v' ? 'g' : letter.toLowerCase()
  if (style === 'b' || style === 'x') return binaryFloat(number, style, precision)
  const exact = Rational.exactly(number)
  const text =
    style === 'g' && precision === undefined ? formatFloat(number) : formatMagnitude(exact, style, precision, exact)
  if (!flags.includes('#')) return text
  // `#` always writes a point, and keeps the zeros that `%g` drops.
  const [mantissa = '', exponent] = text.split('e')
  const written = mantissa === '0' ? 1 : mantissa.replace('.', '').replace(/^0+/, '').length
  const zeros = '0'.repeat(style === 'g' ? Math.max((precision ?? 6) - written, 0) : 0)
  return `${mantissa}${mantissa.includes('.') ? '' : '.'}${zeros}${exponent ? `e${exponent}` : ''}`
}

function binaryFloat(number: number, style: 'b' | 'x', precision: number | undefined): string {
  const bits = new BigUint64Array(Float64Array.of(number).buffer)[0] ?? 0n
  const biased = Number(bits >> 52n)
  const mantissa = BigInt.asUintN(52, bits) + (biased > 0 ? 2n ** 52n : 0n)
  const power = Math.max(biased, 1) - 1075
  if (style === 'b') return `${mantissa}p${power < 0 ? '' : '+'}${power}`
  const places = precision ?? 13
  const top = mantissa.toString(2).length - 1
  const rounded = new Rational(mantissa * 16n ** BigInt(places), 2n ** BigInt(top)).rounded('to-even')
  const carry = rounded >= 2n * 16n ** BigInt(places) ? 1 : 0
  const digits = (rounded >> BigInt(carry)).toString(16).padStart(places + 1, '0')
  const fraction = precision === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1)
  const exponent = number === 0 ? 0 : power + top + carry
  return `0x${digits[0]}${fraction && `.${fraction}`}p${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

export function formatString(text: string, verb: Verb): string | undefined {
  const { letter, flags, precision } = verb
  if (letter === 'x' || letter === 'X') return pad(hexOfString(text, verb), verb)
  const cut = precision === undefined ? text : [...text].slice(0, precision).join('')
  if (letter === 's' || (letter === 'v' && !verb.goSyntax)) return pad(cut, verb)
  if (letter !== 'q' && letter !== 'v') return undefined
  const isRaw = flags.includes('#') && !hasRawBytes(cut) && !/[^\t -_a-~\x80-\ufefe\uff00-\uffff]/.test(cut)
  return pad(isRaw ? `\`${cut}\`` : goQuote(cut, '"', flags.includes('+')), verb)
}

function hexOfString(text: string, { letter, flags, precision }: Verb): string {
  const isSpaced = flags.includes(' ')
  const pairs = [...toBytes(text).subarray(0, precision)].map(
    (byte, index) => (flags.includes('#') && (isSpaced || index === 0) ? '0x' : '') + hex(byte, 2),
  )
  const joined = pairs.join(isSpaced ? ' ' : '')
  return letter === 'X' ? joined.toUpperCase() : joined
}
