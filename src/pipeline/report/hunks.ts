import { diffArrays } from 'diff'
import type { ObjectChange } from '../plan/plan.ts'
import { type Line, linesOf } from './lines.ts'

export interface DiffLine extends Line {
  readonly sign: ' ' | '-' | '+'
  /** The path of the edit that it belongs to, with each list item under its identity where it has one. */
  readonly edited?: string
}

export interface Hunk {
  readonly lines: readonly DiffLine[]
}

/** The search for the shortest diff costs lines times edits. Past these, a stretch is shown as replaced whole. */
const MAX_EDITS = 1000
const MAX_STEPS = 20_000_000

export function diffLines({ before, after }: Pick<ObjectChange, 'before' | 'after'>): DiffLine[] {
  return diffOfLines(linesOf(before), linesOf(after))
}

export function diffOfLines(old: readonly Line[], fresh: readonly Line[]): DiffLine[] {
  const shortest = Math.min(old.length, fresh.length)
  let [head, tail] = [0, 0]
  while (head < shortest && old[head]?.text === fresh[head]?.text) head++
  while (head + tail < shortest && old.at(-1 - tail)?.text === fresh.at(-1 - tail)?.text) tail++
  return [
    ...signed(fresh.slice(0, head), ' '),
    ...edits(old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)),
    ...signed(fresh.slice(fresh.length - tail), ' '),
  ]
}

function edits(old: Line[], fresh: Line[]): DiffLine[] {
  const comparator = (a: Line, b: Line): boolean => a.text === b.text
  const maxEditLength = Math.min(MAX_EDITS, MAX_STEPS / (old.length + fresh.length))
  const parts = old.length > 0 && fresh.length > 0 ? diffArrays(old, fresh, { comparator, maxEditLength }) : undefined
  if (!parts) return [...signed(old, '-'), ...signed(fresh, '+')]
  return parts.flatMap((part) => signed(part.value, part.added ? '+' : part.removed ? '-' : ' '))
}

function signed(lines: readonly Line[], sign: DiffLine['sign']): DiffLine[] {
  return lines.map((line) => ({ ...line, sign }))
}

/** The changed lines, each with `context` unchanged ones around it. A negative context keeps every line. */
export function hunksOf(lines: readonly DiffLine[], context: number): Hunk[] {
  const reach = context < 0 ? lines.length : context
  const ranges: { start: number; end: number }[] = []
  lines.forEach(({ sign }, index) => {
    if (sign === ' ') return
    const last = ranges.at(-1)
    if (last && index - reach <= last.end) last.end = index + reach + 1
    else ranges.push({ start: Math.max(0, index - reach), end: index + reach + 1 })
  })
  return ranges.map(({ start, end }) => ({ lines: lines.slice(start, end) }))
}

export function dedented(lines: readonly DiffLine[]): DiffLine[] {
  const indent = lines.reduce((least, { text }) => (text.trim() ? Math.min(least, text.search(/\S/)) : least), 1000)
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }))
}
