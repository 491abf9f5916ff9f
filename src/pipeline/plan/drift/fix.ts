import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { hasStatus } from '../../../clients/cluster/cluster-error.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { identityIn } from './items.ts'
import { observe } from './observe.ts'
import { isHelm } from './owners.ts'

export interface DriftFixing {
  readonly cluster: Cluster
  readonly name: string
  readonly namespace: string
  /** Helm 4 applied the release on the server. */
  readonly serverSide: boolean
}

const OUR_MANAGER = 'hf-mend'
const MAX_TRIES = 5

/** Puts an object back as its manifest has it, and keeps what the server and controllers added. */
export async function fixObject(declared: Resource, fixing: DriftFixing): Promise<void> {
  const { cluster, namespace } = fixing
  const ref = { ...declared, namespace: declared.namespace || namespace }
  await despiteConflicts(async () => {
    const live = await cluster.get(ref)
    if (!live) return recreate(declared.body, fixing)
    await cluster.update(restored(declared.body, live), { fieldManager: OUR_MANAGER })
  })
  await despiteConflicts(async () => {
    const live = await cluster.get(ref)
    const managedFields = live && handedToHelm(listAt(live, 'metadata', 'managedFields').filter(isObject))
    if (!managedFields) return
    const resourceVersion = textAt(live, 'metadata', 'resourceVersion')
    await cluster.patch(ref, { metadata: { resourceVersion, managedFields } })
  })
}

/** The live object with its drift undone. */
export function restored(declared: JsonObject, live: JsonObject): JsonObject {
  return undo(declared, observe(declared, live), live) as JsonObject
}

function undo(declared: Json | undefined, seen: Json | undefined, live: Json | undefined): Json | undefined {
  if (isDeepStrictEqual(declared, seen)) return live
  if (isObject(seen) && isObject(live) && (isObject(declared) || declared === undefined || declared === null)) {
    const keys = new Set([...Object.keys(live), ...Object.keys(declared ?? {})])
    const entries = [...keys]
      .map((key) => [key, undo(dig(declared, key), dig(seen, key), dig(live, key))] as const)
      .filter(([, value]) => value !== undefined)
    return entries.length > 0 || declared ? Object.fromEntries(entries) : undefined
  }
  if (!Array.isArray(seen) || !Array.isArray(live)) return declared
  const wanted: readonly Json[] = Array.isArray(declared) ? declared : []
  const identity = identityIn(wanted.length > 0 ? wanted : live)
  if (!identity) return declared
  const like = (items: readonly Json[], item: Json): Json | undefined =>
    items.find((other) => identity(other) === identity(item))
  // The order of init containers matters, so what is still there keeps its place.
  const items = live.flatMap((item): Json[] => {
    const fixed =
      like(seen, item) === undefined ? item : like(wanted, item) && undo(like(wanted, item), like(seen, item), item)
    return fixed === undefined ? [] : [fixed]
  })
  for (const [index, item] of wanted.entries()) if (like(live, item) === undefined) items.splice(index, 0, item)
  return items
}

/** With the marks by which Helm knows its own objects. */
async function recreate(body: JsonObject, { cluster, name, namespace, serverSide }: DriftFixing): Promise<void> {
  const marks = {
    labels: { 'app.kubernetes.io/managed-by': 'Helm' },
    annotations: { 'meta.helm.sh/release-name': name, 'meta.helm.sh/release-namespace': namespace },
  }
  const marked = merged(body, { metadata: marks })
  const options = { namespace, fieldManager: 'helm' }
  await (serverSide ? cluster.apply(marked, options) : cluster.create(marked, options))
}

/**
 * Helm 4 would be refused with a conflict when it next changes a field that the drift fix has come to own, so the
 * fields are given back to helm.
 */
function handedToHelm(entries: readonly JsonObject[]): JsonObject[] | undefined {
  const ours = entries.find(({ manager }) => manager === OUR_MANAGER)
  if (!ours) return undefined
  const helms = entries.filter((entry) => isHelm(textAt(entry, 'manager')) && !entry.subresource)
  const heir = helms.find(({ operation }) => operation === 'Apply') ?? helms[0]
  if (!heir) return entries.map((entry) => (entry === ours ? { ...entry, manager: 'helm', operation: 'Apply' } : entry))
  return entries
    .filter((entry) => entry !== ours)
    .map((entry) => (entry === heir ? merged(entry, { fieldsV1: ours.fieldsV1 }) : entry))
}

function merged(lower: JsonObject, upper: JsonObject): JsonObject {
  const entries = Object.entries(upper).map(([key, value]) => {
    const below = dig(lower, key)
    return [key, isObject(below) && isObject(value) ? merged(below, value) : value]
  })
  return { ...lower, ...Object.fromEntries(entries) }
}

/** Controllers write an object's status at any time, also between our read and our write. */
async function despiteConflicts(work: () => Promise<void>, tries = MAX_TRIES): Promise<void> {
  try {
    await work()
  } catch (error) {
    if (tries <= 1 || !hasStatus(error, 409)) throw error
    await despiteConflicts(work, tries - 1)
  }
}
