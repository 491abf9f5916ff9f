import { type JsonObject, objectAt, textAt } from '../../base/json.ts'
import { digestOf } from '../../base/system/digest.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { hasStatus, ignoreStatus } from '../../clients/cluster/cluster-error.ts'
import { canReadReleases, type DeployedRelease, readReleases } from '../../clients/cluster/releases.ts'
import { parseManifest } from '../../manifest/parse.ts'
import { groupOf, type ResourceRef } from '../../manifest/resource.ts'
import type { ClusterRelease } from '../release/deployed.ts'

/*
 * Which releases hold a live object. Helm's annotations name only the release that applied it last. After `new` has
 * taken a ConfigMap from `old`, any upgrade of `old` that still lists it writes `old` there again, and the claim of
 * `new` would be lost. So a take-over records both releases in annotations of our own. Such a claim counts for as long
 * as that release's manifest lists the object, and therefore never has to be removed.
 */

/** One annotation for each release, so that two take-overs cannot overwrite each other. Its value is `v1.RELEASE`. */
const HOLDER_ANNOTATION = 'hf-action/holder-'

export interface LiveObject {
  /** Its namespace is empty if its kind has none. */
  readonly ref: ResourceRef
  /** It may hold nothing but `metadata`. */
  readonly body: JsonObject
}

/** `namespace/name`, the form in which this file names releases. */
export function holderName({ namespace, settings }: ClusterRelease): string {
  return `${namespace}/${settings.name}`
}

/** An object of a release's manifest. Undefined where it does not exist, or where helm could not read it either. */
export async function readLive(
  { apiVersion, kind, namespace, name }: ResourceRef,
  located: ClusterRelease,
  { metadataOnly = true } = {},
): Promise<LiveObject | undefined> {
  const ref = { apiVersion, kind, namespace: namespace || located.namespace, name }
  const body = await located.cluster.get(ref, { metadataOnly }).catch(ignoreStatus(400, 403, 405, 503))
  return body && liveObject(ref, body)
}

export function liveObject(ref: ResourceRef, body: JsonObject): LiveObject {
  return { ref: { ...ref, namespace: textAt(body, 'metadata', 'namespace') }, body }
}

/** Whether an entry in the manifest of a release in `namespace` means this live object. */
export function refersTo(entry: ResourceRef, namespace: string, live: ResourceRef): boolean {
  return (
    entry.name === live.name &&
    entry.kind === live.kind &&
    groupOf(entry.apiVersion) === groupOf(live.apiVersion) &&
    (live.namespace === '' || live.namespace === (entry.namespace || namespace))
  )
}

/** The release that Helm's annotations name. Empty for none. */
export function ownerOf({ body }: LiveObject): string {
  const annotation = (key: string): string => textAt(body, 'metadata', 'annotations', `meta.helm.sh/release-${key}`)
  return annotation('name') && `${annotation('namespace')}/${annotation('name')}`
}

export function hasKeepPolicy(body: JsonObject | undefined): boolean {
  return textAt(body, 'metadata', 'annotations', 'helm.sh/resource-policy') === 'keep'
}

/** It has no owner, and the revision that lists it did not finish: helm may have failed before it came to the object. */
export function wasNeverTaken(live: LiveObject, { status }: DeployedRelease): boolean {
  return ownerOf(live) === '' && status !== 'deployed' && status !== 'superseded'
}

export function holderAnnotations(releases: readonly string[]): Record<string, string> {
  return Object.fromEntries(releases.map((name) => [HOLDER_ANNOTATION + digestOf(name).slice(0, 12), `v1.${name}`]))
}

export function recordedHolders({ body }: LiveObject): string[] {
  const annotations = objectAt(body, 'metadata', 'annotations')
  return Object.keys(annotations).flatMap((key) =>
    key.startsWith(HOLDER_ANNOTATION)
      ? (/^v1\.([a-z\d-]+\/[a-z\d.-]+)$/.exec(textAt(annotations, key))?.[1] ?? [])
      : [],
  )
}

/** Gives the other releases that hold an object. It reads each of them once, so ask for a new one after a change. */
export function otherHolders(located: ClusterRelease): (live: LiveObject) => Promise<string[]> {
  const manifests = new Map<string, Promise<ResourceRef[] | undefined>>()
  const stillLists = async (name: string, { ref }: LiveObject): Promise<boolean> => {
    const [namespace = '', release = ''] = name.split('/')
    if (!manifests.has(name)) manifests.set(name, entriesOf(located.cluster, namespace, release))
    return (await manifests.get(name))?.some((entry) => refersTo(entry, namespace, ref)) ?? true
  }
  return async (live) => {
    const recorded = recordedHolders(live)
    const others = [...new Set([ownerOf(live), ...recorded])].filter((name) => name && name !== holderName(located))
    // An owner that hf did not record may keep its revisions where we do not look, as Flux can.
    const holds = await Promise.all(others.map((name) => !recorded.includes(name) || stillLists(name, live)))
    return others.filter((_, index) => holds[index])
  }
}

/** Undefined where we cannot tell. */
async function entriesOf(cluster: Cluster, namespace: string, name: string): Promise<ResourceRef[] | undefined> {
  if (!canReadReleases(cluster)) return undefined
  try {
    const [latest] = await readReleases(cluster, [{ namespace, name }])
    if (!latest || latest.status === 'uninstalled') return []
    const contents = await Promise.all([latest.content(), latest.lastDeployed?.content()])
    return contents.flatMap((content) => parseManifest(content?.manifest ?? ''))
  } catch (error) {
    if (hasStatus(error, 403)) return undefined
    // Its record went between the two requests, as when this run uninstalls it too.
    if ((await readReleases(cluster, [{ namespace, name }]))[0]) throw error
    return []
  }
}
