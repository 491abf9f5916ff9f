import { diffArrays } from 'diff'
import type { Span } from '../../secrets/redact/spans.ts'

const WORD = /[\p{L}\p{N}_]+(?:(?:[.-]|(?<=\de)\+)[\p{L}\p{N}_]+)*={0,2}(?![\p{L}\p{N}_])|[\p{L}\p{N}_]+|./gsu
/** Beyond this many differences, working out which words are shared takes too long, and all count as secret. */
const MAX_EDITS = 1000

/** The stretches of `text` that `other` does not have. What both share cannot depend on what was changed between them. */
export function movedSpans(text: string, other: string): Span[] {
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
export function movedLines(text: string, other: string): Span[] {
  const [lines, others] = [new Set(text.split('\n')), new Set(other.split('\n'))]
  const unmatched = [...others].filter((line) => !lines.has(line)).join('\n')
  return [...text.matchAll(/^.+$/gm)].flatMap(({ 0: line, index }) =>
    others.has(line)
      ? []
      : movedSpans(line, unmatched).map(({ start, end }) => ({ start: index + start, end: index + end })),
  )
}
