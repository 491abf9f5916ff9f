// Deleting a Namespace deletes everything in it, and deleting a CRD deletes every object of its kind. This file asks the
// cluster what those objects are, and finds one that was not going away anyway. An object goes away if this run deletes
// it, or if all of its owners go away: a Pod follows its ReplicaSet, which follows a Deployment of a pruned release.
// A volume claim that a StatefulSet made has no owner, so it remains.

import { dig, type JsonObject, listAt, textAt } from '../../base/json.ts'
import { Once } from '../../base/system/once.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import type { Cluster, Selection } from '../../clients/cluster/cluster.ts'
import { hasStatus, ignoreStatus } from '../../clients/cluster/cluster-error.ts'
import { groupOf, type Resource, type ResourceRef } from '../../manifest/resource.ts'

/** What a run deletes. An object of a cluster-wide kind may be listed with any namespace. */
export interface Removals {
  readonly objects: readonly ResourceRef[]
  /** As `namespace/name`. */
  readonly releases: readonly string[]
}

/** Controllers keep these for other objects, and make them again. */
const DERIVED_KINDS = ['/Event', 'events.k8s.io/Event', '/Endpoints', 'coordination.k8s.io/Lease']
/** Every namespace gets these. */
const AUTOMATIC_OBJECTS = [
  'ServiceAccount/default',
  'ConfigMap/kube-root-ca.crt',
  'ConfigMap/istio-ca-root-cert',
  'ConfigMap/openshift-service-ca.crt',
]
const MAX_REQUESTS_AT_ONCE = 8

export function holdsOthers({ apiVersion, kind }: Pick<ResourceRef, 'apiVersion' | 'kind'>): boolean {
  return ['/Namespace', 'apiextensions.k8s.io/CustomResourceDefinition'].includes(`${groupOf(apiVersion)}/${kind}`)
}

/** Whether deleting a Namespace or CRD would delete such an object. */
export function holds({ kind, name, body }: Resource, object: ResourceRef): boolean {
  if (kind === 'Namespace') return object.namespace === name
  const isOfGroup = groupOf(object.apiVersion) === textAt(body, 'spec', 'group')
  return isOfGroup && object.kind === textAt(body, 'spec', 'names', 'kind')
}

/** Names something live that a Namespace or CRD holds and that outlasts the removals, or what could not be checked. */
export async function remainingIn(holder: Resource, removals: Removals, cluster: Cluster): Promise<string | undefined> {
  const unreadable: string[] = []
  const lists = await mapInParallel(await selectionsIn(holder, cluster), MAX_REQUESTS_AT_ONCE, (selection) =>
    cluster.list(selection, { metadataOnly: true }).catch((error) => {
      if (hasStatus(error, 403, 500, 503)) unreadable.push(selection.kind)
      // Some kinds can only be created.
      else if (!hasStatus(error, 404, 405)) throw error
      return []
    }),
  )
  const goesAway = fateOf(removals, cluster)
  for (const object of lists.flat().filter((one) => !isAutomatic(one))) {
    if (!(await goesAway(object))) return `holds ${describe(object)}, which stays`
  }
  const [kind] = unreadable.sort()
  return kind && `may hold objects that stay, since hf cannot list the kind ${kind}`
}

async function selectionsIn(holder: Resource, cluster: Cluster): Promise<Selection[]> {
  const namespace = holder.kind === 'Namespace' ? holder.name : undefined
  const types = (await cluster.resourceTypes()).filter((type) =>
    namespace ? type.namespaced : holds(holder, { ...type, namespace: '', name: '' }),
  )
  // Every version of a kind lists the same objects, and the preferred one comes first.
  const byKind = new Map(types.toReversed().map((type) => [`${groupOf(type.apiVersion)}/${type.kind}`, type]))
  return [...byKind.keys()]
    .sort()
    .flatMap((key) => (DERIVED_KINDS.includes(key) ? [] : (byKind.get(key) ?? [])))
    .map(({ apiVersion, kind }) => ({ apiVersion, kind, namespace }))
}

function fateOf({ objects, releases }: Removals, cluster: Cluster): (object: JsonObject) => Promise<boolean> {
  const owners = new Once<Promise<JsonObject | undefined>>()
  const goesAway = async (object: JsonObject, dependents: readonly string[] = []): Promise<boolean> => {
    const ref = refOf(object)
    const uid = textAt(object, 'metadata', 'uid')
    if (dig(object, 'metadata', 'deletionTimestamp') || objects.some((other) => isSame(ref, other))) return true
    if (releaseStoredIn(object)) return releases.includes(releaseStoredIn(object))
    const references = listAt(object, 'metadata', 'ownerReferences')
    if (references.length === 0 || dependents.includes(uid)) return false
    for (const reference of references) {
      const [apiVersion, kind] = [textAt(reference, 'apiVersion'), textAt(reference, 'kind')]
      const wanted = { apiVersion, kind, name: textAt(reference, 'name'), namespace: ref.namespace }
      const owner = await owners.get(textAt(reference, 'uid'), () =>
        // An owner that cannot be read may stay. It is given as an empty object, which counts as staying.
        cluster.get(wanted, { metadataOnly: true }).catch((error) => ignoreStatus(403)(error) ?? {}),
      )
      if (owner && !(await goesAway({ ...owner, apiVersion, kind }, [...dependents, uid]))) return false
    }
    return true
  }
  return goesAway
}

function isAutomatic(object: JsonObject): boolean {
  const { kind, name } = refOf(object)
  const isToken = textAt(object, 'metadata', 'annotations', 'kubernetes.io/service-account.name') === 'default'
  // An object with no UID is not stored, but computed for each request, as pod metrics are.
  return isToken || AUTOMATIC_OBJECTS.includes(`${kind}/${name}`) || !textAt(object, 'metadata', 'uid')
}

/** Empty unless the object is one of Helm's records. */
function releaseStoredIn(object: JsonObject): string {
  const { namespace, name } = refOf(object)
  return name.startsWith('sh.helm.release.v1.') ? `${namespace}/${textAt(object, 'metadata', 'labels', 'name')}` : ''
}

function describe(object: JsonObject): string {
  const { kind, namespace, name } = refOf(object)
  const release = releaseStoredIn(object)
  return release ? `the release ${release}` : `${kind} ${namespace && `${namespace}/`}${name}`
}

function isSame(live: ResourceRef, other: ResourceRef): boolean {
  const isSameKind = live.kind === other.kind && groupOf(live.apiVersion) === groupOf(other.apiVersion)
  return isSameKind && live.name === other.name && (!live.namespace || live.namespace === other.namespace)
}

function refOf(object: JsonObject): ResourceRef {
  const [namespace, name] = [textAt(object, 'metadata', 'namespace'), textAt(object, 'metadata', 'name')]
  return { apiVersion: textAt(object, 'apiVersion'), kind: textAt(object, 'kind'), namespace, name }
}
