import type { Cursor } from './cursor.ts'

/** A single line end between two lines reads as a space; each further one is kept. */
function fold(breaks: number): string {
  return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1)
}

function skipBreaks(cursor: Cursor): number {
  let breaks = 0
  for (cursor.skipBlanks(); cursor.takeBreak(); cursor.skipBlanks()) breaks++
  return breaks
}

/** Goes on over lines that are indented more than `indent`, and stops right after the last character. */
export function readPlain(cursor: Cursor, indent: number, inFlow: boolean): string {
  let text = readPlainLine(cursor, inFlow)
  for (;;) {
    const { position, lineStart } = cursor
    const breaks = skipBreaks(cursor)
    const goesOn = breaks > 0 && (inFlow || cursor.column > indent) && !cursor.atDocumentEnd && cursor.peek() !== '#'
    const tab = goesOn ? cursor.text.slice(cursor.lineStart, cursor.position).indexOf('\t') : -1
    if (tab >= 0 && tab <= indent && !inFlow) cursor.failOnTab(cursor.lineStart + tab)
    const line = goesOn ? readPlainLine(cursor, inFlow) : ''
    if (line === '') {
      cursor.position = position
      cursor.lineStart = lineStart
      return text
    }
    text += fold(breaks) + line
  }
}

/** Words that cannot end a plain scalar. A pattern passes over them faster than a loop. */
const ordinaryRun = /[^\s#:,?[\]{}]+(?: [^\s#:,?[\]{}]+){0,100}/y

function readPlainLine(cursor: Cursor, inFlow: boolean): string {
  const start = cursor.position
  let end = start
  for (; ; cursor.position++) {
    if (cursor.skip(ordinaryRun)) end = cursor.position
    const character = cursor.peek()
    if (character === ' ' || character === '\t') continue
    if (character === '\n' || character === '' || (character === '#' && end < cursor.position)) break
    if ((character === ':' && cursor.isSeparator(1)) || (inFlow && ',?[]{}'.includes(character))) break
    end = cursor.position + 1
  }
  cursor.position = end
  return cursor.text.slice(start, end)
}

const singleQuotedRun = /[^' \t\n]*/y
const doubleQuotedRun = /[^"\\ \t\n]*/y

/** Unlike the YAML standard, go-yaml does not care how the later lines are indented. */
export function readQuoted(cursor: Cursor): string {
  const start = cursor.position
  const quote = cursor.peek()
  cursor.position++
  let text = ''
  for (;;) {
    if (cursor.atDocumentEnd) cursor.fail('this quote is never closed', start)
    text += cursor.take(quote === '"' ? doubleQuotedRun : singleQuotedRun)
    if (cursor.peek() === quote) {
      cursor.position++
      if (quote === '"' || cursor.peek() !== quote) return text
      text += quote
      cursor.position++
    } else if (cursor.peek() === '\\') {
      text += readEscape(cursor)
    } else {
      const blanksStart = cursor.position
      const breaks = skipBreaks(cursor)
      text += breaks > 0 ? fold(breaks) : cursor.text.slice(blanksStart, cursor.position)
    }
  }
}

/** By the letter after the backslash. */
export const namedEscapes: Readonly<Record<string, string>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
}
const hexEscape = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y

function readEscape(cursor: Cursor): string {
  const start = cursor.position++
  const letter = cursor.peek()
  if (letter === '\n') return '\n'.repeat(skipBreaks(cursor) - 1)
  const named = /[ \t']/.test(letter) ? letter : namedEscapes[letter]
  if (named !== undefined) {
    cursor.position++
    return named
  }
  const code = Number.parseInt(cursor.take(hexEscape).slice(1), 16)
  if (Number.isNaN(code)) cursor.fail('unknown escape', start, 'double the backslash, or use single quotes')
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) cursor.fail('this escape names no character', start)
  return String.fromCodePoint(code)
}

const blockHeader = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y

/** A `|` or `>` scalar. It stops at the start of the first line that is not its own. */
export function readBlockScalar(cursor: Cursor, parentIndent: number): string {
  const header = cursor.take(blockHeader)
  cursor.skipBlanks()
  if (cursor.peek() === '#') cursor.skipToLineEnd()
  if (!cursor.takeBreak() && !cursor.atEnd) {
    cursor.fail('text may not follow "|" or ">" on the same line', cursor.position, 'put the value in quotes')
  }
  const stated = Number(/\d/.exec(header)?.[0] ?? 0)
  const indent = stated > 0 ? Math.max(parentIndent, 0) + stated : detectIndent(cursor, parentIndent)
  let text = ''
  let lineEnd = ''
  let wasIndented = false
  let emptyLines = skipEmptyLines(cursor, indent)
  while (cursor.column === indent && !cursor.atEnd) {
    const isIndented = cursor.isSeparator()
    const folds = header.startsWith('>') && lineEnd !== '' && !wasIndented && !isIndented
    const start = cursor.position
    cursor.skipToLineEnd()
    text += folds ? fold(emptyLines + 1) : lineEnd + '\n'.repeat(emptyLines)
    text += cursor.text.slice(start, cursor.position)
    lineEnd = cursor.takeBreak() ? '\n' : ''
    wasIndented = isIndented
    emptyLines = skipEmptyLines(cursor, indent)
  }
  if (!cursor.atEnd) cursor.position = cursor.lineStart
  if (header.includes('-')) return text
  return text + lineEnd + (header.includes('+') ? '\n'.repeat(emptyLines) : '')
}

function detectIndent(cursor: Cursor, parentIndent: number): number {
  const { position, lineStart } = cursor
  let indent = Math.max(parentIndent + 1, 1)
  do {
    while (cursor.peek() === ' ') cursor.position++
    if (cursor.peek() === '\t') cursor.failOnTab()
    indent = Math.max(indent, cursor.column)
  } while (cursor.takeBreak())
  cursor.position = position
  cursor.lineStart = lineStart
  return indent
}

function skipEmptyLines(cursor: Cursor, indent: number): number {
  for (let count = 0; ; count++) {
    while (cursor.column < indent && cursor.peek() === ' ') cursor.position++
    if (cursor.column < indent && cursor.peek() === '\t') cursor.failOnTab()
    if (!cursor.takeBreak()) return count
  }
}
