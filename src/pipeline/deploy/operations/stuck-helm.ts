// Under `helmStuckGrace`, a helm that waits in vain is stopped and its revision recorded as deployed. That what is
// followed is ready does not show that helm is only waiting: a workload that does not change is ready from the start.
// So the grace begins only once the cluster has the new revision and each of its changes.
//
// Example: an upgrade changes a ConfigMap alone, after a migration Job that `skipKinds` leaves out. The Deployment is
// ready all along, but the ConfigMap keeps its old data until the Job has ended, and helm is left alone until then.

import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import type { JsonObject } from '../../../base/json.ts'
import { canReadReleases, readReleases } from '../../../clients/cluster/releases.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { changedPairs } from '../../../manifest/pairs.ts'
import { withEncodedData } from '../../plan/drift/observe.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { Rollout } from '../../track/rollout.ts'

const POLL_MS = 500

/** Aborts `stopper` with the reason `stuck`. It ends when that is aborted for any reason, and never rejects. */
export async function stopWhenStuck(
  located: ClusterRelease,
  rollout: Rollout,
  graceSeconds: number,
  stopper: AbortController,
): Promise<void> {
  let writtenAt: number | undefined
  while (!stopper.signal.aborted) {
    const readySince = rollout.allReadySince()
    if (readySince !== undefined) {
      writtenAt ??= (await hasWrittenAll(located).catch(() => false)) ? Date.now() : undefined
      if (writtenAt && Date.now() - Math.max(readySince, writtenAt) >= graceSeconds * 1000) stopper.abort('stuck')
    }
    await sleep(POLL_MS, undefined, { ref: false })
  }
}

async function hasWrittenAll({ cluster, namespace, settings, latest: former }: ClusterRelease): Promise<boolean> {
  const [latest] = canReadReleases(cluster) ? await readReleases(cluster, [{ namespace, name: settings.name }]) : []
  if (!latest || latest.revision === former?.revision) return false
  const { manifest } = await latest.content()
  // After a failure, an object may be as either of two revisions left it.
  for (const base of former?.lastDeployed ? [former, former.lastDeployed] : [former]) {
    const old = (await base?.content())?.manifest ?? ''
    const pairs = changedPairs(old, manifest, { namespace, includeTests: false, noHooks: true })
    for (const { before, after } of pairs) {
      if (!after) continue
      const live = await cluster.get({ ...after, namespace: after.namespace || namespace })
      if (!live || isStillOld(live, before?.body ?? {}, after.body)) return false
    }
  }
  return true
}

/** It looks for the old values, since the server may rewrite the new ones. A blank value is the same as none. */
function isStillOld(live: JsonObject, before: JsonObject, after: JsonObject): boolean {
  const [now, old, fresh] = [leavesOf(live), leavesOf(withEncodedData(before)), leavesOf(withEncodedData(after))]
  const agree = (path: string, other: typeof old): boolean =>
    isDeepStrictEqual(old.get(path) || undefined, other.get(path) || undefined)
  const changed = [...new Set([...old.keys(), ...fresh.keys()])].filter((path) => !agree(path, fresh))
  return changed.length > 0 && changed.every((path) => agree(path, now))
}
