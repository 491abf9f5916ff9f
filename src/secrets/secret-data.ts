/**
 * What a Secret's data makes secret elsewhere. A Secret holds much that is none, such as hosts and the names of alerts,
 * so a text that it mentions is let off if it stands in plain in git or in the chart, and is not a credential:
 *
 *     in the Secret                   written in plain    in other objects
 *     alertname = PodCrashLooping     in the chart        shown
 *     url: https://hooks/T0/x9k       nowhere             hidden
 *     password: Xk29-pq7w             in git              hidden
 *     password: registry              in git              hidden, but not in `harbor-registry`
 *
 * A secret from sops, a reference or a secret variable is registered at its source, and nothing here lets it off.
 */

import { UserError } from '../base/errors/user-error.ts'
import { dig, isObject, type JsonObject, textAt } from '../base/json.ts'
import { namesCredential, soundsSecret } from '../base/secret-names.ts'
import { passwordsInUrls } from '../base/url-credentials.ts'
import { fromBytes } from '../lang/go/bytes.ts'
import { parseManifest, splitManifest } from '../manifest/parse.ts'
import { isPlainSetting, looksGenerated, looksLikeName, looksRandom } from './redact/guesses.ts'
import { documentValues, isDocument } from './redact/inner-values.ts'
import type { Redactor } from './redact/redactor.ts'

/** A text under a key of a Secret's `data` or `stringData`. */
export interface SecretEntry {
  readonly key: string
  readonly text: string
  /** As the manifest has it, which under `data` is base64. */
  readonly written: string
}

interface Mention {
  readonly text: string
  readonly isCredential: boolean
}

const CERTIFICATES = /^(\s*-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----)+\s*$/
/** As a whole entry, a word such as `hunter2` is a password, whatever its key. An address has a dot or a slash. */
const WORD_WITH_DIGITS = /^(?![^./]*[./]).*([a-z]\d|\d[a-z])/i
const DOCUMENT_KEY = /(?<![\w./-])[\w./-]+(?=["']?[ \t]*[:=\]])/g

/** Tells the redactor what the Secrets of a manifest hold, and gives the manifest back. */
export function registerManifestSecrets(manifest: string, redactor: Redactor): string {
  registerEntries(secretEntriesIn(manifest), redactor)
  return manifest
}

export function registerObjectSecrets(body: JsonObject | undefined, redactor: Redactor): void {
  registerEntries(entriesOf(body), redactor)
}

export function secretEntriesIn(manifest: string): SecretEntry[] {
  const mentionsSecret = (text: string): boolean => /kind["']?:\s*["']?Secret\b/.test(text)
  if (!mentionsSecret(manifest)) return []
  return splitManifest(manifest)
    .filter(mentionsSecret)
    .flatMap((document) => {
      try {
        return parseManifest(document).flatMap(({ body }) => entriesOf(body))
      } catch (error) {
        // Whoever needs the objects reports a manifest that does not parse.
        if (!(error instanceof UserError)) throw error
        return []
      }
    })
}

export function registerEntries(entries: readonly SecretEntry[], redactor: Redactor): void {
  for (const { key, text, written } of entries) {
    registerEntrySecret(key, text, redactor)
    // Even a short or common value is unmistakable in base64.
    if (!redactor.searchesFor(text) && redactor.searchesFor(written)) redactor.addWhole(written)
  }
}

/** One text under a key. Of a document, only the values that their keys or their looks give away count by themselves. */
export function registerEntrySecret(key: string, whole: string, redactor: Redactor): void {
  for (const { text, isCredential } of mentionsIn(key, whole, redactor)) {
    if (!redactor.isPlain(text)) redactor.addUntraced(text)
    else if (isCredential) redactor.addPlainCredential(text)
  }
}

/** The texts that would be shown if they stood in plain: what the entries mention, and the keys of their documents. */
export function textsInQuestion(entries: readonly SecretEntry[], redactor: Redactor): string[] {
  const texts = entries.flatMap(({ key, text: whole }) => [
    ...mentionsIn(key, whole, redactor).flatMap(({ text, isCredential }) =>
      isDocument(text) || (isCredential && !looksLikeName(text)) ? [] : text,
    ),
    ...(isDocument(whole) && !whole.includes('-----BEGIN') ? (whole.match(DOCUMENT_KEY) ?? []) : []),
  ])
  return [...new Set(texts)].filter((text) => text !== '' && !redactor.isPlain(text))
}

function entriesOf(body: JsonObject | undefined): SecretEntry[] {
  if (body?.kind !== 'Secret') return []
  return ['data', 'stringData'].flatMap((field) => {
    const data = dig(body, field)
    return (isObject(data) ? Object.keys(data) : []).map((key) => {
      const written = textAt(data, key)
      return { key, written, text: field === 'data' ? fromBytes(Buffer.from(written, 'base64')) : written }
    })
  })
}

function mentionsIn(key: string, text: string, redactor: Redactor): Mention[] {
  if (isPlainSetting(key, text) || CERTIFICATES.test(text)) return []
  const isPassword = namesCredential(key) || looksRandom(text) || WORD_WITH_DIGITS.test(text)
  const whole = soundsSecret(key) || redactor.searchesFor(text) ? [{ text: text.trim(), isCredential: isPassword }] : []
  const telling = documentValues(text).filter((value) => soundsSecret(value.key) || looksGenerated(value.text))
  return [
    ...whole,
    ...telling.map((one) => ({
      text: one.text,
      isCredential: namesCredential(one.key) || looksRandom(one.text),
    })),
    ...passwordsInUrls(text).map((password) => ({ text: password, isCredential: true })),
  ]
}
