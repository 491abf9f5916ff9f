import type { Source } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'

export type TokenKind =
  'text' | 'open' | 'close' | 'word' | 'field' | 'variable' | 'string' | 'character' | 'number' | 'symbol' | 'end'

export interface Token {
  readonly kind: TokenKind
  readonly text: string
  readonly offset: number
  /** `a .b` is two operands, and `a.b` is one. */
  readonly afterSpace: boolean
}

const name = '[\\p{L}\\p{Nd}_]'
const real =
  '(?:0[xX][\\da-fA-F_]*(?:\\.[\\da-fA-F_]*)?(?:[pP][-+]?[\\d_]*)?|0[oObB][\\d_]*|[\\d_]*(?:\\.[\\d_]*)?(?:[eE][-+]?[\\d_]*)?)'
const patterns: readonly (readonly [TokenKind, RegExp])[] = [
  ['field', new RegExp(`\\.(?!\\d)${name}*`, 'uy')],
  ['variable', new RegExp(`\\$${name}*`, 'uy')],
  ['string', /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|`[^`]*`/y],
  ['symbol', /:=|[=|(),]/y],
  ['number', new RegExp(`(?=[-+.\\d])[-+]?${real}(?:[-+]${real})?${name}*`, 'uy')],
  ['word', new RegExp(`${name}+`, 'uy')],
  ['character', /'(?:[^'\\\n]|\\.)*'/y],
]
const closing = /[ \t\r\n]-\}\}[ \t\r\n]*|\}\}/y
const afterName = /[ \t\r\n.,|:()]|\}\}|$/y

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\n' || character === '\t' || character === '\r'
}

/** Splits a template into tokens. Comments, and the white space that `{{-` and `-}}` trim, are left out. */
export function tokenize(source: Source): Token[] {
  return new Lexer(source).run()
}

export function syntaxError(source: Source, offset: number, problem: string, hint?: string): UserError {
  return new UserError(`invalid template: ${problem}`, { origin: source.originAt(offset), hint })
}

class Lexer {
  readonly #source: Source
  readonly #text: string
  readonly #tokens: Token[] = []
  #position = 0

  constructor(source: Source) {
    this.#source = source
    this.#text = source.text
  }

  run(): Token[] {
    const text = this.#text
    for (let open = text.indexOf('{{'); open >= 0; open = text.indexOf('{{', this.#position)) {
      const trims = text[open + 2] === '-' && isSpace(text[open + 3])
      let textEnd = open
      while (trims && textEnd > this.#position && isSpace(text[textEnd - 1])) textEnd--
      this.#pushText(textEnd)
      this.#position = open + (trims ? 4 : 2)
      if (text.startsWith('/*', this.#position)) this.#skipComment(open)
      else this.#action(open)
    }
    this.#pushText(text.length)
    return this.#tokens
  }

  #pushText(end: number): void {
    const offset = this.#position
    if (end > offset)
      this.#tokens.push({ kind: 'text', text: this.#text.slice(offset, end), offset, afterSpace: false })
  }

  #skipComment(open: number): void {
    const end = this.#text.indexOf('*/', this.#position + 2)
    if (end < 0) throw syntaxError(this.#source, open, 'this comment is never closed')
    this.#position = end + 2
    if (!this.#take(closing)) throw syntaxError(this.#source, end, 'a comment must end right before "}}" or " -}}"')
  }

  #action(open: number): void {
    this.#tokens.push({ kind: 'open', text: '{{', offset: open, afterSpace: false })
    for (let afterSpace = false; ; ) {
      const offset = this.#position
      if (offset >= this.#text.length) throw syntaxError(this.#source, open, 'this action is never closed with "}}"')
      if (this.#take(closing)) {
        this.#tokens.push({ kind: 'close', text: '}}', offset, afterSpace })
        return
      }
      const atSpace = isSpace(this.#text[offset])
      if (atSpace) this.#position++
      else this.#tokens.push(this.#token(afterSpace))
      afterSpace = atSpace
    }
  }

  #token(afterSpace: boolean): Token {
    const offset = this.#position
    for (const [kind, pattern] of patterns) {
      if (!this.#take(pattern)) continue
      if (kind === 'field' || kind === 'variable' || kind === 'word') this.#checkNameEnd()
      return { kind, text: this.#text.slice(offset, this.#position), offset, afterSpace }
    }
    const isQuote = '"`\''.includes(this.#text.charAt(offset))
    throw syntaxError(
      this.#source,
      offset,
      isQuote ? 'this quote is never closed' : 'unexpected character in an action',
      this.#source.text[offset] === '\u00a0' ? 'this is a no-break space (U+00A0): type a plain space' : undefined,
    )
  }

  #checkNameEnd(): void {
    afterName.lastIndex = this.#position
    if (afterName.test(this.#text)) return
    const hint =
      this.#text[this.#position] === '-' ? 'read a key that holds "-" with: index .Values "my-key"' : undefined
    throw syntaxError(this.#source, this.#position, 'bad character after a name', hint)
  }

  #take(pattern: RegExp): boolean {
    pattern.lastIndex = this.#position
    if (!pattern.test(this.#text)) return false
    this.#position = pattern.lastIndex
    return true
  }
}
