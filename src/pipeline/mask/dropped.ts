import { isCredentialPath, soundsSecret, valuesAfterCredentialWords } from '../../base/secret-names.ts'
import { passwordsInUrls } from '../../base/url-credentials.ts'
import { isPlainSetting, looksGenerated } from '../../secrets/redact/guesses.ts'
import { isDocument } from '../../secrets/redact/inner-values.ts'

/**
 * Another tool leaves no record of where it put secrets, so one that is no longer used has to be guessed at.
 * `path` is that of a stored value, and `today` what the helmfile has there now.
 */
export interface StoredValue {
  readonly path: string
  readonly text: string
  readonly today: string | undefined
}

/** Their values name or choose something. */
const NAMING_KEY = /(override|class|policy|repository|registry|image|tag|digest|version|kind|existing\w*|namespace)$/i
const VERSION_OR_QUANTITY = /^v?\d+(\.\d+)+([+-][\w.-]+)?$|^\d+(\.\d+)?([KMGT]i?|m|m?s|h)$/
const HOST_OR_PATH = /^([a-z]+:\/\/)?(([a-z\d-]+\.)+[a-z]+(:\d+)?)?(\/[a-z._-]*\d?)*$/
const MIXED = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)|^[\da-f-]{24,}$/

/** What its key or its looks give away. These are hidden in all output. */
export function likelySecrets({ path, text, today }: StoredValue): string[] {
  if (isCredentialPath(path)) return /^(true|false)$/.test(text) ? [] : [text]
  // A key such as `existingSecret` or `topologyKey` holds a name, so under those the value must look the part too.
  const isGenerated = looksGenerated(text) && /\d/.test(text) && !/^[a-z\d]+([./-][a-z\d]+)+$/.test(text)
  return isGenerated && !today && soundsSecret(path) ? [text] : passwordsInUrls(text)
}

/** Any value that is gone, unless it is plainly a setting. If it was no secret, the change's own diff shows it. */
export function mayBeDroppedSecret({ path, text, today }: StoredValue): boolean {
  const key = /[\w-]*(?=\W*$|\]\.value$)/.exec(path.replace(/(\[\d+\])+$/, ''))?.[0] ?? ''
  const isSetting = NAMING_KEY.test(key) || isPlainSetting(key, text) || VERSION_OR_QUANTITY.test(text)
  return !today && !isSetting && !HOST_OR_PATH.test(text)
}

/** Where a text that stays has lost a part: what follows a word such as `password`, and in a file what looks generated. */
export function mayBeDroppedInside({ text, today = '' }: StoredValue): string[] {
  const staying = new Set(today.split('\n').map((line) => line.trim()))
  const gone = text.split('\n').filter((line) => !staying.has(line.trim()))
  const named = gone.flatMap(valuesAfterCredentialWords)
  const isFile = text.endsWith('\n') || isDocument(text)
  const words = isFile ? gone.flatMap((line) => line.match(/[^\s"'<>,;:=]+/g) ?? []) : []
  const generated = words.filter((word) => looksGenerated(word) && MIXED.test(word))
  return [...named.filter((word) => !HOST_OR_PATH.test(word)), ...generated].filter((word) => !today.includes(word))
}
