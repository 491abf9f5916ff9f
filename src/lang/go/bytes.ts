import { isUtf8 } from 'node:buffer'

// Go strings are bytes. A byte that is not valid UTF-8 is held as the lone surrogate U+DC00 + byte, which no valid
// text contains, so that binary data survives `readFile | b64enc` and slicing in the middle of a character.
const rawByte = /[\udc80-\udcff]/u
const rawByteBase = 0xdc00

export function hasRawBytes(text: string): boolean {
  return rawByte.test(text)
}

/** The byte that a character stands for, if it is no real character. */
export function rawByteOf(character: string): number | undefined {
  const code = character.charCodeAt(0)
  return code >= 0xdc80 && code <= 0xdcff ? code - rawByteBase : undefined
}

export function toBytes(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text)
  const bytes = Buffer.alloc(Buffer.byteLength(text))
  let length = 0
  for (const character of text) {
    const byte = rawByteOf(character)
    if (byte === undefined) length += bytes.write(character, length)
    else bytes[length++] = byte
  }
  return bytes.subarray(0, length)
}

export function fromBytes(content: Uint8Array): string {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length)
  if (isUtf8(bytes)) return bytes.toString()
  let text = ''
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes.readUInt8(at)
    const width = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1
    const isCharacter = lead < 0x80 || (width > 1 && isUtf8(bytes.subarray(at, at + width)))
    text += isCharacter ? bytes.toString('utf8', at, at + width) : String.fromCharCode(rawByteBase + lead)
    at += isCharacter ? width : 1
  }
  return text
}

export function byteLength(text: string): number {
  return hasRawBytes(text) ? toBytes(text).length : Buffer.byteLength(text)
}

export function sliceBytes(text: string, start: number, end?: number): string {
  if (Buffer.byteLength(text) === text.length) return text.slice(start, end)
  return fromBytes(toBytes(text).subarray(start, end))
}

const surrogate = /[\ud800-\udfff]/

/** Go's order for strings. JavaScript's differs from it only where surrogates take part. */
export function compareBytes(a: string, b: string): number {
  if (surrogate.test(a) || surrogate.test(b)) return Buffer.compare(toBytes(a), toBytes(b))
  return a < b ? -1 : Number(a > b)
}

export function sortedEntries<T>(map: ReadonlyMap<string, T>): [string, T][] {
  return [...map].sort(([a], [b]) => compareBytes(a, b))
}
