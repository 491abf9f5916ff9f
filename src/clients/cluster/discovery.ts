import { dig, type Json, type JsonObject, listAt, textAt } from '../../base/json.ts'
import { ignoreStatus } from './cluster-error.ts'
import type { Transport } from './transport.ts'

/** A kind that the cluster serves. */
export interface ResourceType {
  readonly apiVersion: string
  readonly kind: string
  /** Its name in URLs, such as `deployments`. A subresource is `deployments/scale`. */
  readonly plural: string
  readonly namespaced: boolean
}

export interface Discovery {
  readonly groupVersions: readonly string[]
  readonly types: readonly ResourceType[]
}

const AGGREGATED = ['v2', 'v2beta1']
  .map((version) => `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`)
  .concat('application/json')
  .join(',')

/** Every cluster serves these, so the everyday requests need no discovery first. */
const WELL_KNOWN: Readonly<Record<string, readonly string[]>> = {
  v1: ['ConfigMap', 'Event', 'Namespace', 'PersistentVolumeClaim', 'Pod', 'Secret', 'Service'],
  'apps/v1': ['DaemonSet', 'Deployment', 'ReplicaSet', 'StatefulSet'],
  'batch/v1': ['Job'],
  'coordination.k8s.io/v1': ['Lease'],
}

export function wellKnownType(apiVersion: string, kind: string): ResourceType | undefined {
  if (!Object.hasOwn(WELL_KNOWN, apiVersion) || !WELL_KNOWN[apiVersion]?.includes(kind)) return undefined
  return { apiVersion, kind, plural: `${kind.toLowerCase()}s`, namespaced: kind !== 'Namespace' }
}

export function apiPath(apiVersion: string): string {
  return `${apiVersion === 'v1' ? '/api' : '/apis'}/${apiVersion.split('/').map(encodeURIComponent).join('/')}`
}

/** Two requests; a server too old for aggregated discovery needs one more for each group version. */
export async function discover(transport: Transport): Promise<Discovery> {
  const roots = await Promise.all(['/api', '/apis'].map((path) => transport.json({ path, accept: AGGREGATED })))
  const parts = await Promise.all(
    roots.map((root) => (root.kind === 'APIGroupDiscoveryList' ? fromAggregated(root) : fromLegacy(root, transport))),
  )
  return { groupVersions: parts.flatMap((part) => part.groupVersions), types: parts.flatMap((part) => part.types) }
}

/** What one group version serves right now. */
export async function discoverGroupVersion(
  transport: Transport,
  apiVersion: string,
  retry = true,
): Promise<ResourceType[]> {
  const list = await transport.json({ path: apiPath(apiVersion), retry }).catch(ignoreStatus(404))
  return listAt(list, 'resources').map((resource) => ({
    apiVersion,
    kind: textAt(resource, 'kind'),
    plural: textAt(resource, 'name'),
    namespaced: dig(resource, 'namespaced') === true,
  }))
}

function fromAggregated(root: JsonObject): Discovery {
  const versions = listAt(root, 'items').flatMap((group) =>
    listAt(group, 'versions')
      // An API service that is down is stale, and helm does not see it either.
      .filter((version) => textAt(version, 'freshness') !== 'Stale')
      .map((version) => ({
        apiVersion: [textAt(group, 'metadata', 'name'), textAt(version, 'version')].filter(Boolean).join('/'),
        resources: listAt(version, 'resources'),
      })),
  )
  return {
    groupVersions: versions.map(({ apiVersion }) => apiVersion),
    types: versions.flatMap(({ apiVersion, resources }) =>
      resources.flatMap((one) => aggregatedTypes(apiVersion, one)),
    ),
  }
}

function aggregatedTypes(apiVersion: string, resource: Json): ResourceType[] {
  const name = textAt(resource, 'resource')
  const namespaced = textAt(resource, 'scope') === 'Namespaced'
  return [resource, ...listAt(resource, 'subresources')]
    .map((one) => ({
      apiVersion,
      kind: textAt(one, 'responseKind', 'kind'),
      plural: one === resource ? name : `${name}/${textAt(one, 'subresource')}`,
      namespaced,
    }))
    .filter(({ kind }) => kind)
}

async function fromLegacy(root: JsonObject, transport: Transport): Promise<Discovery> {
  const grouped = listAt(root, 'groups').flatMap((group) => listAt(group, 'versions'))
  const groupVersions = [...listAt(root, 'versions').map(String), ...grouped.map((one) => textAt(one, 'groupVersion'))]
  const lists = await Promise.all(
    groupVersions.map((one) => discoverGroupVersion(transport, one, false).catch(ignoreStatus(403, 500, 503))),
  )
  return { groupVersions, types: lists.flatMap((list) => list ?? []) }
}
