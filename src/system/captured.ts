/** Of a stream that is only ever shown, such as standard error. */
export const TAIL_CHARACTERS = 8 * 2 ** 20
/** Of a stream that is read as data, such as a render. */
export const WHOLE_CHARACTERS = 256 * 2 ** 20

const CUT_NOTE = '[earlier output left out]\n'

/** The end of a text that was cut, from a line's start: the redactor would not know half of a secret. */
export function fromWholeLine(end: string): string {
  return CUT_NOTE + end.slice(end.indexOf('\n') + 1 || end.length)
}

/** What a program prints on one stream. Past `most` characters, only the end is kept. */
export class Captured {
  readonly #most: number
  #chunks: string[] = []
  #length = 0
  #isCut = false

  constructor(most: number) {
    this.#most = most
  }

  get isCut(): boolean {
    return this.#isCut
  }

  add(text: string): void {
    this.#chunks.push(text)
    this.#length += text.length
    while (this.#length > this.#most) {
      this.#length -= this.#chunks.shift()?.length ?? 0
      this.#isCut = true
    }
  }

  text(): string {
    const text = this.#chunks.join('')
    return this.#isCut ? fromWholeLine(text) : text
  }
}
