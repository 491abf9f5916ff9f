import { toBytes } from './bytes.ts'

export function hex(code: number, width: number): string {
  return code.toString(16).padStart(width, '0')
}

/** Writes what `unsafe` matches as `%XX` for each byte. */
export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (found) => toBytes(found).toString('hex').toUpperCase().replace(/../g, '%$&'))
}
