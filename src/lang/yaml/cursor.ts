import type { Origin, Source } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'

const [SPACE, TAB] = [32, 9]

/** Most of a CRD is indentation, so this loop compares numbers. */
function blanksEnd(text: string, from: number): number {
  let at = from
  while (at < text.length && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++
  return at
}

/** A reading position in YAML text, which has LF line ends. Past the end, every character is the empty string. */
export class Cursor {
  readonly text: string
  position = 0
  lineStart = 0
  readonly #source: Source
  readonly #hasTabs: boolean

  constructor(source: Source) {
    this.#source = source
    this.text = source.text
    this.#hasTabs = this.text.includes('\t')
    if (this.text.startsWith('\ufeff')) this.position = this.lineStart = 1
  }

  get column(): number {
    return this.position - this.lineStart
  }

  get atEnd(): boolean {
    return this.position >= this.text.length
  }

  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead)
  }

  isSeparator(ahead = 0): boolean {
    const character = this.peek(ahead)
    return character === ' ' || character === '\n' || character === '' || character === '\t'
  }

  /** `-`, `?` and `:` mean something only before white space. */
  atIndicator(indicator: string): boolean {
    return this.peek() === indicator && this.isSeparator(1)
  }

  atMarker(marker: '---' | '...'): boolean {
    return this.position === this.lineStart && this.text.startsWith(marker, this.position) && this.isSeparator(3)
  }

  get atDocumentEnd(): boolean {
    return this.atEnd || this.atMarker('---') || this.atMarker('...')
  }

  /** Whether only white space stands before this place on its line. */
  get atLineHead(): boolean {
    let at = this.position
    while (at > this.lineStart && (this.text[at - 1] === ' ' || this.text[at - 1] === '\t')) at--
    return at === this.lineStart
  }

  /** Consumes and returns what a sticky pattern matches here. The pattern must not cross a line end. */
  take(pattern: RegExp): string {
    const start = this.position
    this.skip(pattern)
    return this.text.slice(start, this.position)
  }

  /** Like `take`, but only says whether the pattern matched. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position
    const matches = pattern.test(this.text)
    if (matches) this.position = pattern.lastIndex
    return matches
  }

  skipBlanks(): void {
    this.position = blanksEnd(this.text, this.position)
  }

  skipToLineEnd(): void {
    const end = this.text.indexOf('\n', this.position)
    this.position = end < 0 ? this.text.length : end
  }

  /** Steps over a line end, if there is one. */
  takeBreak(): boolean {
    if (this.peek() !== '\n') return false
    this.lineStart = ++this.position
    return true
  }

  /** Skips white space and comments. Outside brackets, a tab may not indent content. */
  skipSpace(inFlow = false): void {
    let start: number
    do {
      start = this.position
      this.skipBlanks()
      if (this.peek() === '#') this.skipToLineEnd()
    } while (this.takeBreak())
    if (!inFlow && start === this.lineStart && !this.atEnd) this.refuseTabSince(start)
  }

  refuseTabSince(start: number): void {
    if (!this.#hasTabs) return
    for (let at = start; at < this.position; at++) if (this.text[at] === '\t') this.failOnTab(at)
  }

  failOnTab(at = this.position): never {
    this.fail('a tab is used for indentation', at, 'YAML is indented with spaces only')
  }

  origin(at = this.position): Origin {
    return this.#source.originAt(at)
  }

  /** Messages never quote the text, which may be secret; the excerpt does that where it is allowed. */
  fail(problem: string, at = this.position, hint?: string): never {
    throw new UserError(`invalid YAML: ${problem}`, { origin: this.origin(at), hint })
  }
}
