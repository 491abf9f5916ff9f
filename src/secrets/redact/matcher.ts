/**
 * Finds thousands of secrets in a text in one pass.
 *
 * Secrets and text are both reduced to their essence, without white space, quotes and backslashes. So `pa"ss word` is found
 * in `"pa\"ss  word"`, however YAML folded or escaped it. At each position the next six characters are hashed. Only if some
 * secret begins so, and one of its length also ends as the text does there, are the two compared in full. That keeps
 * secrets with a common beginning, such as `postgres-1-pw` and `postgres-2-pw`, from being tried one by one.
 */

import type { Span } from './spans.ts'

/** The shortest text that can be looked for. Anything shorter turns up by chance. */
export const MIN_SECRET_LENGTH = 6

const LAYOUT = /[\s\\'"]+/g
const FILTER_BITS = 20

/** Text without the characters that indenting, folding, quoting and most escaping add or change. */
export function essenceOf(text: string): string {
  return text.replace(LAYOUT, '')
}

export class Matcher {
  readonly #essences = new Set<string>()
  /** The hashes of the secrets' last six characters, by the hash of their first six and then by their length. */
  readonly #outlines = new Map<number, Map<number, Set<number>>>()
  /** One bit for each hash. It fits the processor's cache, and rules out most positions faster than the map could. */
  #filter: Uint8Array | undefined

  add(text: string): void {
    const essence = essenceOf(text)
    if (essence.length < MIN_SECRET_LENGTH) return
    const hash = hashAt(essence, 0)
    this.#filter ??= new Uint8Array(2 ** FILTER_BITS / 8)
    this.#filter[hash >> 3] = (this.#filter[hash >> 3] ?? 0) | (1 << (hash & 7))
    const lengths = this.#outlines.get(hash) ?? new Map<number, Set<number>>()
    const endings = lengths.get(essence.length) ?? new Set()
    this.#outlines.set(
      hash,
      lengths.set(essence.length, endings.add(hashAt(essence, essence.length - MIN_SECRET_LENGTH))),
    )
    this.#essences.add(essence)
  }

  delete(text: string): void {
    this.#essences.delete(essenceOf(text))
  }

  /** Every occurrence, overlapping ones too. */
  find(text: string, essence = essenceOf(text)): Span[] {
    const filter = this.#filter
    if (!filter) return []
    const found: Span[] = []
    for (let last = 0, window = 0; last < essence.length; last++) {
      window = shiftedIn(window, essence.charCodeAt(last))
      const hash = hashOf(window)
      const start = last + 1 - MIN_SECRET_LENGTH
      if (!((filter[hash >> 3] ?? 0) & (1 << (hash & 7))) || start < 0) continue
      for (const [length, endings] of this.#outlines.get(hash) ?? []) {
        const end = start + length
        if (end > essence.length || !endings.has(hashAt(essence, end - MIN_SECRET_LENGTH))) continue
        if (this.#essences.has(essence.slice(start, end))) found.push({ start, end })
      }
    }
    if (found.length === 0) return found
    const offsets = offsetsOfEssence(text, essence)
    return found.map(({ start, end }) => ({ start: offsets[start] ?? 0, end: (offsets[end - 1] ?? 0) + 1 }))
  }
}

function hashAt(text: string, start: number): number {
  let window = 0
  for (let index = start; index < start + MIN_SECRET_LENGTH; index++) window = shiftedIn(window, text.charCodeAt(index))
  return hashOf(window)
}

/** Six shifts of five bits push a character out of the thirty that are kept, so only the last six count. */
function shiftedIn(window: number, code: number): number {
  return ((window << 5) ^ code) & 0x3fffffff
}

function hashOf(window: number): number {
  return Math.imul(window, 0x9e3779b1) >>> (32 - FILTER_BITS)
}

function offsetsOfEssence(text: string, essence: string): Uint32Array {
  const offsets = new Uint32Array(essence.length)
  for (let offset = 0, index = 0; index < essence.length; offset++) {
    if (text.charCodeAt(offset) === essence.charCodeAt(index)) offsets[index++] = offset
  }
  return offsets
}
