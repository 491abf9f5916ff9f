import { diffArrays } from 'diff'
import type { DiffLine } from '../hunks.ts'

const LONG = 160
/** How much of a shared stretch stays beside a difference. */
const MARGIN = 40
const MAX_EDITS = 200

/** Leaves out of long lines what did not change: most of an unchanged line, and what an old and a new line share. */
export function withoutSharedText(lines: readonly DiffLine[]): DiffLine[] {
  const texts = new Map<DiffLine, string>()
  let removed: DiffLine[] = []
  for (const [index, line] of lines.entries()) {
    if (line.sign === ' ' || (line.sign === '-' && lines[index - 1]?.sign !== '-')) removed = []
    if (line.sign === '-') removed.push(line)
    if (line.sign === ' ' && line.text.length > LONG) texts.set(line, `${startOf(line.text, LONG)}…`)
    const old = line.sign === '+' ? removed.shift() : undefined
    if (!old || Math.min(old.text.length, line.text.length) <= LONG) continue
    const [before, after] = differingParts(old.text, line.text)
    texts.set(old, before).set(line, after)
  }
  return lines.map((line) => ({ ...line, text: texts.get(line) ?? line.text }))
}

function differingParts(before: string, after: string): [string, string] {
  const [old, fresh] = [wordsOf(before), wordsOf(after)]
  const parts = diffArrays(old, fresh, { maxEditLength: MAX_EDITS }) ?? byEnds(old, fresh)
  const side = (without: 'added' | 'removed'): string =>
    parts
      .filter((part) => !part[without])
      .map(({ added, removed, value }) => (added || removed ? value.join('') : abridged(value.join(''))))
      .join('')
  return [side('added'), side('removed')]
}

/** Too much differs to find it all, so only the start and the end count as shared. */
function byEnds(old: string[], fresh: string[]): { added?: boolean; removed?: boolean; value: string[] }[] {
  const shortest = Math.min(old.length, fresh.length)
  let [head, tail] = [0, 0]
  while (head < shortest && old[head] === fresh[head]) head++
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++
  return [
    { value: old.slice(0, head) },
    { removed: true, value: old.slice(head, old.length - tail) },
    { added: true, value: fresh.slice(head, fresh.length - tail) },
    { value: old.slice(old.length - tail) },
  ]
}

/** A long word, such as base64, counts as several, so that it too can be abridged. */
function wordsOf(text: string): string[] {
  return text.match(/\w{1,64}|./gsu) ?? []
}

function abridged(text: string): string {
  if (text.length <= 3 * MARGIN) return text
  const indent = Math.max(0, text.search(/\S/))
  return `${startOf(text, Math.min(indent, MARGIN) + MARGIN)} … ${text.slice(-MARGIN).replace(/^\p{Cs}/u, '')}`
}

function startOf(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Cs}$/u, '')
}
