import { hasRawBytes, toBytes } from '../go/bytes.ts'
import type { YamlDialect } from './node.ts'
import { namedEscapes } from './read-scalar.ts'
import { oldBooleans, resolvePlain } from './scalar.ts'

/** Where a string is written. */
export interface ScalarContext {
  readonly dialect: YamlDialect
  readonly quotesAll?: boolean | undefined
  /** Of its later lines. */
  readonly indent: number
  /** Where it starts, if long lines are to be folded. */
  readonly foldFromColumn?: number | undefined
}

const foldWidth = 80
const base64Width = 70
export const lineBreak = /[\n\r\x85\u2028\u2029]/
const unprintable = /[^\t\n\x20-\x7e\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/
const looksLikeSyntax = /^(?:[ #,[\]{}&*!|>'"%@`]|[-?](?: |$)|---|\.\.\.)|:(?: |$)| #| $/
const sexagesimal = /^[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?$/
const escapeLetters = new Map(Object.entries(namedEscapes).map(([letter, character]) => [character, letter]))

/** A string in the style that go-yaml picks for it. A literal block may end in its own line end. */
export function writeString(text: string, place: ScalarContext): string {
  if (hasRawBytes(text)) return `!!binary ${writeBinary(text, place)}`
  const hasTab = text.includes('\t')
  if (unprintable.test(text) || / [\n\u2028\u2029]/.test(text) || (hasTab && place.dialect !== 'v3')) {
    return writeDoubleQuoted(text, place)
  }
  if (text.includes('\n')) return text.endsWith(' ') ? writeDoubleQuoted(text, place) : writeLiteral(text, place)
  if (place.quotesAll || hasTab || readsAsOtherType(text, place.dialect) || /[\u2028\u2029] /.test(text)) {
    return writeDoubleQuoted(text, place)
  }
  if (!looksLikeSyntax.test(text) && !lineBreak.test(text)) return foldAtSpaces(text, place, 0)
  const quoted = text
    .replaceAll("'", "''")
    .replace(/[\u2028\u2029]+(?=[^\u2028\u2029])/g, `$&${' '.repeat(place.indent)}`)
  return `'${foldAtSpaces(quoted, place, 1)}'`
}

function readsAsOtherType(text: string, dialect: YamlDialect): boolean {
  return typeof resolvePlain(text, dialect) !== 'string' || oldBooleans.has(text) || sexagesimal.test(text)
}

function writeBinary(text: string, place: ScalarContext): string {
  const encoded = toBytes(text).toString('base64')
  if (encoded.length < base64Width) return encoded
  return writeLiteral(encoded.replace(new RegExp(`.{1,${base64Width}}`, 'g'), '$&\n'), place)
}

function writeLiteral(text: string, { indent }: ScalarContext): string {
  const indentHint = /^[ \n\u2028\u2029]/.test(text) ? '2' : ''
  const keepsBreaks = text.length === 1 || lineBreak.test(text.charAt(text.length - 2))
  const chomping = lineBreak.test(text.slice(-1)) ? (keepsBreaks ? '+' : '') : '-'
  return `|${indentHint}${chomping}\n${text.replace(/[^\n\u2028\u2029]+/g, `${' '.repeat(indent)}$&`)}`
}

/** v2 breaks a line at the first lone space past the width. */
function foldAtSpaces(text: string, { foldFromColumn, indent }: ScalarContext, quoteWidth: number): string {
  if (foldFromColumn === undefined) return text
  let lineOffset = foldFromColumn + quoteWidth
  return text.replace(/(?<=[^ ]) (?=[^ ])/g, (space: string, at: number) => {
    if (lineOffset + at <= foldWidth) return space
    lineOffset = indent - at - 1
    return `\n${' '.repeat(indent)}`
  })
}

function writeDoubleQuoted(text: string, { foldFromColumn, indent }: ScalarContext): string {
  // go-yaml tests for a byte order mark at the start of the text and not at each character.
  const escapesAll = text.startsWith('\ufeff')
  const characters = [...text]
  let column = (foldFromColumn ?? -Infinity) + 1
  let written = ''
  for (const [at, character] of characters.entries()) {
    const needsEscape = escapesAll || unprintable.test(character) || /[\t\n"\\\u2028\u2029]/.test(character)
    let piece = needsEscape ? escapeCharacter(character) : character
    if (piece === ' ' && column > foldWidth && at > 0 && at < characters.length - 1 && characters[at - 1] !== ' ') {
      written += '\n'
      column = 0
      piece = ' '.repeat(indent) + (characters[at + 1] === ' ' ? '\\' : '')
    }
    written += piece
    column += piece.length
  }
  return `"${written}"`
}

function escapeCharacter(character: string): string {
  const letter = escapeLetters.get(character)
  if (letter) return `\\${letter}`
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase()
  if (hex.length <= 2) return `\\x${hex.padStart(2, '0')}`
  return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`
}
