import { joinSpans, replaceSpans, type Span } from '../../secrets/hiding/spans.ts'

/** A field's text, and the stretches of it that are secret. */
export interface Marked {
  readonly text: string
  readonly spans: readonly Span[]
}

/** How many secrets a field holds in a slot. A slot is a line's key, or `WHOLE_LINES`. */
export type SlotCounts = (slot: string) => number

interface Line {
  readonly start: number
  readonly text: string
  /** With a NUL for each secret. */
  readonly shown: string
  readonly secrets: number
  readonly slot: string
}

/** The slot of lines that are secret from end to end, such as a private key's. One run of them counts once. */
export const WHOLE_LINES = '*'
const KEY = /^\s*(?:- )?"?[\w./-]+"?\s*[:=]\s*/

/** Where the secrets of a field sit, in terms that outlive a change of the secrets. */
export function slotsOf(marked: Marked): Map<string, number> {
  return countSlots(linesOf(marked))
}

/**
 * More stretches to hide in the old text of a field: what stands where the new text has a secret, or where one was
 * recorded. A line in which we know as many secrets as expected is trusted, so that its ordinary change still shows.
 * So is one in which `likely`, where short secrets stand as words, makes up that very number.
 */
export function spansByPlace(
  old: Marked,
  fresh: Marked | undefined,
  recorded: SlotCounts,
  likely: readonly Span[] = [],
): Span[] {
  const [oldLines, freshLines] = [linesOf(old), fresh ? linesOf(fresh) : []]
  const guessedLines = likely.length > 0 ? linesOf({ ...old, spans: [...old.spans, ...likely] }) : oldLines
  const published = new Set(freshLines.map(({ shown }) => shown.trim()))
  const secretLines = freshLines.filter(({ secrets }) => secrets > 0)
  const expectedRuns = Math.max(recorded(WHOLE_LINES), countSlots(freshLines).get(WHOLE_LINES) ?? 0)
  const missesRun = (countSlots(oldLines).get(WHOLE_LINES) ?? 0) < expectedRuns
  const isLone = oldLines.length === 1 || freshLines.length === 1

  return oldLines.flatMap((line, index) => {
    if (line.slot === WHOLE_LINES || published.has(line.shown.trim())) return []
    if (missesRun) return between(line, line.text.search(/\S/), 0)
    const counterparts = secretLines.filter(({ slot }) => slot !== WHOLE_LINES && (isLone || slot === line.slot))
    const expected = Math.max(recorded(line.slot), ...counterparts.map(({ secrets }) => secrets))
    if (line.secrets >= expected) return []
    if (guessedLines[index]?.secrets !== expected) return differingPart(line, counterparts[0])
    return likely.filter(({ start }) => start >= line.start && start < line.start + line.text.length)
  })
}

function linesOf({ text, spans }: Marked): Line[] {
  const joined = joinSpans(text, spans)
  const found = [...text.matchAll(/^.*\S.*$/gm)]
  let passed = 0
  return found.map(({ 0: line, index: start }) => {
    while ((joined[passed]?.end ?? Number.POSITIVE_INFINITY) <= start) passed++
    const own: Span[] = []
    for (let next = passed, span = joined[next]; span && span.start < start + line.length; span = joined[++next]) {
      own.push({ start: Math.max(0, span.start - start), end: Math.min(line.length, span.end - start) })
    }
    const shown = replaceSpans(line, own, () => '\0')
    const key = found.length > 1 ? (KEY.exec(shown)?.[0].trim() ?? '') : ''
    return { start, text: line, shown, secrets: own.length, slot: /^[\s"']*\0[\s"']*$/.test(shown) ? WHOLE_LINES : key }
  })
}

function countSlots(lines: readonly Line[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const [index, { slot, secrets }] of lines.entries()) {
    const before = counts.get(slot) ?? 0
    if (slot === WHOLE_LINES) counts.set(slot, before + Number(lines[index - 1]?.slot !== WHOLE_LINES))
    else if (secrets > 0) counts.set(slot, Math.max(before, secrets))
  }
  return counts
}

/** All but the whole words at either end that the new line shows anyway, or else all but the key. */
function differingPart(line: Line, counterpart: Line | undefined): Span[] {
  if (!counterpart) return between(line, line.slot ? (KEY.exec(line.text)?.[0].length ?? 0) : 0, 0)
  const wordsOf = (text: string): string[] => text.match(/\w+|\W/gs) ?? []
  const sharedLength = (one: readonly string[], other: readonly string[]): number => {
    const differing = one.findIndex((word, index) => word !== other[index])
    return one.slice(0, differing < 0 ? undefined : differing).join('').length
  }
  const theirs = wordsOf(counterpart.shown)
  const lead = sharedLength(wordsOf(line.text), theirs)
  return between(line, lead, sharedLength(wordsOf(line.text.slice(lead)).reverse(), theirs.toReversed()))
}

function between({ start, text }: Line, lead: number, tail: number): Span[] {
  return lead < text.length - tail ? [{ start: start + lead, end: start + text.length - tail }] : []
}
