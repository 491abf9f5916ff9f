import { UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type JsonObject, listAt, textAt } from '../../base/json.ts'
import { lazy } from '../../base/system/once.ts'
import type { ResourceRef } from '../../manifest/resource.ts'
import type { Cluster } from './cluster.ts'
import { ignoreStatus } from './cluster-error.ts'
import { lastWriteOf } from './last-write.ts'
import { decodeRelease, type ReleaseContent } from './release-content.ts'

export interface ReleaseName {
  /** Empty: the context's. */
  readonly namespace: string
  readonly name: string
}

const STATUSES = [
  'deployed',
  'superseded',
  'failed',
  'pending-install',
  'pending-upgrade',
  'pending-rollback',
  'uninstalling',
  'uninstalled',
  'unknown',
] as const

export type ReleaseStatus = (typeof STATUSES)[number]

/** One revision of a release, as its labels tell it. */
export interface DeployedRelease extends ReleaseName {
  readonly revision: number
  /** `uninstalled` is what `helm uninstall --keep-history` leaves. */
  readonly status: ReleaseStatus
  /** Without Helm's own. */
  readonly labels: Readonly<Record<string, string>>
  /** Those of its record. Helm writes none, and copies none to the next revision. */
  readonly annotations?: Readonly<Record<string, string>>
  /** When helm last wrote its record, by the server's clock. */
  readonly modified: Date
  /** When its record was made, by the server's clock. Unset where only helm can read the record. */
  readonly created?: Date | undefined
  /** Whether hf gave a label its value afterwards, in place of the one that the revision was made with. */
  readonly wasRelabelled?: ((label: string) => boolean) | undefined
  /** On a latest revision that is not `deployed`: the newest one that is. */
  readonly lastDeployed?: DeployedRelease | undefined
  /** Downloads and decodes the revision, on the first call only. A run that finds nothing changed never calls it. */
  content(): Promise<ReleaseContent>
}

const HELM_LABELS = ['name', 'owner', 'status', 'version', 'createdAt', 'modifiedAt']
/** With more namespaces than this, one list over the whole cluster is tried first. */
const FEW_NAMESPACES = 8
/** More names than this would make the URL too long for some proxies. */
const FEW_NAMES = 60

/** False for a HELM_DRIVER that keeps releases outside the cluster's API: ask `helm get` then. */
export function canReadReleases({ helmDriver }: Pick<Cluster, 'helmDriver'>): boolean {
  return /^(secrets?|configmaps?|)$/.test(helmDriver)
}

/** The latest revision of each wanted release, in the same order; undefined where it is not installed. */
export async function readReleases(
  cluster: Cluster,
  wanted: readonly ReleaseName[],
): Promise<(DeployedRelease | undefined)[]> {
  const names = wanted.map(({ namespace, name }) => ({ namespace: namespace || cluster.defaultNamespace, name }))
  const revisions = await revisionsOf(cluster, names, 'status!=superseded')
  const current = latestOfEach(revisions)
  // Where somebody has deleted the newest record, helm carries on from a superseded one.
  const others = names.filter((name) => (current.get(keyOf(name))?.status ?? 'failed') === 'failed')
  const latest = latestOfEach([...revisions, ...(await revisionsOf(cluster, others, 'status=superseded'))])
  return names.map((name) => latest.get(keyOf(name)))
}

/** Every stored revision of a release, oldest first. */
export async function readHistory(cluster: Cluster, { namespace, name }: ReleaseName): Promise<DeployedRelease[]> {
  const revisions = await listRevisions(cluster, `name=${name}`, namespace || cluster.defaultNamespace)
  return revisions.sort((a, b) => a.revision - b.revision)
}

/**
 * The releases whose latest revision matches a label selector, in the whole cluster. Where RBAC forbids that, only
 * `namespaces` are searched, and `complete` is false.
 */
export async function findReleases(
  cluster: Cluster,
  labelSelector: string,
  namespaces: readonly string[],
): Promise<{ releases: DeployedRelease[]; complete: boolean }> {
  const selector = `status!=superseded,${labelSelector}`
  const everywhere = await listRevisions(cluster, selector).catch(ignoreStatus(403))
  const own = [...new Set(namespaces.map((namespace) => namespace || cluster.defaultNamespace))]
  const matching = [...latestOfEach(everywhere ?? (await listInEach(cluster, selector, own))).values()]
  // An old failed revision may still carry labels that the release has since lost.
  const latest = await readReleases(cluster, matching)
  const releases = latest.flatMap((release, index) =>
    release && release.revision === matching[index]?.revision ? [release] : [],
  )
  return { releases, complete: everywhere !== undefined }
}

/** Sets labels on a stored revision, without making a new one. Null removes a label. */
export async function labelRelease(
  cluster: Cluster,
  release: ReleaseName & { readonly revision: number },
  labels: Readonly<Record<string, string | null>>,
): Promise<void> {
  await cluster.patch(storageRef(cluster, release), { metadata: { labels } })
}

export async function annotateRelease(
  cluster: Cluster,
  release: ReleaseName & { readonly revision: number },
  annotations: Readonly<Record<string, string>>,
): Promise<void> {
  await cluster.patch(storageRef(cluster, release), { metadata: { annotations } })
}

async function revisionsOf(
  cluster: Cluster,
  wanted: readonly ReleaseName[],
  status: string,
): Promise<DeployedRelease[]> {
  const names = [...new Set(wanted.map(({ name }) => name))]
  const namespaces = [...new Set(wanted.map(({ namespace }) => namespace))]
  const canSelect = names.length <= FEW_NAMES && names.every((name) => /^[a-z\d]([a-z\d.-]{0,61}[a-z\d])?$/.test(name))
  const selector = canSelect ? `${status},name in (${names.join(',')})` : status
  const everywhere =
    namespaces.length > FEW_NAMESPACES ? await listRevisions(cluster, selector).catch(ignoreStatus(403)) : undefined
  return everywhere ?? listInEach(cluster, selector, namespaces)
}

async function listInEach(
  cluster: Cluster,
  selector: string,
  namespaces: readonly string[],
): Promise<DeployedRelease[]> {
  return (await Promise.all(namespaces.map((namespace) => listRevisions(cluster, selector, namespace)))).flat()
}

async function listRevisions(cluster: Cluster, selector: string, namespace?: string): Promise<DeployedRelease[]> {
  const selection = { apiVersion: 'v1', kind: storageKind(cluster), namespace, labelSelector: `owner=helm,${selector}` }
  return (await cluster.list(selection, { metadataOnly: true })).map((stored) => revisionOf(cluster, stored))
}

function latestOfEach(revisions: readonly DeployedRelease[]): Map<string, DeployedRelease> {
  const latest = new Map<string, DeployedRelease>()
  for (const release of revisions.toSorted((a, b) => a.revision - b.revision)) {
    const before = latest.get(keyOf(release))
    const lastDeployed = before?.status === 'deployed' ? before : before?.lastDeployed
    latest.set(keyOf(release), release.status === 'deployed' ? release : { ...release, lastDeployed })
  }
  return latest
}

function revisionOf(cluster: Cluster, stored: JsonObject): DeployedRelease {
  const labels = dig(stored, 'metadata', 'labels')
  const label = (name: string): string => textAt(labels, name)
  const id = {
    namespace: textAt(stored, 'metadata', 'namespace'),
    name: label('name'),
    revision: Number(label('version')),
  }
  const annotations = dig(stored, 'metadata', 'annotations')
  const own = Object.keys(isObject(labels) ? labels : {}).filter((name) => !HELM_LABELS.includes(name))
  return {
    ...id,
    status: STATUSES.find((status) => status === label('status')) ?? 'unknown',
    labels: Object.fromEntries(own.map((name) => [name, label(name)])),
    ...(isObject(annotations) && { annotations: annotations as Record<string, string> }),
    // Not the label modifiedAt: it follows helm's clock, and a new revision inherits the last one's.
    modified: new Date(lastWriteOf(stored, (manager) => manager !== 'hf')),
    created: new Date(textAt(stored, 'metadata', 'creationTimestamp')),
    wasRelabelled: (name) =>
      listAt(stored, 'metadata', 'managedFields').some(
        (entry) => textAt(entry, 'manager') === 'hf' && dig(entry, 'fieldsV1', 'f:metadata', 'f:labels', `f:${name}`),
      ),
    content: lazy(() => download(cluster, { ...storageRef(cluster, id), name: textAt(stored, 'metadata', 'name') })),
  }
}

async function download(cluster: Cluster, ref: ResourceRef): Promise<ReleaseContent> {
  const record = `Helm's record ${ref.namespace}/${ref.name}`
  const stored = await cluster.get(ref)
  if (!stored)
    throw new UserError(`${record} has just been removed`, { hint: 'another deploy may be under way; run again' })
  const data = textAt(stored, 'data', 'release')
  try {
    return decodeRelease(ref.kind === 'Secret' ? Buffer.from(data, 'base64').toString() : data)
  } catch {
    // The parser's message would quote the content, which holds secrets.
    throw new UserError(`${record} is damaged and cannot be decoded`)
  }
}

function storageKind(cluster: Cluster): string {
  if (!canReadReleases(cluster))
    throw new UserError(`HELM_DRIVER=${cluster.helmDriver} keeps no releases in the cluster`)
  return cluster.helmDriver.startsWith('configmap') ? 'ConfigMap' : 'Secret'
}

/** The object in which Helm keeps a revision. */
export function storageRef(
  cluster: Cluster,
  { namespace, name, revision }: ReleaseName & { revision: number },
): ResourceRef {
  return { apiVersion: 'v1', kind: storageKind(cluster), namespace, name: `sh.helm.release.v1.${name}.v${revision}` }
}

function keyOf({ namespace, name }: ReleaseName): string {
  return `${namespace}/${name}`
}
