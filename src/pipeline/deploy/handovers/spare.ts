import { messageOf } from '../../../base/errors/user-error.ts'
import { type JsonObject, textAt } from '../../../base/json.ts'
import { lazy } from '../../../base/system/once.ts'
import { canReadReleases, type DeployedRelease, readHistory, storageRef } from '../../../clients/cluster/releases.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import { quotingLog } from '../../../secrets/redact/safe-messages.ts'
import { registerPastSecrets } from '../../mask/before-helm-output.ts'
import { isSetByHand, ownersOf } from '../../plan/drift/owners.ts'
import {
  hasKeepPolicy,
  holderName,
  type LiveObject,
  otherHolders,
  recordedHolders,
  refersTo,
  wasNeverTaken,
} from '../../plan/holders.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { DeployRun } from '../run.ts'
import { editStoredManifest } from './edit-manifest.ts'
import type { Effects, Leaving, Operation, Undone } from './effects.ts'

/*
 * Helm deletes whatever one stored manifest lists and the next does not, without asking whose object it is. The rule
 * here is that a release may delete an object only if no other release holds it or is about to take it, and that an
 * undo deletes only what the undone revisions created. Any other object is left out of the stored manifest while helm
 * runs. That works alike for upgrade, rollback and uninstall, and writes nothing to the object.
 *
 * For example, revision 3 of `old` lists ConfigMap `shared`, which `new` has taken over, and revision 4 will not. We
 * take `shared` out of revision 3, helm upgrades and finds nothing to delete, and we put it back so that a rollback
 * restores all of revision 3. If hf is killed in between, `old` has only forgotten an object that it must not delete.
 */

/**
 * Keeps helm from deleting what is not the release's to delete. Where that took an edit, it gives the function to call
 * once helm has ended.
 */
export async function spare(
  located: ClusterRelease,
  { base, operation, leaving, arriving }: Effects,
  run: DeployRun,
): Promise<(() => Promise<void>) | undefined> {
  const { runtime, redactor } = run.services
  const log = quotingLog(runtime.log, redactor)
  const title = holderName(located)
  // Helm 4.1 and older versions of Helm 3 refuse to roll back to an object that exists and that `base` does not list.
  const add = operation.verb === 'rollback' && canReadReleases(located.cluster) ? arriving.map(({ ref }) => ref) : []
  if (!base || (leaving.length === 0 && add.length === 0)) return undefined

  // Two releases that drop an object at once would each leave it to the other, unless one sees the other's edit.
  return run.handovers.oneAtATime(async () => {
    const reasons = await Promise.all(leaving.map(reasonToSpare(located, base, operation, run)))
    const spared = leaving.flatMap(({ ref }, index) => (reasons[index] ? { ref, reason: reasons[index] } : []))
    if (spared.length === 0 && add.length === 0) return undefined
    const today = operation.verb === 'upgrade' ? operation.nextRevision.prepared.values : undefined
    if (spared.length > 0) await registerPastSecrets([base], today, redactor)
    const restore = await editStoredManifest(located, base, { omit: spared.map(({ ref }) => ref), add })
    for (const { ref, reason } of spared) log.info(`${title}: ${ref.kind} ${ref.name} stays, since ${reason}`)
    return async () => {
      if (run.locks.lost.aborted) return
      await restore().catch((error) =>
        log.warn(`${title}: revision ${base.revision} no longer lists the objects that stay: ${messageOf(error)}`),
      )
    }
  })
}

function reasonToSpare(
  located: ClusterRelease,
  base: DeployedRelease,
  operation: Operation,
  run: DeployRun,
): (object: Leaving) => Promise<string | undefined> {
  const holdersOf = otherHolders(located)
  const wasAdopted = operation.verb !== 'upgrade' && operation.undone ? adoptedBy(operation.undone, located) : undefined
  return async (object) => {
    // Helm reads the policy from the manifest in an uninstall, and otherwise from the live object.
    const isKept = hasKeepPolicy(object.listed.body)
    if (operation.verb === 'uninstall' ? isKept : hasKeepPolicy(object.body)) return undefined
    if (isKept) return 'its resource policy is keep'
    if (wasNeverTaken(object, base)) return 'it was there before'
    const claim = await claimOn(object, located, run, holdersOf)
    return claim ?? ((await wasAdopted?.(object)) ? 'it was there before' : undefined)
  }
}

/** Says which other release holds an object or is about to take it over, if one does. */
export async function claimOn(
  live: LiveObject,
  located: ClusterRelease,
  run: DeployRun,
  holdersOf = otherHolders(located),
): Promise<string | undefined> {
  const [holder] = await holdersOf(live)
  return holder ? `release ${holder} holds it` : run.handovers.claimOn(live.ref, located)
}

/**
 * Tells whether the undone revisions found an object in the cluster. Helm stores a revision before it creates
 * the objects, and the server stamps both, so this needs no record of ours and holds for what Helmfile deployed too.
 */
export function adoptedBy(
  { after, replaced }: Undone,
  located: ClusterRelease,
): (live: LiveObject) => Promise<boolean> {
  const { cluster, namespace, settings } = located
  const createdAt = (body: JsonObject | undefined): number => Date.parse(textAt(body, 'metadata', 'creationTimestamp'))
  const listedBefore = lazy(async () => parseManifest((await replaced?.content())?.manifest ?? ''))
  const start = lazy(async () => {
    if (!canReadReleases(cluster)) return Number.NaN
    const history = await readHistory(cluster, { namespace, name: settings.name })
    const first = history.find(({ revision }) => revision > after)
    return createdAt(first && (await cluster.get(storageRef(cluster, first), { metadataOnly: true })))
  })
  return async (live) => {
    if ((await listedBefore()).some((entry) => refersTo(entry, namespace, live.ref))) return false
    const age = (await start()) - createdAt(live.body)
    if (age) return age > 0
    // Creation times are in whole seconds. If the two are equal or one is missing, it goes by the marks that others
    // left on the object.
    return recordedHolders(live).includes(holderName(located)) || isSetByHand(ownersOf(live.body))
  }
}
