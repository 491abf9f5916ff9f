import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

/** The limit for a stream that is only shown, such as standard error. */
export const TAIL_CHARACTERS = 8 * 2 ** 20
/** The limit for a stream that is read as data, such as a render. */
export const WHOLE_CHARACTERS = 256 * 2 ** 20

const CUT_NOTE = '[earlier output left out]\n'

/** Drops the first, partial line of a text that was cut, since the redactor would not recognise half of a secret. */
function fromWholeLine(end: string): string {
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

/** The end of a file that a program printed into, cut as `Captured` cuts a stream. */
export function endOfFile(path: string): string {
  const file = openSync(path, 'r')
  try {
    const { size } = fstatSync(file)
    const end = Buffer.alloc(Math.min(size, TAIL_CHARACTERS))
    const text = end.toString('utf8', 0, readSync(file, end, 0, end.length, size - end.length))
    return size > end.length ? fromWholeLine(text) : text
  } finally {
    closeSync(file)
  }
}
