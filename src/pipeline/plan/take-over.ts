import { dig, isObject, type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Resource } from '../../manifest/resource.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import { observe } from './drift/observe.ts'
import { isHelm, type Owners } from './drift/owners.ts'
import { holderName, ownerOf, readLive } from './holders.ts'

export interface TakenOver {
  /** The live object, reduced to the fields that the deploy sets or removes. */
  readonly before: Resource
  /** `namespace/name` of the release that it is taken from, or empty. */
  readonly from: string
}

/** For an object that is new to a release with `takeOwnership`. Undefined where the cluster has none of that name. */
export async function takenOver(declared: Resource, located: ClusterRelease): Promise<TakenOver | undefined> {
  const live = await readLive(declared, located, { metadataOnly: false })
  if (!live) return undefined
  const replaced = located.helm.version.major === 4 && located.settings.serverSide !== 'false'
  const body = observe(declared.body, inTermsOf(declared.body, live.body), replaced ? appliedByHelm(live.body) : [])
  const owner = ownerOf(live)
  return { before: { ...declared, body }, from: owner === holderName(located) ? '' : owner }
}

/**
 * Every release applies as the same field manager, so a server-side apply removes the fields that only the former
 * release set. `observe` shows undeclared fields only if a person set them, hence the other name.
 */
function appliedByHelm(live: JsonObject): Owners {
  return listAt(live, 'metadata', 'managedFields').flatMap((entry) => {
    const fields = dig(entry, 'fieldsV1')
    const isApplied = isHelm(textAt(entry, 'manager')) && textAt(entry, 'operation') === 'Apply'
    return isApplied && isObject(fields) ? { manager: 'kubectl', fields } : []
  })
}

/** The server keeps all of a Secret under `data`, also what a manifest gives as `stringData`. */
function inTermsOf({ kind, stringData }: JsonObject, live: JsonObject): JsonObject {
  if (kind !== 'Secret' || !isObject(stringData) || !isObject(live.data)) return live
  const entries = Object.entries(live.data)
  const isText = (key: string): boolean => Object.hasOwn(stringData, key)
  const decoded = entries.map(([key, value]) => [key, Buffer.from(String(value), 'base64').toString()] as const)
  return {
    ...live,
    data: Object.fromEntries(entries.filter(([key]) => !isText(key))),
    stringData: Object.fromEntries(decoded.filter(([key]) => isText(key))),
  }
}
