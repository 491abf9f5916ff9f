/**
 * The rule for the old side of a live diff: in a field that held a secret, show of the old text only what it shares with
 * the masked new text. The old secret may have been rotated or dropped, so nobody knows where in the field it stood.
 * Whatever is shown of it is on the new side anyway.
 *
 * An old line is shared whole if the new text has it too. Otherwise only its beginning and its end can be, in whole
 * words, with one new line, and all between them is hidden. With the new text's secrets between « and »:
 *
 *     old                      new                      old, as shown
 *     size: 1                  size: 1                  size: 1
 *     url: db://ann:o@d@host   url: db://ann:«pw»@host  url: db://ann:***@host
 *     level: info              level: debug             level: ***
 *
 * Letters are never compared inside a word or a new secret, so a prefix that two secrets have in common stays hidden.
 * Nor is anything matched in the middle of a line, where the `@` of an old password would pass for the one before `host`.
 */

import { type Marked, type Span, withoutOverlaps } from '../../secrets/redact/spans.ts'

/** What to hide of an old text. */
export interface OldSpans {
  /** Where it has a secret that the new text still has. */
  readonly kept: readonly Span[]
  /** What the new text lacks: an old secret, or an ordinary edit beside one. */
  readonly unshared: readonly Span[]
}

/** Without the white space around it. Its spans count from its own start. */
interface Line extends Marked {
  readonly start: number
}

/** How many characters at each end of an old line a new one has too. */
interface SharedEnds {
  readonly line: Line
  readonly head: number
  readonly tail: number
}

/** Keeps the work from growing with the square of a long text. Comparing with fewer lines only hides more. */
const MAX_COMPARED_LINES = 500
const WORD_CHARACTER = /[\p{L}\p{N}_]/u

/** `fresh` is the field's new text, if it still has one. */
export function spansOfOldText(old: string, fresh: Marked | undefined): OldSpans {
  const oldLines = linesOf({ text: old, spans: [] })
  const [oldByText, newByText] = [byText(oldLines), byText(fresh ? linesOf(fresh) : [])]
  // Where plain text has replaced a secret, such as a whole URL, the likeness of the two must not give it away.
  const comparable = fresh?.spans.length ? [...newByText.values()].flat() : []
  const changed = comparable.filter(({ text }) => !oldByText.has(text)).slice(0, MAX_COMPARED_LINES)

  const [kept, unshared]: [Span[], Span[]] = [[], []]
  for (const [text, copies] of oldByText) {
    const twins = newByText.get(text)
    const ends = twins ? undefined : longestSharedEnds(text, changed)
    for (const [index, { start }] of copies.entries()) {
      const own = twins ? { kept: secretsOfTwin(twins, index, copies.length), unshared: [] } : outsideEnds(text, ends)
      kept.push(...shifted(own.kept, start))
      unshared.push(...shifted(own.unshared, start))
    }
  }
  return { kept, unshared }
}

/** Whether the old text has every secret of the new one, so that none of them was rotated. */
export function keepsSecrets(old: string, { text, spans }: Marked): boolean {
  return spans.length > 0 && spans.every(({ start, end }) => old.includes(text.slice(start, end)))
}

/** A short secret such as `admin` may be on one of two equal lines. Only if their number is the same can we tell which. */
function secretsOfTwin(twins: readonly Line[], index: number, oldCount: number): readonly Span[] {
  const twin = twins.length === oldCount ? twins[index] : undefined
  return twin?.spans ?? withoutOverlaps(twins.flatMap(({ spans }) => spans))
}

function outsideEnds(text: string, ends: SharedEnds | undefined): OldSpans {
  if (!ends) return { kept: [], unshared: [{ start: 0, end: text.length }] }
  const { line, head, tail } = ends
  const inHead = line.spans.filter(({ end }) => end <= head)
  const inTail = line.spans.filter(({ start }) => start >= line.text.length - tail)
  const middle = text.slice(head, text.length - tail)
  return {
    kept: [...inHead, ...shifted(inTail, text.length - line.text.length)],
    unshared: middle.trim() ? [{ start: head + middle.search(/\S/), end: head + middle.trimEnd().length }] : [],
  }
}

function longestSharedEnds(text: string, lines: readonly Line[]): SharedEnds | undefined {
  const candidates = lines.map((line) => sharedEnds(text, line))
  // An old secret may begin with `-` or `#` as some plain line does, so punctuation alone is not taken for shared.
  const telling = candidates.filter(
    ({ line, head }) => line.spans.length > 0 || WORD_CHARACTER.test(text.slice(0, head)),
  )
  return telling.sort((a, b) => b.head + b.tail - (a.head + a.tail))[0]
}

function sharedEnds(text: string, line: Line): SharedEnds {
  const other = line.text
  const canCut = (inOld: number, inNew: number): boolean =>
    !splitsWord(text, inOld) &&
    !splitsWord(other, inNew) &&
    !line.spans.some(({ start, end }) => start < inNew && inNew < end)
  const shorter = Math.min(text.length, other.length)
  let [head, tail] = [0, 0]
  while (head < shorter && text[head] === other[head]) head++
  while (!canCut(head, head)) head--
  while (head + tail < shorter && text.at(-1 - tail) === other.at(-1 - tail)) tail++
  while (!canCut(text.length - tail, other.length - tail)) tail--
  return { line, head, tail }
}

function splitsWord(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at))
}

/** Blank lines are left out. */
function linesOf({ text, spans }: Marked): Line[] {
  const apart = withoutOverlaps(spans)
  return [...text.matchAll(/\S(?:.*\S)?/g)].map(({ 0: line, index }) => {
    const own = apart
      .filter(({ start, end }) => start < index + line.length && end > index)
      .map(({ start, end }) => ({ start: Math.max(0, start - index), end: Math.min(line.length, end - index) }))
    return { start: index, text: line, spans: own }
  })
}

function byText(lines: readonly Line[]): Map<string, Line[]> {
  const groups = new Map<string, Line[]>()
  for (const line of lines) {
    const group = groups.get(line.text) ?? []
    groups.set(line.text, group)
    group.push(line)
  }
  return groups
}

function shifted(spans: readonly Span[], by: number): Span[] {
  return spans.map(({ start, end }) => ({ start: start + by, end: end + by }))
}
