// A source map for rendered templates, so that an error in the YAML that a template produced can name the line that the
// user wrote. Output is collected in pieces, each with its start offset and a function that finds its origin.
//
// Example: `replicas: {{ .Values.n }}` renders as `replicas: 3`. Offsets 0 to 9 lead back to the same characters of the
// template's text, and offset 10 to the action.

import type { Origin, Source } from '../../base/errors/source.ts'
import { lazy } from '../../base/system/once.ts'
import { fromBytes, hasRawBytes, toBytes } from '../go/bytes.ts'
import { countUpTo } from '../values/sorted-offsets.ts'
import { checkCharacters } from './limits.ts'

/** Finds the origin of a character by its offset within one piece of output. */
type Locator = (offset: number) => Origin

/** Rendered text that remembers where each piece came from. */
export class Output {
  #text = ''
  readonly #starts: number[] = []
  readonly #locators: Locator[] = []

  append(text: string, locator: Locator): void {
    if (text === '') return
    checkCharacters(this.#text.length + text.length)
    this.#starts.push(this.#text.length)
    this.#locators.push(locator)
    this.#text += text
  }

  toSource(template: Source): Source {
    const originAt = (offset: number) => {
      const piece = Math.max(countUpTo(this.#starts, offset) - 1, 0)
      return this.#locators[piece]?.(offset - (this.#starts[piece] ?? 0)) ?? template.originAt(0)
    }
    // Two pieces may each hold half of a character.
    return { text: hasRawBytes(this.#text) ? fromBytes(toBytes(this.#text)) : this.#text, originAt }
  }
}

/**
 * Maps each line that an action printed back to the included text that it came from, even if indented or trimmed. If
 * the action changed the text in any other way, `fallback` is used.
 */
export function locateThrough(printed: string, included: Source, fallback: Locator): Locator {
  const alignment = lazy(() => {
    const [outer, inner] = [contentLines(printed), contentLines(included.text)]
    const isSame = outer.length === inner.length && outer.every((line, index) => line[0] === inner[index]?.[0])
    return isSame ? { outer: outer.map(({ index }) => index), inner } : undefined
  })
  return (offset) => {
    const aligned = alignment()
    const index = aligned ? countUpTo(aligned.outer, offset) - 1 : -1
    const line = aligned?.inner[index]
    if (!aligned || !line) return fallback(offset)
    return included.originAt(line.index + Math.min(offset - (aligned.outer[index] ?? 0), line[0].length - 1))
  }
}

function contentLines(text: string): RegExpExecArray[] {
  return [...text.matchAll(/\S(?:[^\n]*\S)?/g)]
}
