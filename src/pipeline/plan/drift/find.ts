// Drift is what somebody changed in a live object since helm deployed it. A live object always differs from its
// manifest, since the server adds defaults and controllers add fields. So it is first reduced to the fields that the
// manifest sets or that a person added (`observe.ts`), and only then compared. Two differences are still no drift:
// replicas that an autoscaler sets, and fields that the server drops, which a dry run shows.
//
// Example: the manifest has `replicas: 2` and `image: shop:1`. The live object has `replicas: 5`, `image: shop:2` and a
// default `dnsPolicy`. With an autoscaler on it, only the image has drifted.

import { isDeepStrictEqual } from 'node:util'
import { dig, isObject, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { hasStatus, ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { fieldChanges } from '../../../manifest/fields.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { restored } from './fix.ts'
import { observe, withEncodedData } from './observe.ts'

export interface Drifted {
  /** Its manifest, but for the fields that are a controller's or that the server drops. */
  readonly declared: Resource
  /** The live object in the same terms. Unset: it was deleted. */
  readonly seen: JsonObject | undefined
}

export interface Drift {
  readonly drifted: readonly Drifted[]
  /** The objects that RBAC keeps from us. */
  readonly unreadable: readonly Resource[]
}

const READS_AT_ONCE = 8

/** Compares the objects of a manifest with the live ones. It needs no permission but to read them. */
export async function findDrift(resources: readonly Resource[], cluster: Cluster, namespace: string): Promise<Drift> {
  const unreadable = new Set<Resource>()
  const found = await mapInParallel(resources, READS_AT_ONCE, (resource) =>
    driftOf(resource, cluster, resource.namespace || namespace).catch((error) => {
      if (!hasStatus(error, 403)) throw error
      unreadable.add(resource)
      return undefined
    }),
  )
  return {
    drifted: found.filter((one) => one !== undefined),
    unreadable: resources.filter((resource) => unreadable.has(resource)),
  }
}

async function driftOf(resource: Resource, cluster: Cluster, namespace: string): Promise<Drifted | undefined> {
  const live = await cluster.get({ ...resource, namespace })
  if (!live) {
    const expires = dig(resource.body, 'spec', 'ttlSecondsAfterFinished') !== undefined
    return expires ? undefined : { declared: resource, seen: undefined }
  }
  const { rules: _filledByTheServer, ...aggregated } = resource.body
  let body = withEncodedData(resource.body.aggregationRule ? aggregated : resource.body)
  const differences = (): ReturnType<typeof fieldChanges> => fieldChanges(observe(body, live), body)
  if (differences().length === 0) return undefined

  if (differences().some(({ path }) => path === '.spec.replicas') && (await isAutoscaled(live, cluster))) {
    body = { ...body, spec: { ...(isObject(body.spec) ? body.spec : {}), replicas: dig(live, 'spec', 'replicas') } }
  }
  if (differences().some(({ before }) => before === undefined)) body = await asStored(body, live, cluster)
  const seen = observe(body, live)
  return isDeepStrictEqual(seen, body) ? undefined : { declared: { ...resource, body }, seen }
}

async function isAutoscaled(live: JsonObject, cluster: Cluster): Promise<boolean> {
  const scalesIt = (entry: JsonObject): boolean =>
    entry.subresource === 'scale' && /controller-manager|keda|autoscal/.test(textAt(entry, 'manager'))
  if (listAt(live, 'metadata', 'managedFields').filter(isObject).some(scalesIt)) return true
  // An autoscaler leaves alone what was scaled to zero.
  if (dig(live, 'spec', 'replicas') === 0) return false
  const namespace = textAt(live, 'metadata', 'namespace')
  const scalers = await cluster
    .list({ apiVersion: 'autoscaling/v2', kind: 'HorizontalPodAutoscaler', namespace })
    .catch(ignoreStatus(403, 404))
  return (scalers ?? []).some(
    (scaler) =>
      textAt(scaler, 'spec', 'scaleTargetRef', 'kind') === live.kind &&
      textAt(scaler, 'spec', 'scaleTargetRef', 'name') === textAt(live, 'metadata', 'name'),
  )
}

/** A missing field was removed, or is one that the server does not know. A dry run tells which, where RBAC allows one. */
async function asStored(body: JsonObject, live: JsonObject, cluster: Cluster): Promise<JsonObject> {
  const stored = await cluster
    .update(restored(body, live), { dryRun: true, fieldManager: 'helm' })
    .catch(ignoreStatus(400, 403, 404, 409, 422))
  return stored ? observe(body, stored) : body
}
