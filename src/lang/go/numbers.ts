export const int64Range = { min: -(2n ** 63n), max: 2n ** 63n - 1n } as const

export function fitsInt64(integer: bigint): boolean {
  return integer >= int64Range.min && integer <= int64Range.max
}

export function largerOf(a: bigint, b: bigint): bigint {
  return a - b > 0n ? a : b
}

export function smallerOf(a: bigint, b: bigint): bigint {
  return a - b < 0n ? a : b
}

export function clampToInt64(integer: bigint): bigint {
  return largerOf(int64Range.min, smallerOf(integer, int64Range.max))
}

const integerLiteral =
  /^([-+]?)(0[xX](?:_?[\da-fA-F])+|0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/

/** An integer in Go's syntax, of any size: `0x1F`, `0b11`, `0o17`, `017`, `1_000`. */
export function parseGoInteger(text: string): bigint | undefined {
  const match = text.length > 1000 ? null : integerLiteral.exec(text)
  if (!match?.[2]) return undefined
  const magnitude = BigInt(match[2].replaceAll('_', '').replace(/^0(?=\d)/, '0o'))
  return match[1] === '-' ? -magnitude : magnitude
}

const decimalFloat = /^[-+]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[-+]?\d+(?:_\d+)*)?$/i
const hexFloat = /^([-+]?)0x(?=_?\.?[\da-f])([\da-f_]*)(?:\.([\da-f_]*))?p([-+]?\d+)$/i

/** Go's `strconv.ParseFloat`: undefined for bad syntax and for a number too large. */
export function parseGoFloat(text: string): number | undefined {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  if (/^nan$/i.test(text)) return Number.NaN
  const number = decimalFloat.test(text) ? Number(text.replaceAll('_', '')) : parseHexFloat(text)
  return Number.isFinite(number) ? number : undefined
}

function parseHexFloat(text: string): number {
  const match = hexFloat.exec(text)
  if (!match) return Number.NaN
  const [sign, whole, fraction = '', exponent] = match.slice(1).map((part) => part?.replaceAll('_', ''))
  const magnitude = Number(BigInt(`0x0${whole}${fraction}`)) * 2 ** (Number(exponent) - 4 * fraction.length)
  return sign === '-' ? -magnitude : magnitude
}

export function isNegative(number: number): boolean {
  return number < 0 || Object.is(number, -0)
}

/** The shortest text that reads back the same, with an exponent from `1e+06` on: Go's `%g`, and YAML's floats. */
export function formatFloat(number: number, exponentFrom = 6): string {
  if (Number.isNaN(number)) return 'NaN'
  if (!Number.isFinite(number)) return number > 0 ? '+Inf' : '-Inf'
  if (number === 0) return isNegative(number) ? '-0' : '0'
  const scientific = number.toExponential()
  const exponent = Number(scientific.slice(scientific.indexOf('e') + 1))
  return exponent < -4 || exponent >= exponentFrom ? scientific.replace(/e([-+])(\d)$/, 'e$10$2') : String(number)
}
