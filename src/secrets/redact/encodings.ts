/**
 * The forms in which a template, a chart or a program may write a secret.
 *
 * Base64 is the hard one. It encodes three bytes at a time, so a secret inside a longer text comes out in one of three ways,
 * by its offset. `walrus` gives `d2FscnVz`, `dhbHJ1c` or `3YWxydX`, once the characters that depend on its neighbours are
 * left out. All three are searched for, and a match hides the whole run of base64 around it.
 */

import { encodeBase32 } from '../../lang/go/base32.ts'
import { toBytes } from '../../lang/go/bytes.ts'
import { hex, percentEncode } from '../../lang/go/hex.ts'
import type { Span } from './spans.ts'

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const GO_ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': '#34', "'": '#39' }
/** A longer secret is a file, whose lines are secrets of their own and are found in every form. */
const MAX_LENGTH_IN_EVERY_FORM = 8192
export const MAX_PASSWORD_LENGTH = 256
const BASE64_CHARACTER = /[\w+/-]/

/** A secret as JSON, YAML, Go, URLs and HTML write it. The matcher itself sees through quotes and backslashes. */
export function escapedForms(secret: string): string[] {
  if (/^[\w.-]*$/.test(secret)) return [secret]
  const json = JSON.stringify(secret).slice(1, -1)
  if (secret.length > MAX_LENGTH_IN_EVERY_FORM) return [secret, json]
  const goJson = json.replace(/[<>&\u2028\u2029]/g, (found) => `\\u${hex(found.charCodeAt(0), 4)}`)
  const query = percentEncode(secret, /[^\w.~-]/gu)
  return [
    ...new Set([
      secret,
      json,
      goJson,
      json.replace(/[^\0-\x7f]/g, (found) => `\\u${hex(found.charCodeAt(0), 4)}`),
      secret.replace(/[\p{Cc}\u{10000}-\u{10ffff}]/gu, goEscape),
      secret.replace(/[\p{Cc}\u{10000}-\u{10ffff}]/gu, (found) => goEscape(found).replace(/(?<=..).+/, upperCase)),
      secret.replaceAll("'", "''"),
      secret.replace(/[&<>"']/g, (found) => `&${GO_ENTITIES[found]};`),
      query,
      query.replaceAll('%20', '+'),
      percentEncode(secret, /[^\w.~!*'()-]/gu),
      percentEncode(secret, /[^\w.~$&+,;=-]/gu),
    ]),
  ]
}

/** What charts make of a password for Kubernetes' `$(VAR)`, a configuration parser or JavaScript, and in other bases. */
export function rarerForms(secret: string): string[] {
  if (secret.length > MAX_PASSWORD_LENGTH) return []
  const doubled = escapedForms(secret).flatMap((form) => [form.replace(/\$/g, '$&$&'), form.replaceAll('%', '%%')])
  const inJavaScript = secret.replace(/[<>&=]/g, (found) => `\\u${upperCase(hex(found.charCodeAt(0), 4))}`)
  const inHex = toBytes(secret).toString('hex')
  const forms = [...doubled, inJavaScript, inHex, upperCase(inHex), encodeBase32(secret)]
  return [...new Set(forms)]
}

/** The characters that stand for `text` inside any base64, at each of the three places where it can begin. */
export function base64Forms(text: string): string[] {
  const bytes = toBytes(text)
  return [0, 1, 2].map((lead) => {
    const encoded = Buffer.concat([Buffer.alloc(lead), bytes]).toString('base64')
    return encoded.slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + bytes.length) * 4) / 3))
  })
}

/** What `written` decodes to, if it is base64 of printable text. A chart may print that. */
export function textInBase64(written: string): string | undefined {
  if (written.length % 4 !== 0 || !/^[A-Za-z\d+/]+={0,2}$/.test(written)) return undefined
  const decoded = Buffer.from(written, 'base64').toString('latin1')
  return /^[ -~\t\r\n]+$/.test(decoded) ? decoded : undefined
}

export function urlSafe(base64: string): string {
  return base64.replaceAll('+', '-').replaceAll('/', '_')
}

/** The characters next to a match hold some of its bits, and the rest of the run would tell its length. */
export function wholeBase64Runs(text: string, spans: readonly Span[]): Span[] {
  const runs: Span[] = []
  for (const span of spans) {
    const floor = runs.at(-1)?.end ?? 0
    if (span.end <= floor) continue
    let { start, end } = span
    while (start > floor && BASE64_CHARACTER.test(text.charAt(start - 1)) && text[start - 2] !== '\\') start--
    while (BASE64_CHARACTER.test(text.charAt(end))) end++
    while (text[end] === '=') end++
    runs.push({ start, end })
  }
  return runs
}

function goEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0
  return SHORT_ESCAPES[character] ?? (code > 0xff ? `\\U${hex(code, 8)}` : `\\x${hex(code, 2)}`)
}

function upperCase(text: string): string {
  return text.toUpperCase()
}
