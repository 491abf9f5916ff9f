/**
 * Another tool leaves no record of where it put secrets, so one that the helmfile no longer has must be guessed from the
 * stored values. A confident guess is hidden in all output, and a doubtful one only on that revision's side of a diff:
 *
 *     db.password: tusk-9      confident, by its key
 *     greeting: tangerine      doubtful: it is gone, and nothing says what it was
 *     tag: 1.24.3              shown, as plainly a setting
 */

import { isCredentialPath, soundsSecret, valuesAfterCredentialWords } from '../../base/secret-names.ts'
import { passwordsInUrls } from '../../base/url-credentials.ts'
import { isPlainSetting, looksGenerated } from '../../secrets/redact/guesses.ts'
import { isDocument } from '../../secrets/redact/inner-values.ts'

/** One of a revision's values. `today` is what the helmfile has at its path now. */
export interface StoredValue {
  readonly path: string
  readonly text: string
  readonly today: string | undefined
}

/** Keys whose values name or choose something, and so are no secrets. */
const NAMING_KEY = /(override|class|policy|repository|registry|image|tag|digest|version|kind|existing\w*|namespace)$/i
const VERSION_OR_QUANTITY = /^v?\d+(\.\d+)+([+-][\w.-]+)?$|^\d+(\.\d+)?([KMGT]i?|m|m?s|h)$/
const HOST_OR_PATH = /^([a-z]+:\/\/)?(([a-z\d-]+\.)+[a-z]+(:\d+)?)?(\/[a-z._-]*\d?)*$/
/** Both cases and a digit, or a long hexadecimal number. */
const MIXED = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)|^[\da-f-]{24,}$/

/** The confident guesses: what the value's key or its looks give away. */
export function likelySecrets({ path, text, today }: StoredValue): string[] {
  if (isCredentialPath(path)) return /^(true|false)$/.test(text) ? [] : [text]
  // A key such as `existingSecret` or `topologyKey` holds a name, so under those the value must look the part too.
  const isGenerated = looksGenerated(text) && /\d/.test(text) && !/^[a-z\d]+([./-][a-z\d]+)+$/.test(text)
  return isGenerated && !today && soundsSecret(path) ? [text] : passwordsInUrls(text)
}

/** A doubtful guess: any value that is gone, unless it is plainly a setting. If it was no secret, git's diff shows it. */
export function mayBeDroppedSecret({ path, text, today }: StoredValue): boolean {
  const key = /[\w-]*(?=\W*$|\]\.value$)/.exec(path.replace(/(\[\d+\])+$/, ''))?.[0] ?? ''
  const isSetting = NAMING_KEY.test(key) || isPlainSetting(key, text) || VERSION_OR_QUANTITY.test(text)
  return !today && !isSetting && !HOST_OR_PATH.test(text)
}

/** Doubtful guesses in the lines that a text has lost: what follows a word such as `password`, or looks generated. */
export function mayBeDroppedInside({ text, today = '' }: StoredValue): string[] {
  const staying = new Set(today.split('\n').map((line) => line.trim()))
  const gone = text.split('\n').filter((line) => !staying.has(line.trim()))
  const named = gone.flatMap(valuesAfterCredentialWords)
  const isFile = text.endsWith('\n') || isDocument(text)
  const words = isFile ? gone.flatMap((line) => line.match(/[^\s"'<>,;:=]+/g) ?? []) : []
  const generated = words.filter((word) => looksGenerated(word) && MIXED.test(word))
  return [...named.filter((word) => !HOST_OR_PATH.test(word)), ...generated].filter((word) => !today.includes(word))
}
