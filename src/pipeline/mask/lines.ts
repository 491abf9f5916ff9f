import { replaceSpans, type Span, withoutOverlaps } from '../../secrets/redact/spans.ts'

/** A field's text, and the stretches of it that are secret. */
export interface Marked {
  readonly text: string
  readonly spans: readonly Span[]
}

/** How many secrets a field holds in a slot. */
export type SlotCounts = (slot: string) => number

export interface Line {
  readonly start: number
  readonly text: string
  /** Counted from the line's start. Secrets that stand side by side stay apart, so that their number is right. */
  readonly secrets: readonly Span[]
  /** With a NUL for each run of secrets. */
  readonly shown: string
  /** Its key in a text of several lines, `WHOLE_LINES`, or empty. */
  readonly slot: string
  /** Up to the end of its first word, or to its first secret. */
  readonly opening: string
}

export interface Expectation {
  /** Of secrets. */
  readonly count: number
  /** How many characters come before the first of them, at least. */
  readonly lead: number
}

/** The slot of lines that are secret from end to end, such as a private key's. One run of them counts once. */
export const WHOLE_LINES = '*'
/** Followed by an opening, it is the slot of the lines without a key that begin so. */
const OPENING = '>'
/** Says that a field's lines without a key were also recorded by their openings, which not every record has. */
const HAS_OPENINGS = '<'
const MAX_OPENING_LENGTH = 24
const KEY = /^\s*(?:- )?"?[\w./-]+"?\s*[:=]\s*/

/** Where the secrets of a field sit, in terms that outlive a change of the secrets. */
export function slotsOf(marked: Marked): Map<string, number> {
  const lines = linesOf(marked)
  const counts = new Map<string, number>()
  for (const line of lines.filter(({ slot, secrets }) => slot !== WHOLE_LINES && secrets.length > 0)) {
    const slots = line.slot || lines.length === 1 ? [line.slot] : ['', HAS_OPENINGS, OPENING + line.opening]
    for (const slot of slots) counts.set(slot, Math.max(counts.get(slot) ?? 0, line.secrets.length))
  }
  const runs = runsIn(lines)
  return runs > 0 ? counts.set(WHOLE_LINES, runs) : counts
}

/** What the record says of a line. A secret that we do not know may be part of what looks like its key or opening. */
export function recordedIn({ slot, text }: Line, recorded: SlotCounts): Expectation {
  const hasOpenings = recorded(HAS_OPENINGS) > 0
  const [opening, indent] = [openingOf(text), text.search(/\S/)]
  const byOpening = Array.from({ length: hasOpenings ? opening.length + 1 : 0 }, (_, length) => ({
    count: recorded(OPENING + opening.slice(0, length)),
    lead: indent + length,
  }))
  const bySlot =
    slot || !hasOpenings ? [{ count: recorded(slot), lead: slot ? (KEY.exec(text)?.[0].length ?? 0) : 0 }] : []
  const found = [...byOpening, ...bySlot].filter(({ count }) => count > 0)
  return {
    count: Math.max(0, ...found.map(({ count }) => count)),
    lead: Math.min(text.length, ...found.map(({ lead }) => lead)),
  }
}

export function runsIn(lines: readonly Line[]): number {
  return lines.filter(({ slot }, index) => slot === WHOLE_LINES && lines[index - 1]?.slot !== WHOLE_LINES).length
}

function openingOf(shown: string): string {
  return (/^[^\w\0]*[\w.-]*/.exec(shown.trim())?.[0] ?? '').slice(0, MAX_OPENING_LENGTH)
}

/** Those that are not blank. */
export function linesOf({ text, spans }: Marked): Line[] {
  const apart = withoutOverlaps(spans)
  const found = [...text.matchAll(/^.*\S.*$/gm)]
  let passed = 0
  return found.map(({ 0: line, index: start }) => {
    while ((apart[passed]?.end ?? Number.POSITIVE_INFINITY) <= start) passed++
    const secrets: Span[] = []
    for (let next = passed, span = apart[next]; span && span.start < start + line.length; span = apart[++next]) {
      secrets.push({ start: Math.max(0, span.start - start), end: Math.min(line.length, span.end - start) })
    }
    const shown = replaceSpans(line, secrets, () => '\0')
    const key = found.length > 1 ? (KEY.exec(shown)?.[0].trim() ?? '') : ''
    const slot = /^[\s"']*\0[\s"']*$/.test(shown) ? WHOLE_LINES : key
    return { start, text: line, secrets, shown, slot, opening: openingOf(shown) }
  })
}
