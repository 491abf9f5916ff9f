/**
 * Helm patches an object by comparing the last deployed revision with the next. A failed revision in between is not
 * looked at, so a field that only it had stays for ever. For a custom resource Helm does not look at the live object
 * either, so even a value that the failed revision changed stays.
 *
 * With `env: [A]` deployed, `env: [A, B]` failed and `env: [A]` next, the patch is empty and the live object keeps B.
 * Here the four are walked side by side, and B is dropped because the live object still has it as the failed revision
 * declared it. What somebody else has changed since is left alone.
 */
import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject } from '../../../base/json.ts'
import { childrenOf, isBlank, isContainer } from '../../../manifest/fields.ts'
import { identityIn } from '../drift/items.ts'
import { observe, withEncodedData } from '../drift/observe.ts'

export interface Versions<T = JsonObject> {
  readonly live: T
  readonly failed: T
  readonly next: T
  /** Before helm runs, the revision that it compares with: what that has too is left to helm. */
  readonly base?: T | undefined
}

/** One place in each version. `seen` is the live value in the failed revision's terms, without the server's defaults. */
interface FieldVersions extends Versions<Json | undefined> {
  readonly seen: Json | undefined
  readonly path: string
}

/** Others write to these maps as well, so they are never dropped whole. */
const SHARED_MAP = /\.(labels|annotations)$|^\.data$/
const NOT_OURS = /^\.(status|apiVersion)$|^\.metadata\.(?!labels|annotations|finalizers)|\/managed-by"\]$/

/** The live object without what only the failed revision added. With `restores`, what it changed is put right too. */
export function withoutLeftovers({ live, failed, next, base }: Versions, restores: boolean): JsonObject {
  const declared = withEncodedData(failed)
  const root = {
    live,
    failed: declared,
    seen: observe(declared, live, []),
    next: withEncodedData(next),
    base: base && withEncodedData(base),
    path: '',
  }
  return cleaned(root, restores) as JsonObject
}

function cleaned(place: FieldVersions, restores: boolean): Json | undefined {
  const { live, failed, seen, next, base, path } = place
  if (isDeepStrictEqual(failed, next) || NOT_OURS.test(path)) return live
  if (isAbsent(failed)) return restores && isAbsent(live) && !isBlank(next) ? next : live
  if (isAbsent(live)) return live
  if (isObject(live) && isObject(failed) && (isObject(next) || SHARED_MAP.test(path)))
    return cleanedMap(place, restores)
  const items = Array.isArray(live) && Array.isArray(next) ? cleanedList(place, restores) : undefined
  if (items) return items
  if (!isDeepStrictEqual(seen, failed)) return live
  if (!isAbsent(next)) return restores ? next : live
  return isAbsent(base) && !(isContainer(failed) && isBlank(failed)) ? undefined : live
}

function cleanedMap(place: FieldVersions, restores: boolean): JsonObject {
  const steps = new Map([...childrenOf(place.live), ...childrenOf(place.next)].map(({ key, step }) => [`${key}`, step]))
  const entries = [...steps].flatMap(([key, step]) => {
    const value = cleaned(
      below(place, step, (side) => dig(side, key)),
      restores,
    )
    return value === undefined ? [] : [[key, value] as const]
  })
  return Object.fromEntries(entries)
}

/** Undefined for a list whose items cannot be told apart. That is one value, which a patch replaces whole. */
function cleanedList(place: FieldVersions, restores: boolean): Json[] | undefined {
  const itemsOf = (side: Json | undefined): readonly Json[] => (Array.isArray(side) ? side : [])
  const [live, failed, next] = [itemsOf(place.live), itemsOf(place.failed), itemsOf(place.next)]
  const identity = identityIn(failed)
  const isDistinct = (items: readonly Json[]): boolean =>
    new Set(items.map((item) => identity?.(item)).filter(Boolean)).size === items.length
  if (!identity || !isDistinct(live) || !isDistinct(next)) return undefined
  return [...new Set([...live, ...next].map(identity))].flatMap((name) => {
    const itemIn = (side: Json | undefined): Json | undefined => itemsOf(side).find((item) => identity(item) === name)
    const item = cleaned(below(place, `[${name}]`, itemIn), restores)
    return item === undefined ? [] : [item]
  })
}

function below(place: FieldVersions, step: string, child: (side: Json | undefined) => Json | undefined): FieldVersions {
  const { live, failed, seen, next, base, path } = place
  return {
    live: child(live),
    failed: child(failed),
    seen: child(seen),
    next: child(next),
    base: child(base),
    path: path + step,
  }
}

function isAbsent(value: Json | undefined): value is undefined | null {
  return value === undefined || value === null
}
