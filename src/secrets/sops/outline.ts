import type { SourceFile } from '../../base/errors/source.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { mapScalars } from '../scalars.ts'
import { requireEncrypted, usesOtherBackend, writePlain } from './encrypted-file.ts'

/**
 * The text that decrypting a secrets file would give, but with `token` for every value. Undefined where the keys
 * cannot be told without decrypting. It fails for a file that no key would open.
 */
export function outlineOf(file: SourceFile, token: string, env: Variables): string | undefined {
  if (usesOtherBackend(env)) return undefined
  const { format, tree, hasMoreDocuments } = requireEncrypted(file)
  if ((format !== 'yaml' && format !== 'json') || hasMoreDocuments) return undefined
  const outline = mapScalars(tree, () => token)
  return writePlain(outline, format)
}
