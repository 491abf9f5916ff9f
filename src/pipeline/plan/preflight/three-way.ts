/**
 * Without server-side apply, helm patches an object with what differs between its last manifest, its next one and the
 * live object. This works out the object that results. With the last manifest `{a: 1, b: 1}`, the next one `{a: 2}` and
 * the live object `{a: 1, b: 1, c: 1}`, that is `{a: 2, c: 1}`: `b` was helm's and goes, and `c` is somebody else's.
 */
import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject } from '../../../base/json.ts'
import { identityIn } from '../drift/items.ts'

export function threeWayMerge(
  last: Json | undefined,
  next: Json | undefined,
  live: Json | undefined,
): Json | undefined {
  if (next === undefined) return last === undefined ? live : undefined
  if (isObject(next) && isObject(live)) {
    const keys = [...new Set([...Object.keys(live), ...Object.keys(next)])]
    return Object.fromEntries(keys.map((key) => [key, threeWayMerge(dig(last, key), dig(next, key), dig(live, key))]))
  }
  const identity = Array.isArray(next) && Array.isArray(live) ? identityIn(next) : undefined
  if (!identity || !Array.isArray(next) || !Array.isArray(live)) return next
  const like = (items: Json | undefined, item: Json): Json | undefined =>
    Array.isArray(items) ? items.find((other) => identity(other) === identity(item)) : undefined
  return [
    ...next.map((item) => threeWayMerge(like(last, item), item, like(live, item)) ?? null),
    ...live.filter((item) => identity(item) !== '' && like(next, item) === undefined && like(last, item) === undefined),
  ]
}

/** The JSON merge patch that turns `from` into `to`. */
export function mergePatch(from: JsonObject, to: JsonObject): JsonObject {
  const entries = [...new Set([...Object.keys(from), ...Object.keys(to)])].flatMap((key): [string, Json][] => {
    const [old, fresh] = [dig(from, key), dig(to, key)]
    if (isDeepStrictEqual(old, fresh)) return []
    return [[key, isObject(old) && isObject(fresh) ? mergePatch(old, fresh) : (fresh ?? null)]]
  })
  return Object.fromEntries(entries)
}
