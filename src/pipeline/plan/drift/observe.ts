import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject } from '../../../base/json.ts'
import { isBlank, isContainer } from '../../../manifest/fields.ts'
import { isSameAmount } from '../../../manifest/quantity.ts'
import { identityIn } from './items.ts'
import { isHelmsAlone, isSetByHand, type Owners, ownersOf, ownersOfItem, ownersOfKey } from './owners.ts'

/** What the server, a controller or kubectl's own bookkeeping writes, whatever the chart says. */
const NOT_THE_CHARTS = [
  /^\.(apiVersion|status)$/,
  /^\.metadata\.(?!labels|annotations)/,
  /\.(caBundle|creationTimestamp|clusterIPs|healthCheckNodePort)$/,
  /\.annotations\.(kubectl\.kubernetes\.io\/(restartedAt|last-applied-configuration)|kubernetes\.io\/change-cause)$/,
  /\.annotations\.(deployment\.kubernetes\.io\/revision|meta\.helm\.sh\/.*)$/,
  /^\.metadata\.labels\.app\.kubernetes\.io\/managed-by$/,
]
const ALLOCATED = /\.(nodePort|clusterIP|targetPort|volumeName)$/

/**
 * A live object in the terms of its manifest. It equals the manifest unless somebody changed or removed a field that
 * the manifest sets, or added one by hand. Defaults, and whatever a controller or webhook added, are left out.
 */
export function observe(declared: JsonObject, live: JsonObject, owners = ownersOf(live)): JsonObject {
  return seenMap(declared, live, owners, '')
}

/** A Secret as the server stores it. */
export function withEncodedData(body: JsonObject): JsonObject {
  const { stringData, ...rest } = body
  if (body.kind !== 'Secret' || !isObject(stringData)) return body
  const encoded = Object.entries(stringData).map(([key, text]) => [
    key,
    Buffer.from(String(text ?? '')).toString('base64'),
  ])
  return { ...rest, data: { ...(isObject(body.data) ? body.data : {}), ...Object.fromEntries(encoded) } }
}

function seen(declared: Json | undefined, live: Json | undefined, owners: Owners, path: string): Json | undefined {
  if (NOT_THE_CHARTS.some((pattern) => pattern.test(path))) return declared
  if (live === undefined || live === null) return isBlank(declared) ? declared : undefined
  if (isUnset(declared, path)) return addedByHand(live, owners, path) ?? declared
  if (isObject(declared) && isObject(live)) return seenMap(declared, live, owners, path)
  if (Array.isArray(declared) && Array.isArray(live)) return seenList(declared, live, owners, path)
  const isSame = !isContainer(live) && (String(declared) === String(live) || isSameAmount(path, declared, live))
  return isSame || isHelmsAlone(owners) ? declared : live
}

function isUnset(declared: Json | undefined, path: string): boolean {
  if (Array.isArray(declared)) return declared.length === 0
  return declared === undefined || declared === null || declared === '' || (declared === 0 && ALLOCATED.test(path))
}

function addedByHand(live: Json, owners: Owners, path: string): Json | undefined {
  if (!isSetByHand(owners) || ALLOCATED.test(path)) return undefined
  if (!isContainer(live)) return live
  const part = isObject(live) ? seenMap({}, live, owners, path) : itemsByHand(live as readonly Json[], owners)
  return Object.keys(part).length > 0 ? part : undefined
}

function itemsByHand(items: readonly Json[], owners: Owners): Json[] {
  return items.filter((item) => isSetByHand(ownersOfItem(owners, item)))
}

function seenMap(declared: JsonObject, live: JsonObject, owners: Owners, path: string): JsonObject {
  const entries = [...new Set([...Object.keys(declared), ...Object.keys(live)])].flatMap((key) => {
    const value = seen(dig(declared, key), dig(live, key), ownersOfKey(owners, key), `${path}.${key}`)
    return value === undefined ? [] : [[key, value] as const]
  })
  return Object.fromEntries(entries)
}

function seenList(declared: readonly Json[], live: readonly Json[], owners: Owners, path: string): Json {
  const seenItem = (item: Json | undefined, found: Json): Json =>
    seen(item, found, ownersOfItem(owners, found), `${path}[]`) ?? found
  const identity = identityIn(declared)
  if (identity) {
    const byIdentity = new Map(live.map((item) => [identity(item), item]))
    const matched = declared.flatMap((item) => {
      const found = byIdentity.get(identity(item))
      return found === undefined ? [] : [seenItem(item, found)]
    })
    const known = new Set(declared.map(identity))
    const others = live.filter((item) => !known.has(identity(item)))
    return [...matched, ...itemsByHand(others, owners)]
  }
  if (declared.length === live.length) return live.map((found, index) => seenItem(declared[index], found))
  const hasAll = declared.every((item) => live.some((found) => isDeepStrictEqual(seen(item, found, [], path), item)))
  return hasAll && isHelmsAlone(owners) ? declared : live
}
