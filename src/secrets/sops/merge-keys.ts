import { randomUUID } from 'node:crypto'
import { mapScalars } from '../scalars.ts'
import { type EncryptedFile, requireEncrypted } from './encrypted-file.ts'

// sops takes `<<` for a key like any other, and signs it so. A YAML reader would merge it away.

const DISGUISE = `merge-${randomUUID()}`
const MERGE_KEY = /^([ -]*)(?:!!merge )?<<:(?=\s)/gm

/**
 * Has `decrypt` work on the file as sops sees it, and gives its text with the merge keys in place. Undefined if a text
 * in the file only looks like one.
 */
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
