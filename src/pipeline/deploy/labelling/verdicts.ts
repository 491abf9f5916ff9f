import { messageOf } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { canReadReleases, type DeployedRelease } from '../../../clients/cluster/releases.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import { type ClusterRelease, locateReleases } from '../../release/deployed.ts'
import {
  leavingOf,
  STAYING_LABEL,
  sourceOfRevision,
  type Verdict,
  verdictLabel,
  verdictOf,
} from '../../release/labels/deploy.ts'
import { runThatMade } from '../../release/labels/run.ts'
import type { DeployRun } from '../run.ts'
import { labelRevision } from './label-revision.ts'

/** How a run ended. `verified` is unset where no verification was started. */
export interface Ending {
  readonly succeeded: boolean
  readonly verified: boolean | undefined
}

/**
 * Records on the revisions how their deploy ended, for `history` and `rollback`. A later attempt settles what an earlier
 * one left open. A deploy that simply succeeds writes nothing. It never fails.
 */
export async function recordVerdicts(
  releases: readonly ClusterRelease[],
  ending: Ending,
  run: DeployRun,
): Promise<void> {
  const concerned = releases.filter(
    ({ cluster, settings, latest }) =>
      canReadReleases(cluster) &&
      !isDryRun(settings) &&
      (!ending.succeeded ||
        run.options.verify ||
        (latest && (verdictOf(latest) === 'incomplete' || leavingOf(latest)))),
  )
  if (concerned.length === 0) return
  try {
    await mapInParallel(await locateReleases(concerned, run.options, run.services), 8, async (located) => {
      const { latest } = located
      // A rollback never got to it, and now a deploy has kept it on purpose.
      if (latest && leavingOf(latest) && ending.succeeded)
        await labelRevision(located, latest.revision, STAYING_LABEL, run)
      const verdict = latest && verdictFor(latest, ending, run)
      if (!verdict || verdict === verdictOf(latest)) return
      await labelRevision(located, latest.revision, verdictLabel(latest.revision, verdict), run)
    })
  } catch (error) {
    run.services.runtime.log.debug(`cannot record how the deploy ended: ${messageOf(error)}`)
  }
}

function verdictFor(latest: DeployedRelease, { succeeded, verified }: Ending, run: DeployRun): Verdict | undefined {
  const before = verdictOf(latest)
  const isOwn = runThatMade(latest) === run.id
  const isRetried =
    sourceOfRevision(latest)?.commit === run.source?.commit && (before === 'incomplete' || before === 'unverified')
  if (verified === false) return isOwn || isRetried ? 'failed' : undefined
  if (isOwn && !succeeded) return 'incomplete'
  if (before === 'incomplete') return succeeded && isRetried ? 'completed' : undefined
  return verified && (before === 'unverified' || before === 'failed') ? 'passed' : undefined
}
