// Lazy secrets: an environment's secrets file is decrypted only when a template or a condition reads from it.
//
// sops leaves a file's keys and structure in clear, and merging needs no more than that. So the environment is first
// merged with a token (a unique marker string) in place of each secret value. Templates see it through a guard
// (`guard.ts`) that throws when a token is read. `reading.ts` then decrypts that file, the environment is merged again,
// and the interrupted work starts over. Templates that had already finished do not run again.
//
// Example: values.yaml has `db: {host: pg}`, and secrets.yaml has `db: {password: ENC[…]}`.
//   merged                       db: {host: pg, password: <token of secrets.yaml>}
//   {{ .Values.db.host }}        gives "pg", and nothing is decrypted
//   {{ .Values.db.password }}    throws NeedsDecryption; the file is decrypted, and the second try gives the password

import { Once } from '../../../base/system/once.ts'
import type { Environment, LazySecrets } from '../project.ts'
import type { SecretsFile } from './secrets-file.ts'

/**
 * An environment whose values are merged again whenever one of `files` is decrypted. `compute` must only merge, and
 * must call `current` on each environment that it builds on.
 */
export function withLazySecrets(files: readonly SecretsFile[], compute: () => Environment): Environment {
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

/**
 * The encrypted text of the files that a review could not decrypt and whose keys it cannot see either. Any release of
 * the helmfile may depend on them.
 */
export function unknownSecretsOf(environment: Environment): string[] {
  return secretsFilesOf(environment).flatMap(({ guesser, encrypted }) => (guesser ? encrypted.text : []))
}
