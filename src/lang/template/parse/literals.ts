import { fromBytes, toBytes } from '../../go/bytes.ts'
import { fitsInt64, formatFloat, parseGoFloat, parseGoInteger } from '../../go/numbers.ts'
import { type Datum, GoStruct } from '../datum.ts'

const simpleEscapes: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
}
const escapePattern = /\\(x[\da-fA-F]{2}|[0-3][0-7]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g

/** The text of a Go string literal, or undefined if an escape is bad. */
export function stringLiteral(written: string): string | undefined {
  const body = written.slice(1, -1)
  if (written.startsWith('`')) return body.replaceAll('\r', '')
  let isValid = true
  const text = body.replace(escapePattern, (_, sequence: string) => {
    const character = sequence === written[0] ? sequence : decodeEscape(sequence)
    if (character === undefined) isValid = false
    return character ?? ''
  })
  // Neighbouring byte escapes may spell one character.
  return isValid ? fromBytes(toBytes(text)) : undefined
}

function decodeEscape(sequence: string): string | undefined {
  if (sequence.length === 1) return simpleEscapes[sequence]
  const code = /^\d/.test(sequence) ? Number.parseInt(sequence, 8) : Number.parseInt(sequence.slice(1), 16)
  if (sequence.length === 3) return fromBytes(Uint8Array.of(code))
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code)
}

export function characterLiteral(written: string): bigint | undefined {
  const text = stringLiteral(written) ?? ''
  if ([...text].length !== 1) return undefined
  const bytes = toBytes(text)
  return BigInt((bytes.length === 1 ? bytes[0] : text.codePointAt(0)) ?? 0)
}

export function numberLiteral(written: string): Datum | undefined {
  if (written.endsWith('i')) return complexLiteral(written)
  const integer = parseGoInteger(written)
  if (integer !== undefined) return fitsInt64(integer) ? integer : undefined
  return /[.eEpP]/.test(written) ? parseGoFloat(written) : undefined
}

/** No function computes with complex numbers, so they only need to print. */
function complexLiteral(written: string): Datum | undefined {
  const split = written.search(/(?<=[^eEpP])[-+]/)
  const real = split < 0 ? 0 : parseGoFloat(written.slice(0, split))
  const imaginary = parseGoFloat(written.slice(Math.max(split, 0), -1))
  if (real === undefined || imaginary === undefined) return undefined
  const text = `(${formatFloat(real)}${formatFloat(imaginary).replace(/^\d/, '+$&')}i)`
  return new GoStruct('complex128', {}, { kind: 'complex128', text })
}
