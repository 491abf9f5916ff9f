/**
 * Hides short secrets in another program's output, where no field says how they got there. Each is hidden wherever it stands
 * as a word, also escaped or in base64, except in positions, counts and times. With the secret `1`,
 * `line 1: got 1` becomes `line 1: got ***`.
 */

import { escapedForms } from './encodings.ts'
import { isCommon } from './guesses.ts'
import { occurrences, type Span, wordSpans } from './spans.ts'

/** A reader can tell what these said, so a mask in `exit code ***` would give the secret away. */
const POSITIONS_AND_COUNTS = new RegExp(
  [
    /(?<![\w./\\-])[\w./\\-]+\.(ya?ml|json|tpl|txt|gotmpl|hcl|go)\b(:\d+)*/,
    /\b(line|column|revision|step|exit code|exit status):? \d+/,
    /\b\d+( of |\/)\d+(?= [a-z]|\))/,
    /\b\d+ (s|seconds?|minutes?|times|characters)\b/,
    /\b\d{4}[-/]\d\d[-/]\d\d|(\b[a-z]{3} +\d+ )?(?<!\d)\d\d:\d\d:\d\d( \d{4})?/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
)
const BASE64_RUN = /[A-Za-z\d+/]{4,}={0,2}/g

/**
 * Where short or common secrets stand in text that nothing is known about, such as another program's output.
 * `publicNames` are left as they are.
 */
export function shortSecretSpans(text: string, secrets: readonly string[], publicNames: Iterable<string>): Span[] {
  if (secrets.length === 0) return []
  const found = [...writtenSpans(text, secrets), ...encodedSpans(text, secrets)]
  if (found.length === 0) return found
  const isSpared = new Uint8Array(text.length)
  for (const { start, end } of [...spansOf(text, POSITIONS_AND_COUNTS), ...wordSpans(text, publicNames)])
    isSpared.fill(1, start, end)
  return found.filter(({ start, end }) => isSpared.subarray(start, end).includes(0))
}

function writtenSpans(text: string, secrets: readonly string[]): Span[] {
  const forms = secrets.flatMap(escapedForms).filter((form) => text.includes(form))
  return forms.flatMap((form) => (isUnmistakable(form) ? occurrences(text, form) : wordSpans(text, [form])))
}

function encodedSpans(text: string, secrets: readonly string[]): Span[] {
  return spansOf(text, BASE64_RUN).filter(({ start, end }) => {
    if ((end - start) % 4 !== 0) return false
    const decoded = Buffer.from(text.slice(start, end), 'base64').toString()
    const isText = !/[^\P{C}\t\r\n]|\ufffd/u.test(decoded)
    return isText && writtenSpans(decoded, secrets).length > 0
  })
}

/** Whether it is odd enough, as `x7Kq` is, to be hidden even inside a longer word. */
function isUnmistakable(secret: string): boolean {
  return secret.length >= 4 && !/^([A-Z]?[a-z]+|[A-Z]+|[\d.]+)$/.test(secret) && !isCommon(secret)
}

function spansOf(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }))
}
