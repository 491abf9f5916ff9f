import { MIN_SECRET_LENGTH } from '../../secrets/redact/matcher.ts'
import { occurrences, type Span, wordSpans } from '../../secrets/redact/spans.ts'
import {
  type Expectation,
  type Line,
  linesOf,
  type Marked,
  recordedIn,
  runsIn,
  type SlotCounts,
  WHOLE_LINES,
} from './lines.ts'

/** The new text's lines that an old one may have turned into. */
interface Successors {
  readonly secret: readonly Line[]
  /** Those that the old text lacks. */
  readonly changed: ReadonlySet<Line>
  /** Those of `changed` that hold no secret. */
  readonly plain: readonly Line[]
  /** With a single line on either side, there is no key to go by. */
  readonly isLone: boolean
  /** Secret lines without a key that begin as no old line does. */
  readonly renamed: ReadonlySet<Line>
}

/** Keeps the search for a line's successor from growing with the square of a long text. */
const MAX_COMPARED = 200

/**
 * More stretches to hide in the old text of a field: what stands where the new text has a secret, or where one was
 * recorded. A line in which we know the expected secrets is trusted, so that its ordinary change still shows.
 * `words` are short secrets that the old text may hold.
 */
export function spansByPlace(
  old: Marked,
  fresh: Marked | undefined,
  recorded: SlotCounts,
  words: readonly string[] = [],
): Span[] {
  const freshLines = fresh ? linesOf(fresh) : []
  const knownLines = linesOf(old)
  const { spans: kept, changed } = keptLines(knownLines, freshLines)
  const oldLines = kept.length > 0 ? linesOf({ ...old, spans: [...old.spans, ...kept] }) : knownLines
  const published = new Set(freshLines.map(({ shown }) => shown.trim()))
  const isOpen = ({ slot, shown }: Line): boolean => slot !== WHOLE_LINES && !published.has(shown.trim())

  // Of two that fit alike, the one that changed comes first.
  const secret = [...new Set([...changed, ...freshLines])].filter(
    ({ slot, secrets }) => slot !== WHOLE_LINES && secrets.length > 0,
  )
  const openings = new Set(oldLines.map(({ opening }) => opening))
  const successors = {
    secret,
    changed: new Set(changed),
    plain: changed.filter(({ secrets }) => secrets.length === 0),
    isLone: oldLines.length === 1 || freshLines.length === 1,
    renamed: new Set(secret.filter(({ slot, opening }) => !slot && !openings.has(opening))),
  }
  const expectedRuns = Math.max(recorded(WHOLE_LINES), runsIn(freshLines))
  const whole = expectedRuns > 0 ? linesOfDocuments(oldLines, expectedRuns, isOpen, successors) : undefined
  const placed = oldLines.filter(isOpen).flatMap((line) => {
    const isShortSecret = whole && words.includes(line.text.replace(/^[\s"']+|[\s"']+$/g, ''))
    if (whole?.has(line) || isShortSecret) return between(line, line.text.search(/\S/), 0)
    const [successor, expectation] = [secretSuccessorOf(line, successors), recordedIn(line, recorded)]
    if (expectation.count === 0 && (!successor || hasPlainerSuccessor(line, successor, successors))) return []
    return secretsOf(line, successor, expectation, words)
  })
  return [...kept, ...placed]
}

/** A line that both texts have holds the same secrets in both. `changed` are the new text's other lines. */
function keptLines(oldLines: readonly Line[], freshLines: readonly Line[]): { spans: Span[]; changed: Line[] } {
  const waiting = new Map<string, Line[]>()
  for (const line of freshLines.toReversed()) {
    const twins = waiting.get(line.text) ?? []
    waiting.set(line.text, twins)
    twins.push(line)
  }
  const spans = oldLines.flatMap((line) => moved(waiting.get(line.text)?.pop()?.secrets ?? [], line))
  return { spans, changed: [...waiting.values()].flat() }
}

/**
 * The lines that may belong to a secret of several lines. Knowing some of its lines does not settle it, so the
 * unexplained ones next to them count too. Where a whole run is not found, every changed line does.
 */
function linesOfDocuments(
  lines: readonly Line[],
  expectedRuns: number,
  isOpen: (line: Line) => boolean,
  { plain }: Successors,
): Set<Line> {
  const stretches: Line[][] = [[]]
  for (const line of lines) {
    if (line.slot === WHOLE_LINES || (isOpen(line) && !plainSuccessorOf(line, plain))) stretches.at(-1)?.push(line)
    else stretches.push([])
  }
  const runs = stretches.filter((stretch) => stretch.some(({ slot }) => slot === WHOLE_LINES))
  return new Set(runs.length < expectedRuns ? lines : runs.flat())
}

function secretSuccessorOf(line: Line, { secret, isLone, renamed }: Successors): Line | undefined {
  const fits = (other: Line): boolean => {
    if (other.slot) return other.slot === line.slot
    return line.text.trimStart().startsWith(other.opening) || (!line.slot && renamed.has(other))
  }
  return likest(line, isLone ? secret : secret.filter(fits))
}

/** A secret line that has not changed has its own forerunner, so it loses a tie. */
function hasPlainerSuccessor(line: Line, secret: Line, { plain, changed }: Successors): boolean {
  const rival = plainSuccessorOf(line, plain)
  const advantage = rival ? likeness(line, rival) - likeness(line, secret) : -1
  return advantage > 0 || (advantage === 0 && !changed.has(secret))
}

function plainSuccessorOf(line: Line, plain: readonly Line[]): Line | undefined {
  const beginsAlike = (other: Line): boolean => line.text.slice(0, sharedEnds(line.text, other.text)[0]).trim() !== ''
  return likest(line, plain.slice(0, MAX_COMPARED).filter(beginsAlike))
}

function secretsOf(line: Line, successor: Line | undefined, recorded: Expectation, words: readonly string[]): Span[] {
  const expected = Math.max(recorded.count, successor?.secrets.length ?? 0)
  if (successor && line.secrets.length >= expected && hasSameBorders(line, successor)) return []

  const unchanged = successor?.secrets.map(({ start, end }) => successor.text.slice(start, end)) ?? []
  const guesses = [...words, ...unchanged].flatMap((secret) =>
    secret.length < MIN_SECRET_LENGTH || words.includes(secret)
      ? wordSpans(line.text, [secret])
      : occurrences(line.text, secret),
  )
  const [guessed = line] = linesOf({ text: line.text, spans: [...line.secrets, ...guesses] })
  const count = guessed.secrets.length
  const isSettled = successor ? count === expected && hasSameBorders(guessed, successor) : count >= expected
  if (isSettled) return moved(guesses, line)
  if (!successor) return between(line, recorded.lead + Math.max(0, line.text.slice(recorded.lead).search(/\S/)), 0)
  return between(line, ...sharedEnds(line.text, successor.shown))
}

/** A known secret may be only a part of an unknown one, as a user's name is of a URL. Its neighbours then differ. */
function hasSameBorders(line: Line, successor: Line): boolean {
  const bordersOf = ({ shown }: Line): string[] =>
    [...shown.trim().matchAll(/\0/g)].map(
      ({ input, index }) => `${input.charAt(index - 1)}\0${input.charAt(index + 1)}`,
    )
  const known = bordersOf(line)
  return bordersOf(successor).every((borders) => known.includes(borders))
}

function likest(line: Line, others: readonly Line[]): Line | undefined {
  const rated = others.slice(0, MAX_COMPARED).map((other) => ({ other, rating: likeness(line, other) }))
  return rated.sort((a, b) => b.rating - a.rating)[0]?.other
}

function likeness(line: Line, other: Line): number {
  const both = [sharedEnds(line.shown, other.shown), sharedEnds(line.text, other.text)]
  return Math.max(...both.map(([lead, tail]) => lead + tail))
}

/** The lengths of the whole words at either end that both have. */
function sharedEnds(text: string, other: string): [lead: number, tail: number] {
  const isWord = (character: string | undefined): boolean => /\w/.test(character ?? '')
  const sharedLength = (at: (whole: string, count: number) => string | undefined, most: number): number => {
    let length = 0
    while (length < most && at(text, length) === at(other, length)) length++
    const cutsWord = isWord(at(text, length)) || isWord(at(other, length))
    while (cutsWord && length > 0 && isWord(at(text, length - 1))) length--
    return length
  }
  const shorter = Math.min(text.length, other.length)
  const lead = sharedLength((whole, count) => whole[count], shorter)
  return [lead, sharedLength((whole, count) => whole[whole.length - 1 - count], shorter - lead)]
}

/** From a line's own count to the whole text's. */
function moved(spans: readonly Span[], line: Line): Span[] {
  return spans.map(({ start, end }) => ({ start: line.start + start, end: line.start + end }))
}

function between({ start, text }: Line, lead: number, tail: number): Span[] {
  return lead < text.length - tail ? [{ start: start + lead, end: start + text.length - tail }] : []
}
