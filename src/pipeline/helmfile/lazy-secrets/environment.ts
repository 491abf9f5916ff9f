import { Once } from '../../../base/system/once.ts'
import type { Environment, LazySecrets } from '../project.ts'
import type { SecretsFile } from './secrets-file.ts'

// A merge looks only at where maps, lists and nulls stand, which sops leaves readable. So an environment is first put
// together with tokens for its secrets, and merged once more when a file is opened. No template runs again for that.

/** `compute` must only merge, and must take the `current` form of each environment that it builds on. */
export function withholding(files: readonly SecretsFile[], compute: () => Environment): Environment {
  if (files.length === 0) return compute()
  const versions = new Once<Environment>()
  const lazySecrets: LazySecrets = {
    files,
    now: () => versions.get(String(files.filter(({ isOpen }) => isOpen).length), () => ({ ...compute(), lazySecrets })),
  }
  return lazySecrets.now()
}

export function current(environment: Environment): Environment {
  return environment.lazySecrets?.now() ?? environment
}

export function secretsFilesOf(environment: Environment): readonly SecretsFile[] {
  return environment.lazySecrets?.files ?? []
}

export function closedFilesOf(environment: Environment): SecretsFile[] {
  return secretsFilesOf(environment).filter(({ isOpen }) => !isOpen)
}

/** The ciphertexts that a review had to do without, keys and all. Any release of the state may depend on them. */
export function unknownSecretsOf(environment: Environment): string[] {
  return secretsFilesOf(environment).flatMap(({ guesser, encrypted }) => (guesser ? encrypted.text : []))
}
