/**
 * sops treats `<<` as an ordinary key, and it is part of the path with which each value below it is authenticated. A YAML
 * reader would merge it away, and those values would not decrypt. So `<<:` is renamed to `merge-UUID:` before the file is
 * read, and named back in the decrypted text.
 */

import { randomUUID } from 'node:crypto'
import { mapScalars } from '../scalars.ts'
import { type EncryptedFile, requireEncrypted } from './encrypted-file.ts'

const DISGUISE = `merge-${randomUUID()}`
const MERGE_KEY = /^([ -]*)(?:!!merge )?<<:(?=\s)/gm

/** The decrypted text. Undefined if a `<<:` turned out to be inside a string, which the renaming would have changed. */
export function withMergeKeys(
  encrypted: EncryptedFile,
  decrypt: (signed: EncryptedFile) => string,
): string | undefined {
  const { file, format } = encrypted
  const text = format === 'yaml' ? file.text.replace(MERGE_KEY, `$1${DISGUISE}:`) : file.text
  if (text === file.text) return decrypt(encrypted)
  const signed = requireEncrypted({ ...file, text }, format)
  let isMistaken = false
  mapScalars(signed.tree, (scalar) => {
    isMistaken ||= String(scalar).includes(DISGUISE)
    return null
  })
  return isMistaken ? undefined : decrypt(signed).replaceAll(DISGUISE, '<<')
}

/** A key of the tree that `withMergeKeys` hands out, as the file has it. */
export function writtenKey(key: string): string {
  return key === DISGUISE ? '<<' : key
}
