/**
 * Finds the values inside a secret that is itself a file, since a chart or a program may print one of them alone.
 *
 * Each line loses its key. The rest is one value or, if it begins with a quote or a bracket, a value for each token that is
 * no key. Template actions are left out. So `token: tulip-77 # old` gives `tulip-77`, and `{"user":"ann","pin":481}`
 * gives `ann` and `481`.
 */

import { isSecretDocumentKey } from '../../base/secret-names.ts'
import type { Span } from './spans.ts'

/** A value inside a text that is itself a file: YAML, JSON, HCL, dotenv, or just lines. */
export interface InnerValue extends Span {
  readonly text: string
  /** The last key before it on its line, if any. */
  readonly key: string
}

const KEY = /^\s*(?:- +)*(?:export +)?(?:["']?([\w./-]+)["']?(?::(?:\s+|$)|(?<=["']):|\s*=\s*(?=[^=\s])))?/
const NO_VALUE = /^(-----(BEGIN|END) [A-Z\d ]+-----|[|>][+-]?\d?|[\w" -]*\{|<<-?\w+|null|#.{0,8})$/
const TOKEN = /"((?:[^"\\]|\\.)*)"|'((?:[^']|'')*)'|[^\s,:=[\]{}()"']+/g
const ACTION = /\{\{.*?\}\}|\$\{.*?\}/g

/** Read line by line and by looks alone, since the text may be a template that no parser takes. */
export function innerValues(text: string): InnerValue[] {
  const heredocEnds = new Set([...text.matchAll(/<<-?(\w+)$/gm)].map(([, word]) => word))
  const values = [...text.matchAll(/^.+$/gm)].flatMap(({ 0: line, index }) => {
    const [lead = '', key = ''] = KEY.exec(line) ?? []
    const rest = line.slice(lead.length).trimEnd()
    if (NO_VALUE.test(rest) || heredocEnds.has(rest)) return []
    const plain = rest.replace(ACTION, (action) => '\0'.repeat(action.length))
    return spansOfValues(plain, key).flatMap(({ start, end, key }) =>
      [...plain.slice(start, end).matchAll(/[^\0\s](?:[^\0]*[^\0\s])?/g)].map((piece) => {
        const from = index + lead.length + start + piece.index
        return { start: from, end: from + piece[0].length, text: piece[0], key }
      }),
    )
  })
  return values.filter((value) => /[\p{L}\p{N}]/u.test(value.text))
}

export function isDocument(text: string): boolean {
  return /\n|^[[{]/.test(text.trim())
}

/** None if the text is no document. */
export function documentValues(text: string): InnerValue[] {
  return isDocument(text) ? innerValues(text) : []
}

/** Whether its key says that it is secret. */
export function isCredential({ key, text }: InnerValue): boolean {
  return isSecretDocumentKey(key) && !/^(true|false)$/i.test(text)
}

/** The text with the escapes of YAML's single quotes or of JSON undone. Undefined if it has none. */
export function withoutEscapes(text: string): string | undefined {
  if (text.includes("''")) return text.replaceAll("''", "'")
  if (!text.includes('\\')) return undefined
  try {
    return String(JSON.parse(`"${text}"`))
  } catch {
    return undefined
  }
}

/** Lines of random text that only look like `key=value`. A key with two digits is taken for part of the secret. */
export function linesWithoutRealKey(text: string): string[] {
  return text.split('\n').filter((line) => /\d.*\d/.test(KEY.exec(line)?.[1] ?? ''))
}

function spansOfValues(rest: string, lineKey: string): Omit<InnerValue, 'text'>[] {
  let key = lineKey
  if (!/^["'[{]/.test(rest)) return [{ start: 0, end: (key ? rest.replace(/(\s+#.*|,)$/, '') : rest).length, key }]
  return [...rest.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const quote = /^["']/.test(token) ? 1 : 0
    const isKey = /^\s*[:=]/.test(rest.slice(index + token.length, index + token.length + 8))
    if (isKey) key = token.slice(quote, token.length - quote)
    return isKey ? [] : { start: index + quote, end: index + token.length - quote, key }
  })
}
