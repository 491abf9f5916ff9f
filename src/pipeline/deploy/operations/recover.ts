import { gzipSync } from 'node:zlib'
import { UserError } from '../../../base/errors/user-error.ts'
import { textAt } from '../../../base/json.ts'
import { releaseJson } from '../../../clients/cluster/release-content.ts'
import {
  canReadReleases,
  type DeployedRelease,
  type ReleaseStatus,
  storageRef,
} from '../../../clients/cluster/releases.ts'
import { type ClusterRelease, installedRevision, locateReleases } from '../../release/deployed.ts'
import type { DeployRun } from '../run.ts'

/** Whether helm is at work on the revision, or was when it died. Helm refuses to upgrade such a release. */
export function isUnfinished(latest: DeployedRelease | undefined): latest is DeployedRelease {
  return latest !== undefined && (latest.status.startsWith('pending-') || latest.status === 'uninstalling')
}

/** The release as the cluster has it now. */
export async function relocate(located: ClusterRelease, { options, services }: DeployRun): Promise<ClusterRelease> {
  const [fresh] = await locateReleases([located], options, services)
  return fresh as ClusterRelease
}

/**
 * Marks an unfinished revision as failed, as helm would have done had it lived. No object and no history is removed,
 * and the next upgrade carries on from there. Call it only when nobody can be at work on the release.
 */
export async function recover(located: ClusterRelease, run: DeployRun): Promise<void> {
  const { latest } = located
  if (isUnfinished(latest)) {
    const { namespace, name, revision, status } = latest
    run.services.runtime.log.warn(`${namespace}/${name}: revision ${revision} was left ${status}; marking it failed`)
    await setStatus(located, latest, 'failed', `Interrupted while ${status}`)
  }
  run.locks.of(located).keepLease = false
}

/**
 * After hf has stopped a helm that was stuck waiting for objects that are ready, this records its revision as deployed.
 * If the stop kept a hook of the chart from running, the revision stays failed, and so does the release.
 */
export async function completeRevision(located: ClusterRelease, run: DeployRun): Promise<void> {
  const { latest } = await relocate(located, run)
  if (!latest || latest.revision === located.latest?.revision) throw new UserError('helm was stopped before it began')
  if (latest.status === 'deployed') return
  const verb = installedRevision(located) ? 'upgrade' : 'install'
  for (const { name, events, isRunning } of (await latest.content()).hooks) {
    const event = events.includes(`post-${verb}`)
      ? 'post'
      : isRunning && events.includes(`pre-${verb}`)
        ? 'pre'
        : undefined
    if (event) throw new UserError(`helm was stopped before it finished the ${event}-${verb} hook ${name}`)
  }
  await setStatus(
    located,
    latest,
    'deployed',
    located.settings.description || 'Ready; helm was stopped while it waited',
  )
  if (latest.lastDeployed) await setStatus(located, latest.lastDeployed, 'superseded')
}

/**
 * Rewrites the status in Helm's record, for which helm has no command. It fails if somebody else has written the record
 * meanwhile.
 */
async function setStatus(
  { cluster }: Pick<ClusterRelease, 'cluster'>,
  release: DeployedRelease,
  status: ReleaseStatus,
  description?: string,
): Promise<void> {
  if (!canReadReleases(cluster)) {
    const hint = `mend it with helm rollback ${release.name} --namespace ${release.namespace}`
    throw new UserError(`hf cannot change a release's record with HELM_DRIVER=${cluster.helmDriver}`, { hint })
  }
  const ref = storageRef(cluster, release)
  const stored = await cluster.get(ref)
  if (textAt(stored, 'metadata', 'labels', 'status') !== release.status) {
    throw new UserError(`revision ${release.revision} of ${release.name} has just changed`, { hint: 'run again' })
  }
  const data = textAt(stored, 'data', 'release')
  const isSecret = ref.kind === 'Secret'
  const record = withStatus(isSecret ? atob(data) : data, status, description)
  await cluster.patch(ref, {
    metadata: { resourceVersion: textAt(stored, 'metadata', 'resourceVersion'), labels: { status } },
    data: { release: isSecret ? btoa(record) : record },
  })
}

/** It edits the text, because parsing would round large numbers in the values. `info` comes before the chart there. */
export function withStatus(encoded: string, status: ReleaseStatus, description?: string): string {
  const text = releaseJson(encoded)
  const found = /"status":"[a-z-]+"/.exec(text)
  if (!found) throw new UserError("Helm's record of the release has no status")
  const head = text.slice(0, found.index)
  const described = description
    ? head.replace(/"description":"(?:[^"\\]|\\.)*"/, () => `"description":${JSON.stringify(description)}`)
    : head
  return gzipSync(`${described}"status":"${status}"${text.slice(found.index + found[0].length)}`).toString('base64')
}
