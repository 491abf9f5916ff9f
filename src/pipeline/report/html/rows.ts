// Lays a hunk out side by side. In each run of changed lines, an old and a new line share a row if they have the same
// key, and the lines between such pairs share rows in their order. The words that differ within a row are marked.
//
//   - image: app:v1                            | + command: [run]
//   + command: [run]     ->    image: app:[v1] | + image: app:[v2]
//   + image: app:v2

import { diffArrays } from 'diff'
import type { DiffLine } from '../hunks.ts'

/** Unchanged and changed text in turn, the unchanged first. */
export type Marked = readonly string[]

/** A side is unset where the line exists only on the other. */
export interface Row {
  readonly isChanged: boolean
  readonly before?: Marked | undefined
  readonly after?: Marked | undefined
}

/** The search for the shortest diff costs length times edits. */
const MAX_EDITS = 200
/** Lines that have less in common are different lines, and marks would cover them. */
const MIN_SHARED = 0.25

export function rowsOf(lines: readonly DiffLine[]): Row[] {
  const runs: DiffLine[][] = []
  for (const [index, line] of lines.entries()) {
    if (line.sign === ' ' || (lines[index - 1]?.sign ?? ' ') === ' ') runs.push([])
    runs.at(-1)?.push(line)
  }
  return runs.flatMap((run) => {
    const texts = (sign: DiffLine['sign']): string[] => run.flatMap((line) => (line.sign === sign ? line.text : []))
    const [same] = texts(' ')
    return same === undefined ? aligned(texts('-'), texts('+')) : { isChanged: false, before: [same], after: [same] }
  })
}

function aligned(old: readonly string[], fresh: readonly string[]): Row[] {
  const parts = diffArrays(old.map(keyOf), fresh.map(keyOf), { maxEditLength: MAX_EDITS }) ?? []
  const blocks: Row[][] = []
  const [done, seen] = [
    { old: 0, fresh: 0 },
    { old: 0, fresh: 0 },
  ]
  const pairUpToSeen = (): void => {
    blocks.push(inOrder(old.slice(done.old, seen.old), fresh.slice(done.fresh, seen.fresh)))
    Object.assign(done, seen)
  }
  for (const { added, removed, count } of parts) {
    if (!added && !removed) pairUpToSeen()
    if (!added) seen.old += count
    if (!removed) seen.fresh += count
    if (!added && !removed) pairUpToSeen()
  }
  return [...blocks.flat(), ...inOrder(old.slice(done.old), fresh.slice(done.fresh))]
}

function keyOf(text: string): string {
  return text.split(/[:=]/, 1)[0] ?? ''
}

function inOrder(old: readonly string[], fresh: readonly string[]): Row[] {
  return Array.from({ length: Math.max(old.length, fresh.length) }, (_, index) => {
    const [before, after] = [old[index], fresh[index]]
    const plain = (text: string | undefined): Marked | undefined => (text === undefined ? undefined : [text])
    const marked = before !== undefined && after !== undefined ? markedWords(before, after) : undefined
    return { isChanged: true, before: marked?.[0] ?? plain(before), after: marked?.[1] ?? plain(after) }
  })
}

function markedWords(before: string, after: string): [Marked, Marked] | undefined {
  const parts = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MAX_EDITS })
  if (!parts) return undefined
  const shared = parts.flatMap(({ added, removed, value }) => (added || removed ? [] : value)).join('')
  if (shared.trim().length < MIN_SHARED * Math.min(before.trim().length, after.trim().length)) return undefined
  const side = (without: 'added' | 'removed'): Marked => {
    const texts = ['']
    for (const { added, removed, value } of parts.filter((part) => !part[without])) {
      if ((added || removed) === (texts.length % 2 === 1)) texts.push('')
      texts.push(texts.pop() + value.join(''))
    }
    return texts
  }
  return [side('added'), side('removed')]
}

/** A version such as `v1.2.3` is one word. */
function wordsOf(text: string): string[] {
  return text.match(/v?\d+(?:\.\d+)+|[\p{L}\p{N}_]+|\s+|./gsu) ?? []
}
