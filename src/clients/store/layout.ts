import { join } from 'node:path'
import { cacheHome } from '../../base/system/cache-home.ts'
import type { Runtime } from '../../base/system/runtime.ts'

/** Whatever was fetched with a credential is private, and lies apart so that a shared cache can leave it out. */
export type Part = 'public' | 'private'

export const PARTS: readonly Part[] = ['public', 'private']

export const STORE_FORMAT = 'store-v1'

/**
 * Holds `PART/blobs/<sha256 of the content>` and `PART/refs/<sha256 of the key>`, which names a blob and whose file
 * time is its last use. Beside the parts lie `locks/`, `drafts/` and `notes/`, which never leave the machine.
 */
export function storeRoot(runtime: Pick<Runtime, 'cwd' | 'env'>): string {
  return join(cacheHome(runtime), STORE_FORMAT)
}
