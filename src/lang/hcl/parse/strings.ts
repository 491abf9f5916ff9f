import { isSpace } from '../../values/text.ts'
import { namePattern, type Scanner } from './scanner.ts'
import type { Expression, LoopHead } from './tree.ts'

/** What strings need from the parser of expressions. */
export interface ExpressionReader {
  expression(): Expression
  /** Reads what follows `for`, and declares its names until `endLoop`. */
  loopHead(): LoopHead
  endLoop(): void
}

interface Literal {
  readonly kind: 'literal'
  readonly offset: number
  text: string
}

/** A string is first read as a flat list, since `~` and a heredoc's margin act on neighbours across directives. */
type Piece =
  | Literal
  | { readonly kind: 'value' | 'if'; readonly offset: number; readonly expression: Expression }
  | { readonly kind: 'for'; readonly offset: number; readonly head: LoopHead }
  | { readonly kind: 'else' | 'endif' | 'endfor'; readonly offset: number }

const quotedText = /(?:[^"\\\r\n$%]+|\$\$\{|%%\{|[$%](?!\{)|\\.)+/y
const heredocLine = /(?:[^\n$%]+|\$\$\{|%%\{|[$%](?!\{))*\n?/y
const loneWord = /(?<=\n)[ \t]*\S+[ \t]*(?=\r?\n)/y
const opener = /[$%]\{~?/y
const closer = /~?\}/y
const simpleEscapes: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' }

/** After the opening quote. */
export function readQuoted(scanner: Scanner, reader: ExpressionReader): Expression {
  const offset = scanner.position - 1
  const literal = () => decodeEscapes(scanner, scanner.takeRaw(quotedText) ?? '')
  const pieces = readPieces(scanner, reader, offset, literal, () => scanner.takeRaw(/"/y) !== undefined)
  const [only] = pieces
  // "${x}" is x itself, whatever its type.
  return pieces.length === 1 && only?.kind === 'value' ? only.expression : assemble(scanner, pieces, offset)
}

/** After the `<<`. */
export function readHeredoc(scanner: Scanner, reader: ExpressionReader): Expression {
  const offset = scanner.position - 2
  const dropsMargin = scanner.takeRaw(/-/y) !== undefined
  const marker = scanner.takeRaw(namePattern)
  if (!marker || !scanner.takeRaw(/\r?\n/y)) {
    const hint =
      marker && scanner.takeRaw(/[ \t]+\r?\n/y) ? 'remove the white space at the end of this line' : undefined
    scanner.fail('a heredoc starts with <<NAME and a line end', offset, hint)
  }
  const literal = () => (scanner.takeRaw(heredocLine) ?? '').replace(/([$%])\1\{/g, '$1{')
  const pieces = readPieces(scanner, reader, offset, literal, () => takeLastLine(scanner, marker))
  if (dropsMargin) dropMargin(pieces)
  return assemble(scanner, pieces, offset)
}

function takeLastLine(scanner: Scanner, marker: string): boolean {
  const start = scanner.position
  if (scanner.takeRaw(loneWord)?.trim() === marker) return true
  scanner.position = start
  return false
}

function decodeEscapes(scanner: Scanner, written: string): string {
  return written.replace(
    /\$\$\{|%%\{|\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/g,
    (found, code: string | undefined, at: number) => {
      if (code === undefined) return found.slice(1)
      const point = Number.parseInt(code.slice(1), 16)
      if (point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)) return String.fromCodePoint(point)
      return (
        simpleEscapes[code] ??
        scanner.fail('unknown escape', scanner.position - written.length + at, 'double the backslash')
      )
    },
  )
}

function readPieces(
  scanner: Scanner,
  reader: ExpressionReader,
  start: number,
  literal: () => string,
  ends: () => boolean,
): Piece[] {
  const pieces: Piece[] = []
  for (let trimsNext = false; !ends(); ) {
    const offset = scanner.position
    const opening = scanner.takeRaw(opener)
    if (!opening) {
      const text = literal()
      if (scanner.position === offset) scanner.fail('this string is never closed', start)
      pieces.push({ kind: 'literal', offset, text: trimsNext ? text.slice(marginOf(text)) : text })
      trimsNext = false
      continue
    }
    const previous = pieces.at(-1)
    if (opening.endsWith('~') && previous?.kind === 'literal') previous.text = previous.text.trimEnd()
    trimsNext = scanner.nested(() => {
      pieces.push(
        opening.startsWith('$')
          ? { kind: 'value', offset, expression: reader.expression() }
          : readDirective(scanner, reader, offset),
      )
      return (scanner.take(closer) ?? scanner.fail('expected "}"')) === '~}'
    }, true)
  }
  return pieces
}

function readDirective(scanner: Scanner, reader: ExpressionReader, offset: number): Piece {
  const kind = scanner.name()
  if (kind === 'if') return { kind, offset, expression: reader.expression() }
  if (kind === 'for') return { kind, offset, head: reader.loopHead() }
  if (kind === 'endfor') reader.endLoop()
  if (kind === 'else' || kind === 'endif' || kind === 'endfor') return { kind, offset }
  return scanner.fail('a directive is one of if, else, endif, for and endfor', offset)
}

function marginOf(text: string): number {
  let width = 0
  while (isSpace(text.charAt(width))) width++
  return width
}

function dropMargin(pieces: Piece[]): void {
  const endsLine = (piece: Piece | undefined) => !piece || (piece.kind === 'literal' && piece.text.endsWith('\n'))
  const isEmptyLine = (piece: Piece) => piece.kind === 'literal' && endsLine(piece) && piece.text.trim() === ''
  const lineStarts = pieces.filter((piece, index) => endsLine(pieces[index - 1]) && !isEmptyLine(piece))
  const margin = lineStarts.reduce(
    (least, piece) => Math.min(least, piece.kind === 'literal' ? marginOf(piece.text) : 0),
    Infinity,
  )
  for (const piece of lineStarts) if (piece.kind === 'literal') piece.text = piece.text.slice(margin)
}

function assemble(scanner: Scanner, pieces: Piece[], start: number): Expression {
  let next = 0
  const accept = (kind: Piece['kind']) => pieces[next]?.kind === kind && ++next > 0
  const run = (offset: number): Expression => {
    const parts: Expression[] = []
    for (let piece = pieces[next]; piece && !/^(else|end)/.test(piece.kind); piece = pieces[next]) {
      next++
      const opening = piece
      parts.push(scanner.nested(() => part(opening)))
    }
    return { kind: 'template', offset, parts }
  }
  const part = (piece: Piece): Expression => {
    const { offset } = piece
    if (piece.kind === 'literal') return { kind: 'constant', offset, value: piece.text }
    if (piece.kind === 'value') return piece.expression
    const body = run(offset)
    const ifFalse: Expression =
      piece.kind === 'if' && accept('else') ? run(offset) : { kind: 'constant', offset, value: '' }
    if (piece.kind === 'if' && accept('endif'))
      return { kind: 'conditional', offset, condition: piece.expression, ifTrue: body, ifFalse }
    if (piece.kind === 'for' && accept('endfor'))
      return { kind: 'for', offset, ...piece.head, yields: 'text', value: body }
    return scanner.fail(`this directive has no %{ end${piece.kind} }`, offset)
  }
  const whole = run(start)
  const stray = pieces[next]
  return stray ? scanner.fail(`unexpected %{ ${stray.kind} }`, stray.offset) : whole
}
