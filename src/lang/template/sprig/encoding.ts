import { BASE32_ALPHABET, encodeBase32 } from '../../go/base32.ts'
import { fromBytes, toBytes } from '../../go/bytes.ts'
import { type JsonOptions, parseJson, toJson } from '../../values/json.ts'
import { toValue } from '../convert.ts'
import { type FunctionTable, fn } from '../signature.ts'
import { orElse } from './must.ts'

/** Go's decoder is strict about padding and ignores only line ends. Gives the bytes, or the offset of the fault. */
export function decodeBase64(text: string): Buffer | number {
  const written = toBytes(text).toString('latin1')
  const compact = written.replace(/[\r\n]/g, '')
  const digits = /^[A-Za-z\d+/]*/.exec(compact)?.[0].length ?? 0
  const [partial, tail] = [digits % 4, compact.slice(digits)]
  const padding = partial < 2 ? '' : '='.repeat(4 - partial)
  if (partial !== 1 && tail === padding) return Buffer.from(compact, 'base64')
  const offsetOf = (index: number) => [...written.matchAll(/[^\r\n]/g)][index]?.index ?? written.length
  if (tail === '') return written.length - partial
  if (partial < 2 || !tail.startsWith('=')) return offsetOf(digits)
  if (tail.startsWith(padding)) return offsetOf(digits + padding.length)
  return tail === '=' ? written.length : offsetOf(digits + 1) - 1
}

function decodeBase32(text: string): Buffer | number {
  const compact = toBytes(text)
    .toString('latin1')
    .replace(/[\r\n]/g, '')
  const digits = /^[A-Z2-7]*/.exec(compact)?.[0] ?? ''
  const fault = base32Fault(digits.length, compact.slice(digits.length))
  if (fault !== undefined) return fault
  const bits = digits.replace(/./g, (digit) => BASE32_ALPHABET.indexOf(digit).toString(2).padStart(5, '0'))
  return Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)))
}

function base32Fault(digits: number, tail: string): number | undefined {
  const partial = digits % 8
  if (tail === '') return partial === 0 ? undefined : digits - partial
  if (partial < 2 || !tail.startsWith('=') || tail.length > 8) return digits
  if (tail.length + partial < 8) return digits + tail.length
  const stray = tail.slice(0, 8 - partial).search(/[^=]/)
  if (stray >= 0) return digits + stray - 1
  return partial === 3 || partial === 6 ? digits : undefined
}

/** Sprig returns the error's text as if it were the result. */
function decoder(name: string, decode: (text: string) => Buffer | number) {
  return fn(['string'], (text) => {
    const result = decode(text)
    return typeof result === 'number' ? `illegal ${name} data at input byte ${result}` : fromBytes(result)
  })
}

function jsonWriter(options: JsonOptions) {
  return fn(['any'], (value) => toJson(toValue(value, 'json'), options))
}

const mustFromJson = fn(['string'], (text) => parseJson(text))
const mustToJson = jsonWriter({})
const mustToPrettyJson = jsonWriter({ indent: 2 })
const mustToRawJson = jsonWriter({ escapeHtml: false })

export const encodingFunctions: FunctionTable = {
  b64enc: fn(['string'], (text) => toBytes(text).toString('base64')),
  b64dec: decoder('base64', decodeBase64),
  b32enc: fn(['string'], encodeBase32),
  b32dec: decoder('base32', decodeBase32),
  mustFromJson,
  mustToJson,
  mustToPrettyJson,
  mustToRawJson,
  fromJson: orElse(mustFromJson, () => null),
  toJson: orElse(mustToJson, () => ''),
  toPrettyJson: orElse(mustToPrettyJson, () => ''),
  toRawJson: mustToRawJson,
}
