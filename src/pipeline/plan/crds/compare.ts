import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { CRD_KIND } from '../../../manifest/crds.ts'
import { parseIfManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { observe } from '../drift/observe.ts'

/** The server drops a zero, a false or an empty value, except under these keys. */
const KEPT_WHEN_BLANK = /^(default|example|minimum|maximum|(min|max)(Length|Items|Properties)|additionalProperties)$/

/** The CRDs of a file of `crds/`, without what only the server writes. Helm reads none on an upgrade, so a broken file is no obstacle. */
export function crdsIn(text: string): Resource[] {
  return parseIfManifest(text)
    .filter(({ kind }) => kind === CRD_KIND)
    .map((crd) => {
      const { status, metadata, ...body } = crd.body
      const { creationTimestamp, namespace, ...rest } = isObject(metadata) ? metadata : {}
      const spec = /\d{16}/.test(text) ? withNumericBounds(body.spec) : body.spec
      return { ...crd, namespace: '', hooks: [], body: { ...body, metadata: rest, spec } }
    })
}

/**
 * A live CRD in the terms of its file, which it equals unless it is stale. The server adds nothing to `versions`, and
 * replaces that list as a whole, so there a field that the file has dropped counts too.
 */
export function seenCrd(declared: JsonObject, live: JsonObject): JsonObject {
  const seen = observe(declared, live, [])
  const versions = respelled(dig(declared, 'spec', 'versions'), dig(live, 'spec', 'versions'))
  return isObject(seen.spec) ? { ...seen, spec: { ...seen.spec, versions } } : seen
}

/** The versions in which the cluster may still hold objects, and that the new CRD lacks. */
export function droppedVersions(stored: readonly Json[], declared: JsonObject): string[] {
  const kept = listAt(declared, 'spec', 'versions').map((version) => textAt(version, 'name'))
  return stored.map(String).filter((version) => !kept.includes(version))
}

export function hasSameSpec(one: JsonObject | undefined, other: JsonObject | undefined): boolean {
  return isDeepStrictEqual(one?.spec, other?.spec)
}

/** Our reader keeps an integer beyond 2^53 as text, which the server refuses as a bound. It stores those as floats. */
function withNumericBounds(value: Json | undefined, key = ''): Json | undefined {
  if (Array.isArray(value)) return value.map((item) => withNumericBounds(item) ?? null)
  if (isObject(value))
    return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, withNumericBounds(child, name)]))
  return /^(minimum|maximum|multipleOf)$/.test(key) && /^-?\d{16,}$/.test(String(value)) ? Number(value) : value
}

/** `live`, with the blank values of `declared` that the server does not store. */
function respelled(declared: Json | undefined, live: Json | undefined): Json | undefined {
  if (Array.isArray(declared) && Array.isArray(live))
    return live.map((item, index) => respelled(declared[index], item) ?? null)
  if (!isObject(declared) || !isObject(live)) return live
  const dropped = Object.entries(declared).filter(
    ([key, value]) => value === null || (isDroppable(key, value) && !KEPT_WHEN_BLANK.test(key)),
  )
  const kept = Object.entries(live).map(([key, value]) => [key, respelled(dig(declared, key), value)])
  return { ...Object.fromEntries(dropped), ...Object.fromEntries(kept) }
}

/** An empty map means something elsewhere, as in `subresources: {status: {}}`. */
function isDroppable(key: string, value: Json | undefined): boolean {
  if (isObject(value)) return key === 'properties' && Object.keys(value).length === 0
  return Array.isArray(value) ? value.length === 0 : !value
}
