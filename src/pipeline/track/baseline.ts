import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject } from '../../base/json.ts'
import { countAt, uidOf } from './objects.ts'
import type { TrackedResource } from './targets.ts'

/**
 * Whether helm has visibly changed an object since `before`. A workload's generation cannot tell, since an autoscaler
 * raises it too, and the old pods would then be blamed on the new revision.
 */
export function hasBeenChanged(target: TrackedResource, before: JsonObject | undefined, live: JsonObject): boolean {
  if (uidOf(before) !== uidOf(live)) return true
  if (target.hooks.length > 0) return false
  const differs = (...path: string[]): boolean => !isDeepStrictEqual(dig(before, ...path), dig(live, ...path))
  if (target.shape === 'Canary') return differs('status', 'lastTransitionTime')
  if (target.shape === 'custom')
    return countAt(live, 'metadata', 'generation') > countAt(before, 'metadata', 'generation')
  if (target.shape === 'Pod') return differs('spec', 'containers')
  const wasScaled =
    differs('spec', 'replicas') && dig(live, 'spec', 'replicas') === dig(target.body, 'spec', 'replicas')
  return differs('spec', 'template') || wasScaled
}

/** Whether the live spec already says all that the manifest's does. A value that the server rewrites makes it false. */
export function isAlreadyApplied(target: TrackedResource, live: JsonObject): boolean {
  return target.hooks.length === 0 && contains(live.spec, target.body.spec)
}

function contains(live: Json | undefined, wanted: Json | undefined): boolean {
  if (wanted === undefined || wanted === null) return true
  if (Array.isArray(wanted)) {
    const items = Array.isArray(live) ? live : []
    return items.length === wanted.length && wanted.every((item, index) => contains(items[index], item))
  }
  if (isObject(wanted)) return Object.entries(wanted).every(([key, value]) => contains(dig(live, key), value))
  return live === undefined ? !wanted : String(live) === String(wanted)
}
