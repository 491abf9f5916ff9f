import { join } from 'node:path'
import { messageOf } from '../../base/errors/user-error.ts'
import { digestOf } from '../../base/system/digest.ts'
import type { Log, Runtime } from '../../base/system/runtime.ts'
import { PARTS, type Part, STORE_FORMAT, storeRoot } from '../../clients/store/layout.ts'
import { ageOut, DAY_MS, listRefs } from '../../clients/store/refs.ts'
import { within } from './within.ts'

/** Any pull request can read the Actions cache, so `all` must be asked for. */
export type CacheMode = 'public' | 'all'

/** The calls of `@actions/cache` that are used. */
export type CacheService = Pick<typeof import('@actions/cache'), 'isFeatureAvailable' | 'restoreCache' | 'saveCache'>

/** The toolkit sets no limit on an upload, and waits a quarter of an hour for a service that stays silent. */
const RESTORE_MINUTES = 3
const SAVE_MINUTES = 5

interface Restored {
  readonly root: string
  readonly mode: CacheMode
  readonly prefix: string
  /** Empty after a miss. */
  readonly key: string
}

/**
 * Restores the store, and gives the state that `saveStore` needs; empty if there is nothing to save to. Jobs with the
 * same `purpose` prefer each other's entries, and fall back on the newest of any job.
 */
export async function restoreStore(
  runtime: Pick<Runtime, 'cwd' | 'env' | 'log'>,
  mode: CacheMode,
  purpose: unknown,
  service?: CacheService,
): Promise<string> {
  const root = storeRoot(runtime)
  const family = `hf-${STORE_FORMAT}-${mode}-`
  const prefix = `${family}${digestOf([purpose]).slice(0, 12)}-`
  let key = ''
  try {
    const cache = service ?? (await import('@actions/cache'))
    if (!cache.isFeatureAvailable()) return ''
    key = (await within(RESTORE_MINUTES, cache.restoreCache(pathsOf(root, mode), prefix, [prefix, family]))) ?? ''
    runtime.log.info(key ? `Restored charts from the cache ${key}` : 'No charts are cached yet')
  } catch (error) {
    runtime.log.warn(`cannot restore the chart cache: ${messageOf(error)}`)
  }
  return JSON.stringify({ root, mode, prefix, key } satisfies Restored)
}

/** Saves the store if it differs from what was restored. It never fails. */
export async function saveStore({ log }: { readonly log: Log }, state: string, service?: CacheService): Promise<void> {
  if (state === '') return
  try {
    const { root, mode, prefix, key }: Restored = JSON.parse(state)
    ageOut(root)
    // The week of each entry's last use is part of the comparison. Otherwise that time would never be saved, and an
    // entry in daily use would look unused to later jobs.
    const entries = listRefs(root, partsOf(mode)).map((ref) => [
      ref.name,
      ref.digest,
      Math.floor(ref.usedAt / (7 * DAY_MS)),
    ])
    const fingerprint = digestOf(entries)
    if (entries.length === 0 || key.endsWith(fingerprint)) return log.info('The chart cache has not changed')
    const cache = service ?? (await import('@actions/cache'))
    if (await within(SAVE_MINUTES, upload(cache, pathsOf(root, mode), prefix + fingerprint)))
      log.info(`Saved ${entries.length} charts and modules to the cache ${prefix}${fingerprint}`)
    // The toolkit says that another job is saving the cache also when the cache service is down.
    else log.info('The charts were not saved: another job is saving them, or the cache service has failed')
  } catch (error) {
    log.warn(`cannot save the chart cache: ${messageOf(error)}`)
  }
}

/** The toolkit logs its own failures. With the first version of the service it gives an ID even if the upload failed. */
async function upload(cache: CacheService, paths: string[], key: string): Promise<boolean> {
  if ((await cache.saveCache(paths, key)) === -1) return false
  return (await cache.restoreCache(paths, key, [], { lookupOnly: true })) === key
}

function partsOf(mode: CacheMode): readonly Part[] {
  return mode === 'all' ? PARTS : ['public']
}

function pathsOf(root: string, mode: CacheMode): string[] {
  return partsOf(mode).map((part) => join(root, part))
}
