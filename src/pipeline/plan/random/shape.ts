import { diffArrays } from 'diff'
import { GENERATED } from '../../../manifest/generated.ts'

/** The placeholder for old text that may be generated, and that does not fit the pattern of the new text. */
export const HIDDEN = '<hidden>'

/** A text as two renders agree on it: `fixed` has one item more than `gaps`, and they alternate. */
export interface TextPattern {
  readonly fixed: readonly string[]
  readonly gaps: readonly Gap[]
}

interface Gap {
  /** Unset where it varies. */
  readonly length: number | undefined
  /** How many blanks it has in both renders; 0 where that varies. */
  readonly blanks: number
}

interface Span {
  readonly start: number
  readonly end: number
}

/** Two keys, salted hashes or times can share a part by chance, so each of these counts as one word. */
const PEM = '-----BEGIN [A-Z ]+-----[^-]*-----END [A-Z ]+-----'
const TIME = String.raw`\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?`
const BCRYPT = String.raw`\$2[aby]\$\d\d\$[./\w]{53}`
const WORD = new RegExp(`${PEM}|${TIME}|${BCRYPT}|[A-Za-z0-9]+|[^]`, 'g')
const OF_ANY_LENGTH = new RegExp(`^(?:${PEM}|${TIME})`)
const MAX_EDITS = 1000

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? []
}

/** Undefined where the two are too different to line up. */
export function shapeOf(first: string, second: string): TextPattern | undefined {
  const parts = diffArrays(wordsIn(first), wordsIn(second), { maxEditLength: MAX_EDITS })
  if (!parts) return undefined
  const fixed = ['']
  const sides: [string, string][] = []
  let open: [string, string] | undefined
  for (const [index, { value, added, removed }] of parts.entries()) {
    const text = value.join('')
    // Punctuation between two random words, as in a UUID, is part of the random text.
    const isChance = open && index < parts.length - 1 && !/[A-Za-z0-9]{2}|\n/.test(text)
    if (!added && !removed && !isChance) {
      fixed[fixed.length - 1] = text
      open = undefined
      continue
    }
    if (!open) {
      open = ['', '']
      sides.push(open)
      fixed.push('')
    }
    if (!added) open[0] += text
    if (!removed) open[1] += text
  }
  const gaps = sides.map(([one, other]) => ({
    length: one.length === other.length && !OF_ANY_LENGTH.test(one) ? one.length : undefined,
    blanks: blanksIn(one) === blanksIn(other) && !OF_ANY_LENGTH.test(one) ? blanksIn(one) : 0,
  }))
  return { fixed, gaps }
}

export function textOf({ fixed }: TextPattern): string {
  return fixed.join(GENERATED)
}

/** An earlier text with its own generated parts replaced. It equals `textOf(shape)` if nothing else differs. */
export function conceal(text: string, shape: TextPattern): string {
  let [result, from] = ['', 0]
  for (const [index, gap] of shape.gaps.entries()) {
    const span = locate(text, from, shape.fixed[index] ?? '', gap, shape.fixed[index + 1] ?? '')
    if (!span || (gap.blanks > 0 && gap.blanks !== blanksIn(text.slice(span.start, span.end))))
      return withoutUnknownWords(text, shape)
    result += text.slice(from, span.start) + GENERATED
    from = span.end
  }
  return result + text.slice(from)
}

/** Finds a gap by the text before it, or, where that has changed, by the text after it. */
function locate(text: string, from: number, left: string, { length }: Gap, right: string): Span | undefined {
  const start = text.startsWith(left, from) ? from + left.length : afterLastLineOf(left, text, from)
  const nextLine = /^\n?[^\n]*/.exec(right)?.[0] ?? ''
  const endFrom = (position: number): number => (right ? text.indexOf(nextLine, position) : text.length)
  const checked = (span: Span): Span | undefined => {
    const isInside = span.start >= from && span.end >= span.start && span.end <= text.length
    return isInside && !splitsWord(text, span.start) && !splitsWord(text, span.end) ? span : undefined
  }
  if (start === undefined) {
    const end = endFrom(from)
    return length === undefined ? undefined : checked({ start: end - length, end })
  }
  const size = length ?? OF_ANY_LENGTH.exec(text.slice(start))?.[0].length
  if (size !== undefined) return checked({ start, end: start + size })
  const end = endFrom(start)
  return text.slice(start, end).includes('\n') ? undefined : checked({ start, end })
}

function afterLastLineOf(left: string, text: string, from: number): number | undefined {
  const anchor = left.slice(Math.max(0, left.lastIndexOf('\n')))
  if (!anchor.trim()) return undefined
  const [pieces, times] = [text.slice(from).split(anchor), left.split(anchor).length - 1]
  return pieces.length > times ? from + pieces.slice(0, times).join(anchor).length + anchor.length : undefined
}

function blanksIn(text: string): number {
  return text.split(' ').length - 1
}

function splitsWord(text: string, position: number): boolean {
  return position > 0 && /^[A-Za-z0-9]{2}$/.test(text.slice(position - 1, position + 1))
}

function withoutUnknownWords(text: string, { fixed }: TextPattern): string {
  const known = new Set(fixed.flatMap(wordsIn))
  return wordsIn(text)
    .map((word) => (known.has(word) || /^\s$/.test(word) ? word : HIDDEN))
    .filter((word, index, words) => word !== HIDDEN || words[index - 1] !== HIDDEN)
    .join('')
}
