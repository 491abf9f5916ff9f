/**
 * Compares a field of the real render with the same field of the probe's, word by word. What both have cannot depend on
 * the secrets that the probe changed, and the rest is hidden: `{"n":1,"pin":1}` beside `{"n":1,"pin":2}` shows as
 * `{"n":1,"pin":***}`. A word includes inner dots and dashes, an exponent and base64's padding, so that no piece of one shows.
 */

import { diffArrays } from 'diff'
import type { Span } from '../../secrets/redact/spans.ts'

const WORD = /[\p{L}\p{N}_]+(?:(?:[.-]|(?<=\de)\+)[\p{L}\p{N}_]+)*={0,2}(?![\p{L}\p{N}_])|[\p{L}\p{N}_]+|./gsu
/** Beyond this many differences, working out which words are shared takes too long, and all count as secret. */
const MAX_EDITS = 1000

/** The stretches of `text` that `other` does not have. */
export function differingWords(text: string, other: string): Span[] {
  if (text === other) return []
  const parts = diffArrays<string>(text.match(WORD) ?? [], other.match(WORD) ?? [], { maxEditLength: MAX_EDITS })
  if (!parts) return [{ start: 0, end: text.length }]
  const spans: Span[] = []
  let start = 0
  for (const { value, removed } of parts.filter(({ added }) => !added)) {
    const piece = value.join('')
    if (removed && piece.trim()) spans.push({ start: start + piece.search(/\S/), end: start + piece.trimEnd().length })
    start += piece.length
  }
  return spans
}

/** The same for lines whose order means nothing, as that of a map's keys. */
export function differingWordsOfLines(text: string, other: string): Span[] {
  const [lines, others] = [new Set(text.split('\n')), new Set(other.split('\n'))]
  const unmatched = [...others].filter((line) => !lines.has(line)).join('\n')
  return [...text.matchAll(/^.+$/gm)].flatMap(({ 0: line, index }) =>
    others.has(line)
      ? []
      : differingWords(line, unmatched).map(({ start, end }) => ({ start: index + start, end: index + end })),
  )
}
