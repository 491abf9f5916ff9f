import { mapInParallel } from '../../../base/system/parallel.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import type { Outcome } from '../../plan/outcome.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { type DeploySource, removalLabel, SHARD, sourceOfRevision } from '../../release/labels/deploy.ts'
import type { DeployRun } from '../run.ts'
import { labelRevision } from './label-revision.ts'

/**
 * An uninstall takes its release's records with it. So a run that did nothing else labels the releases that stay, or
 * `rollback` would take the deploy before it for the last change, and undo that.
 */
export async function recordRemoval(
  releases: readonly ClusterRelease[],
  outcome: Outcome,
  run: DeployRun,
): Promise<void> {
  const tried = outcome.releases.filter(({ result }) => result !== 'not tried')
  if (tried.some(({ action }) => action !== 'uninstall')) return
  if (!tried.some(({ result, undo }) => result === 'done' && !undo?.undone)) return
  await mapInParallel(releases, 8, async (located) => {
    const { latest, settings } = located
    if (!latest || isDryRun(settings) || isSameDeploy(sourceOfRevision(latest), run.source)) return
    await labelRevision(located, latest.revision, removalLabel(latest.revision), run)
  })
}

/** A shard or a second attempt may have only the pruning of its deploy left to do. */
function isSameDeploy(earlier: DeploySource | undefined, now: DeploySource | undefined): boolean {
  if (!earlier || !now || earlier.commit !== now.commit) return false
  return now.workflow !== '' || now.request === SHARD
}
