export const MASK = '***'

/** A stretch of text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** A text, and the stretches of it that are secret. */
export interface Marked {
  readonly text: string
  readonly spans: readonly Span[]
}

/** In order, with those joined that overlap or have only white space between them, so that no count of lines shows. */
export function joinSpans(text: string, spans: readonly Span[]): Span[] {
  return joinWhere(spans, (last, next) => text.slice(last.end, Math.max(last.end, next.start)).trim() === '')
}

/** In order, with only those joined that overlap. */
export function withoutOverlaps(spans: readonly Span[]): Span[] {
  return joinWhere(spans, (last, next) => next.start < last.end)
}

function joinWhere(spans: readonly Span[], belongTogether: (last: Span, next: Span) => boolean): Span[] {
  const joined: Span[] = []
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1)
    if (last && belongTogether(last, span)) {
      joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, span.end) }
    } else joined.push(span)
  }
  return joined
}

export function replaceSpans(text: string, spans: readonly Span[], replacement: (span: Span) => string = () => MASK) {
  return replaceEach(text, joinSpans(text, spans), replacement)
}

/** Like `replaceSpans`, but white space between spans of different groups stays, so that each gets a mask of its own. */
export function maskApart(text: string, groups: readonly (readonly Span[])[]): string {
  const spans = groups.flatMap((group) => joinSpans(text, group))
  const apart = joinWhere(spans, (last, next) => next.start <= last.end)
  return replaceEach(text, apart, () => MASK)
}

function replaceEach(text: string, ordered: readonly Span[], replacement: (span: Span) => string): string {
  let result = ''
  let done = 0
  for (const span of ordered) {
    result += text.slice(done, span.start) + replacement(span)
    done = span.end
  }
  return result + text.slice(done)
}

/** Where any of `words` stands by itself: `1` is in `n=1`, and not in `v1`, `10` or `1.5`. */
export function wordSpans(text: string, words: Iterable<string>): Span[] {
  const spans: Span[] = []
  for (const word of words) {
    for (let start = word ? text.indexOf(word) : -1; start >= 0; start = text.indexOf(word, start + 1)) {
      if (standsAlone(text, start, start + word.length)) spans.push({ start, end: start + word.length })
    }
  }
  return spans
}

export function hasWord(text: string, word: string): boolean {
  for (let start = word ? text.indexOf(word) : -1; start >= 0; start = text.indexOf(word, start + 1)) {
    if (standsAlone(text, start, start + word.length)) return true
  }
  return false
}

function standsAlone(text: string, start: number, end: number): boolean {
  const goesOnBefore = /(?<!\\)[a-z\d]$|\d\.$/i.test(text.slice(Math.max(0, start - 2), start))
  return !goesOnBefore && !/^([a-z\d]|\.\d)/i.test(text.slice(end, end + 2))
}

/** The name that a stretch is part of, such as `orders-api` for `orders`. The `n` of a `\n` before it is no part. */
export function nameAround(text: string, span: Span): Span {
  let { start, end } = span
  while (/[\w-]/.test(text.charAt(start - 1)) && text[start - 2] !== '\\') start--
  while (/[\w-]/.test(text.charAt(end))) end++
  while (start < span.start && text[start] === '-') start++
  return { start, end }
}

export function occurrences(text: string, part: string): Span[] {
  const spans: Span[] = []
  for (let start = part ? text.indexOf(part) : -1; start >= 0; start = text.indexOf(part, start + 1)) {
    spans.push({ start, end: start + part.length })
  }
  return spans
}
