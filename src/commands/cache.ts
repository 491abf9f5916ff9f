import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, UserError } from '../base/errors/user-error.ts'
import { cacheHome } from '../base/system/cache-home.ts'
import { storeRoot } from '../clients/store/layout.ts'
import { listRefs, type StoredRef } from '../clients/store/refs.ts'
import type { Session } from './session.ts'

/** Named one by one, since the cache folder may be one that the user shares with other programs. */
const DISPOSABLE = /^(store|helm-versions|compiled)-v\d+$/

/** Prints the cache folder, and what is stored in it. */
export async function cacheInfo({ runtime, print }: Session): Promise<void> {
  const root = storeRoot(runtime)
  const lines = listRefs(root).map((ref) => `- ${ref.label} (${describeEntry(root, ref)})\n`)
  print(`Cache directory: ${cacheHome(runtime)}\n${lines.sort().join('')}`)
}

/** Empties the store. Programs that `hf init` installed stay. */
export async function cacheCleanup({ runtime, print }: Session): Promise<void> {
  const home = cacheHome(runtime)
  if (!existsSync(home)) return
  print(`Cleaning up cache directory: ${home}\n`)
  for (const name of readdirSync(home).filter((one) => DISPOSABLE.test(one))) {
    try {
      rmSync(join(home, name), { recursive: true, force: true })
    } catch (cause) {
      // Node gives some of these failures no code.
      throw new UserError(`cannot empty the cache: ${messageOf(cause).replace(/^, Unknown error: /, '')}`, { cause })
    }
    print(`- ${name}\n`)
  }
}

function describeEntry(root: string, { part, digest, usedAt }: StoredRef): string {
  const size = statSync(join(root, part, 'blobs', digest), { throwIfNoEntry: false })?.size ?? 0
  return `${part}, ${Math.ceil(size / 1000)} kB, last used ${new Date(usedAt).toISOString().slice(0, 10)}`
}
