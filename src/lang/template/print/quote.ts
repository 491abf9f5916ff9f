import { rawByteOf } from '../../go/bytes.ts'
import { hex } from '../../go/hex.ts'

const escapes: Readonly<Record<string, string>> = {
  '\x07': 'a',
  '\b': 'b',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\v': 'v',
  '\\': '\\',
}

export function isPrintable(character: string): boolean {
  return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character)
}

/** A Go literal, as `%q` writes it. */
export function goQuote(text: string, quote = '"', asciiOnly = false): string {
  const escaped = text.replace(/[^ !#-&(-[\]-~]/gu, (character) => {
    if (character === quote) return `\\${quote}`
    if (escapes[character]) return `\\${escapes[character]}`
    const code = character.codePointAt(0) ?? 0
    if (isPrintable(character) && (code < 0x80 || !asciiOnly)) return character
    const byte = code < 0x80 ? code : rawByteOf(character)
    if (byte !== undefined) return `\\x${hex(byte, 2)}`
    return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`
  })
  return quote + escaped + quote
}
