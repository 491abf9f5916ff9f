import type { Source } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { hclLimits } from '../value.ts'

export const namePattern = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy
const blank = /[ \t\ufeff]+|\/\*.*?\*\/|(?:#|\/\/)[^\n]*/sy
const lineEnd = /\r?\n/y
/** Characters that a web page or a chat adds to text that is copied from it. */
const pastedCharacters = [
  ['\u00a0', 'this is a no-break space (U+00A0): type a plain space'],
  ['\u201c', 'this is a curly quote: type a plain "'],
  ['```', 'remove the Markdown fence around the HCL'],
] as const

/** A reading position in HCL text. Whether a line end is mere white space depends on the brackets around it. */
export class Scanner {
  readonly text: string
  position = 0
  readonly #source: Source
  #ignoresLineEnds = false
  #depth = 0

  constructor(source: Source) {
    this.#source = source
    this.text = source.text
  }

  /** Consumes what a sticky pattern matches right here. */
  takeRaw(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position
    const found = pattern.exec(this.text)?.[0]
    if (found !== undefined) this.position += found.length
    return found
  }

  /** Skips white space and comments, and gives the position of what follows. */
  skip(): number {
    while (this.takeRaw(blank) || (this.#ignoresLineEnds && this.takeRaw(lineEnd)));
    return this.position
  }

  take(pattern: RegExp): string | undefined {
    this.skip()
    return this.takeRaw(pattern)
  }

  at(symbol: string): boolean {
    return this.text.startsWith(symbol, this.skip())
  }

  accept(symbol: string): boolean {
    const found = this.at(symbol)
    if (found) this.position += symbol.length
    return found
  }

  acceptWord(word: string): boolean {
    const start = this.position
    if (this.take(namePattern) === word) return true
    this.position = start
    return false
  }

  /** One or more. */
  acceptLineEnds(): boolean {
    let found = false
    while (this.take(lineEnd)) found = true
    return found
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`expected "${symbol}"`)
  }

  name(): string {
    return this.take(namePattern) ?? this.fail('expected a name')
  }

  /** Parses one level deeper, where line ends may count differently. */
  nested<T>(parse: () => T, ignoresLineEnds = this.#ignoresLineEnds): T {
    if (++this.#depth > hclLimits.nesting) this.fail(`nesting passes the limit of ${hclLimits.nesting} levels`)
    const outer = this.#ignoresLineEnds
    this.#ignoresLineEnds = ignoresLineEnds
    const parsed = parse()
    this.#ignoresLineEnds = outer
    this.#depth--
    return parsed
  }

  fail(problem: string, at = this.position, hint?: string): never {
    const pasted = pastedCharacters.find(([text]) => this.text.startsWith(text, at))?.[1]
    throw new UserError(`invalid HCL: ${problem}`, { origin: this.#source.originAt(at), hint: pasted ?? hint })
  }
}
