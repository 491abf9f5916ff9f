import { isPlainSetting, looksGenerated, soundsSecret } from '../../secrets/hiding/guesses.ts'
import { passwordsInUrls } from '../../secrets/hiding/inner-values.ts'

/**
 * Another tool leaves no record of where it put secrets, so one that is no longer used has to be guessed at.
 * `path` is that of a stored value, and `today` what the helmfile has there now.
 */
export interface StoredValue {
  readonly path: string
  readonly text: string
  readonly today: string | undefined
}

const CREDENTIAL_KEY = /(password|passwd|token|client_?secret|(api|access|secret|private)_?key)("\]|\]\.value)?$/i
/** Their values name or choose something. */
const NAMING_KEY = /(override|class|policy|repository|registry|image|tag|digest|version|kind|existing\w*|namespace)$/i
const VERSION_OR_QUANTITY = /^v?\d+(\.\d+)+([+-][\w.-]+)?$|^\d+(\.\d+)?([KMGT]i?|m|m?s|h)$/
const HOST_OR_PATH = /^([a-z]+:\/\/)?(([a-z\d-]+\.)+[a-z]+(:\d+)?)?(\/[a-z._-]*\d?)*$/

/** What its key or its looks give away. These are hidden in all output. */
export function likelySecrets({ path, text, today }: StoredValue): string[] {
  if (CREDENTIAL_KEY.test(path)) return /^(true|false)$/.test(text) ? [] : [text]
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
