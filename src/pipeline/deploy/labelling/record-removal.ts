import { messageOf } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { annotateRelease, canReadReleases } from '../../../clients/cluster/releases.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import type { Outcome, ReleaseOutcome } from '../../plan/outcome.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { type DeploySource, removedAnnotation, SHARD, sourceOfRevision } from '../../release/labels/deploy.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import { locateIfPossible } from '../other-shards.ts'
import type { DeployRun } from '../run.ts'

/**
 * An uninstall takes its release's records with it. So a run that did nothing else names it on the releases that stay,
 * selected or not, or `rollback` would take the deploy before it for the last change, and undo that.
 */
export async function recordRemoval(
  releases: readonly ClusterRelease[],
  outcome: Outcome,
  run: DeployRun,
): Promise<void> {
  const tried = outcome.releases.filter(({ result }) => result !== 'not tried')
  const removed = tried.filter(({ result, undo }) => result === 'done' && !undo?.undone)
  if (removed.length === 0 || tried.some(({ action }) => action !== 'uninstall') || run.locks.lost.aborted) return
  const names = removed.map(({ namespace, name }) => `${namespace}/${name}`)
  const others = await locateIfPossible(leftOut(releases, removed), run.options, run.services)
  await mapInParallel([...releases, ...others], 8, async ({ cluster, latest, settings }) => {
    if (!latest || isDryRun(settings) || !canReadReleases(cluster)) return
    if (isSameDeploy(sourceOfRevision(latest), run.source)) return
    await annotateRelease(cluster, latest, removedAnnotation(latest, names))
      .catch(ignoreStatus(403, 404))
      .catch((error) =>
        run.services.runtime.log.warn(`cannot note the uninstall on ${latest.name}: ${messageOf(error)}`),
      )
  })
}

/** The project's releases that the run did not select. Another context is none of its business. */
function leftOut(releases: readonly ClusterRelease[], removed: readonly ReleaseOutcome[]): SelectedRelease[] {
  const project = releases[0]?.project
  if (!project) return []
  const selected = new Set(releases.map(({ release }) => release.id))
  const contexts = new Set(removed.map(({ kubeContext }) => kubeContext))
  return project.states.flatMap((state) =>
    state.releases
      .filter(
        ({ id, enabled, installed, kubeContext }) =>
          enabled && installed && !selected.has(id) && contexts.has(kubeContext),
      )
      .map((release) => ({ project, state, release })),
  )
}

/** A shard or a second attempt may have only the pruning of its deploy left to do. */
function isSameDeploy(earlier: DeploySource | undefined, now: DeploySource | undefined): boolean {
  if (!earlier || !now || earlier.commit !== now.commit) return false
  return now.workflow !== '' || now.request === SHARD
}
