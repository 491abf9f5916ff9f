import { messageOf } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { annotateRelease, canReadReleases } from '../../../clients/cluster/releases.ts'
import type { Outcome, ReleaseOutcome } from '../../plan/outcome.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import {
  type DeploySource,
  removedAnnotation,
  removedWithAnnotation,
  SHARD,
  sourceOfRevision,
} from '../../release/labels/deploy.ts'
import { runThatMade } from '../../release/labels/run.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import { locateIfPossible } from '../other-shards.ts'
import type { DeployRun } from '../run.ts'

/**
 * An uninstall takes its release's records with it. So a run that did nothing else names it on the releases that stay,
 * selected or not, or `rollback` would take the deploy before it for the last change, and undo that. A deploy that
 * made revisions too names it on those, so that `rollback` can say what it does not bring back.
 */
export async function recordRemoval(
  releases: readonly ClusterRelease[],
  outcome: Outcome,
  run: DeployRun,
): Promise<void> {
  const tried = outcome.releases.filter(({ result, dryRun }) => result !== 'not tried' && !dryRun)
  const removed = tried.filter(
    ({ action, result, undo }) => action === 'uninstall' && result === 'done' && !undo?.undone,
  )
  if (removed.length === 0 || run.locks.lost.aborted) return
  const names = removed.map(({ namespace, name }) => `${namespace}/${name}`)
  const onlyRemoves = tried.every(({ action }) => action === 'uninstall')
  const noted = onlyRemoves
    ? [...releases, ...(await locateIfPossible(leftOut(releases, removed), run.options, run.services))]
    : await locateIfPossible(releases, run.options, run.services)
  await mapInParallel(noted, 8, async ({ cluster, latest }) => {
    if (!latest || !canReadReleases(cluster)) return
    const isOwn = runThatMade(latest) === run.id || isSameDeploy(sourceOfRevision(latest), run.source)
    if (!isOwn && !onlyRemoves) return
    await annotateRelease(cluster, latest, (isOwn ? removedWithAnnotation : removedAnnotation)(latest, names))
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
