import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import type { SourceFile } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { fromBytes } from '../go/bytes.ts'
import { valueLimits } from './limits.ts'

const saveAsUtf8 = 'save the file as UTF-8'

/** A missing or unreadable file gives Node's own error, since only the caller knows whether that is allowed. */
export function readSourceFile(path: string): SourceFile {
  return decodeText(readWithinLimit(path), path)
}

export function readWithinLimit(path: string): Buffer {
  const stats = statSync(path)
  if (stats.isDirectory()) throw new UserError(`${path} is a directory, where a file is expected`)
  checkSize(stats.size, path)
  return stats.isFile() ? readFileSync(path) : readStream(path)
}

/** A pipe or a device has no size, and may have no end. */
function readStream(path: string): Buffer {
  const descriptor = openSync(path, 'r')
  try {
    const bytes = Buffer.allocUnsafe(valueLimits.fileBytes + 1)
    for (let size = 0; ; ) {
      const count = readSync(descriptor, bytes, size, bytes.length - size, null)
      if (count === 0) return Buffer.from(bytes.subarray(0, size))
      size += count
      checkSize(size, path)
    }
  } finally {
    closeSync(descriptor)
  }
}

/** Text as people save it: UTF-8 or UTF-16, with or without a byte order mark, with any line ends. */
export function decodeText(content: Uint8Array, path: string): SourceFile {
  checkSize(content.length, path)
  const text = decode(Buffer.from(content.buffer, content.byteOffset, content.length), path)
  const lineEnd = text.includes('\n') ? /\r\n/g : /\r/g
  return { path, text: text.replace(/^\ufeff/, '').replace(lineEnd, '\n') }
}

function checkSize(size: number, path: string): void {
  if (size <= valueLimits.fileBytes) return
  throw new UserError(`${path} is larger than the limit of ${valueLimits.fileBytes / 2 ** 20} MiB`)
}

function decode(bytes: Buffer, path: string): string {
  const start = bytes.toString('hex', 0, 4)
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
    throw new UserError(`${path} is UTF-32 or binary`, { hint: saveAsUtf8 })
  }
  const encoding = utf16Encoding(bytes, start)
  if (encoding) return decodeUtf16(bytes, encoding, path)
  if (isUtf8(bytes)) return bytes.toString()
  throw legacyEncodingError(bytes, path)
}

/** With no mark, the zero byte of the first ASCII character gives the order away. */
function utf16Encoding(bytes: Buffer, start: string): string | undefined {
  if (start.startsWith('fffe')) return 'utf-16le'
  if (start.startsWith('feff')) return 'utf-16be'
  const zero = bytes.subarray(0, 64).indexOf(0)
  if (zero < 0 || bytes.length % 2 === 1 || (zero > 1 && isUtf8(bytes))) return undefined
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be'
}

function decodeUtf16(bytes: Buffer, encoding: string, path: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new UserError(`${path} starts as UTF-16 but does not go on so`, { hint: saveAsUtf8, cause })
  }
}

/** Code pages cannot be told apart, and a wrong guess would deploy a wrong value. */
function legacyEncodingError(bytes: Buffer, path: string): UserError {
  const text = fromBytes(bytes).replaceAll('\r\n', '\n')
  const offset = text.search(/[\udc80-\udcff]/u)
  // The bytes may have been decrypted, so the line is named and not shown.
  const file = { path, text, secret: true }
  return new UserError('this line is not valid UTF-8: the file seems to use a legacy code page such as Windows-1252', {
    origin: { file, offset },
    hint: saveAsUtf8,
  })
}
