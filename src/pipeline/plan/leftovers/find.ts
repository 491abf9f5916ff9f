// Helm upgrades by comparing the last deployed revision with the next, and skips the failed ones in between, although
// they may have changed the cluster. A leftover is an object that a skipped revision declared otherwise than the next
// does. If the next lacks it, the whole object is left over; otherwise some fields may be, which `fields.ts` finds.
//
// Example: revision 1 is deployed. Revision 2 adds ConfigMap `extra`, and fails. Revision 3 is like 1 again, so helm
// sees no difference, and `extra` would stay. It is deleted, unless it may hold data, has the policy `keep`, or existed
// before revision 2.

import { isDeepStrictEqual } from 'node:util'
import { type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { canReadReleases, type DeployedRelease, readHistory, storageRef } from '../../../clients/cluster/releases.ts'
import { objectKey } from '../../../manifest/pairs.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource, ResourceRef } from '../../../manifest/resource.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { isHelm } from '../drift/owners.ts'
import { withoutLeftovers } from './fields.ts'

/** The revisions since the last one that worked. */
export interface Failures {
  /** Oldest first. */
  readonly revisions: readonly DeployedRelease[]
  /** The first of them was an install. */
  readonly neverInstalled: boolean
  /** The one that helm compares the next with: the last deployed, or failing that the latest. */
  readonly base: DeployedRelease
}

/** An object of a failed revision that helm's next upgrade will not put right. */
export interface Leftover {
  readonly ref: ResourceRef
  /** The last failed revision that had it. */
  readonly revision: number
  /** Its body in each of them, newest first. */
  readonly failed: readonly JsonObject[]
  /** The first revision that had it. */
  readonly since: DeployedRelease
  /** Each of them was applied on the server, which then knows their fields as helm's. */
  readonly isServerSide: boolean
  readonly base: JsonObject | undefined
  /** Unset where the whole object is left over. */
  readonly next: JsonObject | undefined
}

/** Deleting one of these deletes data, which is for a person to decide. */
const HOLDS_DATA = ['PersistentVolumeClaim', 'PersistentVolume', 'Namespace', 'CustomResourceDefinition']
const READS_AT_ONCE = 8

export async function failuresOf(located: ClusterRelease): Promise<Failures | undefined> {
  const latest = installedRevision(located)
  if (!latest || latest.status === 'deployed') return undefined
  const history = canReadReleases(located.cluster) ? await readHistory(located.cluster, latest) : [latest]
  const last = history.findLast(({ status }) => ['deployed', 'superseded', 'uninstalled'].includes(status))
  const revisions = history.filter(({ revision }) => revision > (last?.revision ?? 0))
  // An install over a kept history gives its last record this description.
  const isReinstall = async (): Promise<boolean> => (await last?.content())?.description === 'superseded by new release'
  const neverInstalled = last
    ? !latest.lastDeployed && (await isReinstall())
    : canReadReleases(located.cluster) || latest.revision === 1
  return { revisions, neverInstalled, base: latest.lastDeployed ?? latest }
}

/** By the manifests alone. `manifest` is that of the next revision. */
export async function leftoversOf(
  { revisions, base }: Failures,
  manifest: string,
  { namespace }: ClusterRelease,
): Promise<Leftover[]> {
  const objectsOf = (text: string): Map<string, Resource> =>
    new Map(parseManifest(text).map((resource) => [objectKey(resource, namespace), resource]))
  const skipped = revisions.filter(({ revision }) => revision !== base.revision)
  if (skipped.length === 0) return []
  const [baseObjects, nextObjects] = [objectsOf((await base.content()).manifest), objectsOf(manifest)]
  await mapInParallel(skipped, READS_AT_ONCE, (release) => release.content())
  const found = new Map<string, Leftover>()
  for (const release of skipped) {
    const content = await release.content()
    for (const [key, { apiVersion, kind, name, body, ...resource }] of objectsOf(content.manifest)) {
      const [earlier, inBase, inNext] = [found.get(key), baseObjects.get(key), nextObjects.get(key)]
      // Helm itself deletes the first, and replaces the second.
      if ((inBase && !inNext) || inNext?.hooks.length) continue
      found.set(key, {
        ref: { apiVersion: inNext?.apiVersion ?? apiVersion, kind, name, namespace: resource.namespace || namespace },
        revision: release.revision,
        failed: [body, ...(earlier?.failed ?? [])],
        since: earlier?.since ?? release,
        isServerSide: content.applyMethod === 'ssa' && (earlier?.isServerSide ?? true),
        base: inBase?.body,
        next: inNext?.body,
      })
    }
  }
  return [...found.values()].filter(({ failed, next }) => failed.some((body) => !isDeepStrictEqual(body, next)))
}

/** Undefined where it is gone, was never made, or is no longer this release's. */
export async function liveObjectOf(
  { ref }: Leftover,
  { cluster, namespace, settings }: ClusterRelease,
): Promise<JsonObject | undefined> {
  const live = await cluster.get(ref)
  const mark = (key: string): string => textAt(live, 'metadata', 'annotations', `meta.helm.sh/release-${key}`)
  const isOurs = mark('name') === settings.name && mark('namespace') === namespace
  return isOurs && !textAt(live, 'metadata', 'deletionTimestamp') ? live : undefined
}

/** The live object as it should be at one of the two moments. Before helm, fields only go. */
export function cleanedObject(
  { failed, base, next }: Leftover,
  live: JsonObject,
  moment: 'before helm' | 'after helm',
): JsonObject {
  if (!next) return live
  const isAfter = moment === 'after helm'
  return failed.reduce(
    (object, body) => withoutLeftovers({ live: object, failed: body, next, base: isAfter ? undefined : base }, isAfter),
    live,
  )
}

/** Why a whole object that is left over is not deleted, if it is not. */
export async function reasonToKeep(
  { ref, since }: Leftover,
  live: JsonObject,
  { cluster }: ClusterRelease,
): Promise<string | undefined> {
  if (textAt(live, 'metadata', 'annotations', 'helm.sh/resource-policy') === 'keep')
    return 'its resource policy keeps it'
  if (HOLDS_DATA.includes(ref.kind)) return 'it may hold data'
  const record = await cluster.get(storageRef(cluster, since), { metadataOnly: true }).catch(ignoreStatus(403))
  const [made, began] = [live, record].map((object) => Date.parse(textAt(object, 'metadata', 'creationTimestamp'))) as [
    number,
    number,
  ]
  // The server counts whole seconds, so within one second only the object's writers can tell.
  const isHelmsAlone = listAt(live, 'metadata', 'managedFields').every(
    (entry) =>
      isHelm(textAt(entry, 'manager')) ||
      textAt(entry, 'subresource') ||
      textAt(entry, 'manager') === 'kube-controller-manager',
  )
  return made > began || (made === began && isHelmsAlone) ? undefined : 'it was there before that revision'
}

/** The hooks of `manifest` that only an install runs, where the install failed before they had succeeded. */
export async function missedInstallHooks(
  { revisions, neverInstalled }: Failures,
  manifest: string,
): Promise<Resource[]> {
  if (!neverInstalled) return []
  const ran = (await revisions[0]?.content())?.hooks.filter(({ hasSucceeded }) => hasSucceeded) ?? []
  return parseManifest(manifest).filter(
    ({ hooks, kind, name }) =>
      hooks.some((event) => event.endsWith('-install')) &&
      !hooks.some((event) => event.endsWith('-upgrade')) &&
      !ran.some((hook) => hook.kind === kind && hook.name === name),
  )
}
