import type { ValuePath } from '../../lang/values/path.ts'
import { Pattern } from '../../lang/values/regex.ts'
import type { Scalar } from '../scalars.ts'
import type { EncryptedFile } from './encrypted-file.ts'

/** Whether sops encrypts the value under a path of keys. A file should have one rule; of several, this picks as sops does. */
export function encryptionRule(metadata: EncryptedFile['metadata']): (keys: readonly string[]) => boolean {
  const bySuffix = (suffix: unknown) => (key: string) => key.endsWith(String(suffix))
  const byPattern = (source: unknown): ((key: string) => boolean) => {
    const pattern = Pattern.compile(String(source))
    return (key) => pattern.findAll(key, 1).length > 0
  }
  const only = (matches: (key: string) => boolean) => (keys: readonly string[]) => keys.some(matches)
  const allBut = (matches: (key: string) => boolean) => (keys: readonly string[]) => !keys.some(matches)
  if (metadata.encrypted_regex) return only(byPattern(metadata.encrypted_regex))
  if (metadata.unencrypted_regex) return allBut(byPattern(metadata.unencrypted_regex))
  if (metadata.encrypted_suffix) return only(bySuffix(metadata.encrypted_suffix))
  return allBut(bySuffix(metadata.unencrypted_suffix || '_unencrypted'))
}

/** A test for plain values that sops would have encrypted, so that somebody must have typed them in. It needs no key. */
export function typedInTest({ metadata }: EncryptedFile): (scalar: Scalar, path: ValuePath) => boolean {
  if (metadata.encrypted_comment_regex || metadata.unencrypted_comment_regex) return () => false
  const isEncrypted = encryptionRule(metadata)
  return (scalar, path) =>
    scalar !== '' && !String(scalar).startsWith('ENC[') && isEncrypted(path.filter((step) => typeof step === 'string'))
}
