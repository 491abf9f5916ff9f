import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../../base/errors/user-error.ts'
import { dig, isObject, type Json, type JsonObject, textAt } from '../../base/json.ts'
import { ClusterError, hasStatus, ignoreStatus } from './cluster-error.ts'

export type WatchEvent =
  /** A full list: at the start, and whenever the watch cannot resume from its resource version. */
  | { readonly type: 'listed'; readonly objects: readonly JsonObject[] }
  | { readonly type: 'changed' | 'deleted'; readonly object: JsonObject }
  /** What is known may be out of date until `listed` or `resumed`. */
  | { readonly type: 'lost'; readonly reason: string }
  | { readonly type: 'resumed' }

export interface Listing {
  readonly objects: JsonObject[]
  readonly resourceVersion: string
}

export interface WatchSource {
  list(): Promise<Listing>
  /** Opens a watch from a resource version. Each line is one event. */
  changes(resourceVersion: string): Promise<AsyncIterable<string>>
  /** Called when listing is allowed and watching is not, so that we list again and again instead. */
  onPolling(reason: string): void
}

const POLL_MS = 1000

/** Goes on until `signal` aborts. Only a failure of the first list is thrown; any later one is waited out. */
export async function* watchObjects(source: WatchSource, signal: AbortSignal): AsyncGenerator<WatchEvent> {
  let version = ''
  let hasListed = false
  let failures = 0
  while (!signal.aborted) {
    let pauseMs = 50
    try {
      if (!version) {
        // A kind that is not served yet has no objects: its CRD may be on the way.
        const listing = await source.list().catch(ignoreStatus(404))
        hasListed = true
        failures = 0
        version = listing?.resourceVersion ?? ''
        yield { type: 'listed', objects: listing?.objects ?? [] }
      }
      if (version) {
        const changes = await source.changes(version)
        if (failures > 0) yield { type: 'resumed' }
        failures = 0
        yield* readChanges(changes, (seen) => {
          version = seen
        })
      } else pauseMs = POLL_MS
    } catch (error) {
      if (signal.aborted) return
      if (!hasListed) throw error
      if (version && hasStatus(error, 403, 405)) source.onPolling(error.message)
      else if (!hasStatus(error, 410)) yield { type: 'lost', reason: messageOf(error) }
      if (hasStatus(error, 403, 404, 405, 410, 504)) version = ''
      pauseMs = hasStatus(error, 403, 405) ? POLL_MS : Math.min(100 * 2 ** failures++, 2000)
    }
    await sleep(pauseMs, undefined, { signal }).catch(() => {})
  }
}

/** `advance` gets each version as it is seen, so that a broken connection resumes where it broke. */
async function* readChanges(
  lines: AsyncIterable<string>,
  advance: (version: string) => void,
): AsyncGenerator<WatchEvent> {
  for await (const line of lines) {
    const event: Json = JSON.parse(line)
    const type = textAt(event, 'type')
    const object = dig(event, 'object')
    if (!isObject(object)) continue
    if (type === 'ERROR') {
      throw new ClusterError(textAt(object, 'message'), {
        status: Number(object.code),
        reason: textAt(object, 'reason'),
      })
    }
    advance(textAt(object, 'metadata', 'resourceVersion'))
    if (type !== 'BOOKMARK') yield { type: type === 'DELETED' ? 'deleted' : 'changed', object }
  }
}
