import { UserError } from '../base/errors/user-error.ts'
import { dig, isObject, type JsonObject, textAt } from '../base/json.ts'
import { soundsSecret } from '../base/secret-names.ts'
import { passwordsInUrls } from '../base/url-credentials.ts'
import { fromBytes } from '../lang/go/bytes.ts'
import { parseManifest, splitManifest } from '../manifest/parse.ts'
import { isPlainSetting, looksGenerated } from './redact/guesses.ts'
import { documentValues } from './redact/inner-values.ts'
import type { Redactor } from './redact/redactor.ts'

const CERTIFICATES = /^(\s*-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----)+\s*$/

/** Tells the redactor what the Secrets of a manifest hold, and gives the manifest back. */
export function registerManifestSecrets(manifest: string, redactor: Redactor): string {
  const mentionsSecret = (text: string): boolean => /kind["']?:\s*["']?Secret\b/.test(text)
  if (!mentionsSecret(manifest)) return manifest
  for (const document of splitManifest(manifest).filter(mentionsSecret)) {
    try {
      for (const { body } of parseManifest(document)) registerObjectSecrets(body, redactor)
    } catch (error) {
      // Whoever needs the objects reports a manifest that does not parse.
      if (!(error instanceof UserError)) throw error
    }
  }
  return manifest
}

export function registerObjectSecrets(body: JsonObject | undefined, redactor: Redactor): void {
  if (body?.kind !== 'Secret') return
  for (const field of ['data', 'stringData']) {
    const data = dig(body, field)
    for (const key of isObject(data) ? Object.keys(data) : []) {
      const written = textAt(data, key)
      const text = field === 'data' ? fromBytes(Buffer.from(written, 'base64')) : written
      registerEntrySecret(key, text, redactor)
      // Even a short or common value is unmistakable in base64.
      if (!redactor.searchesFor(text) && redactor.searchesFor(written)) redactor.addWhole(written)
    }
  }
}

/** One text under a key. Of a document, only the values that their keys or their looks give away count by themselves. */
export function registerEntrySecret(key: string, text: string, redactor: Redactor): void {
  // Charts keep much in a Secret that is none, and that the rest of a diff is full of.
  if (isPlainSetting(key, text) || CERTIFICATES.test(text)) return
  const telling = documentValues(text).filter((value) => soundsSecret(value.key) || looksGenerated(value.text))
  if (soundsSecret(key) || redactor.searchesFor(text)) redactor.addUntraced(text)
  for (const secret of [...telling.map((value) => value.text), ...passwordsInUrls(text)]) redactor.addUntraced(secret)
}
