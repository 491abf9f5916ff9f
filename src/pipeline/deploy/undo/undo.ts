// Under `--rollback`, a failed run takes back each step that it tried, the last first. A failure can come at any point
// of a step, so the undo does not go by what was planned. It reads the release again, and compares its latest revision
// with the one from before the step. With no new revision there is nothing to undo; a first install is uninstalled;
// anything else is rolled back to the last revision that was deployed.
//
// Example: a run upgrades `db` from revision 4 to 5, installs `mail`, and fails in a `presync` hook of `shop`. `shop`
// has no new revision and is left alone. `mail` is uninstalled. `db` gets revision 6, a copy of 4, and revision 5 is
// labelled as failed, so that no later rollback returns to it.

import { canReadReleases, type DeployedRelease } from '../../../clients/cluster/releases.ts'
import { rollbackArguments } from '../../../clients/helm/arguments.ts'
import { lastValue } from '../../../clients/helm/extra-arguments.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import { isAtLeast } from '../../../clients/helm/version.ts'
import type { Undo } from '../../plan/outcome.ts'
import { releaseTitle } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import { type ClusterRelease, installedRevision, manifestWithHooks } from '../../release/deployed.ts'
import { releaseInvocation } from '../../release/helm-calls.ts'
import { leavingLabel } from '../../release/labels/deploy.ts'
import { type RolloutState, rolloutLabel } from '../../release/labels/rollout.ts'
import { runLabel, runThatMade } from '../../release/labels/run.ts'
import { labelRevision } from '../labelling/label-revision.ts'
import { changeRelease } from '../operations/change-release.ts'
import { recover, relocate } from '../operations/recover.ts'
import { trackingOf, whileTracking } from '../operations/tracking.ts'
import { uninstall } from '../operations/uninstall.ts'
import type { DeployRun } from '../run.ts'

/** Returns a release to what it was before the step. Undefined where the step changed nothing that Helm records. */
export async function undoStep(step: DeployStep, run: DeployRun): Promise<Undo | undefined> {
  run.handovers.cancel()
  const before = installedRevision(step.located)
  const now = await relocate(step.located, run)
  const { latest } = now
  if (!before) return undoInstall(step, now, run)
  if (!latest || (runThatMade(latest) === run.id && latest.revision <= before.revision)) {
    return { undone: false, detail: 'its history went when it was uninstalled' }
  }
  const wasRemoved = step.plan.action === 'uninstall' && latest.status !== before.status
  if (latest.revision === before.revision && !wasRemoved) return undefined
  const target = before.status === 'deployed' ? before : before.lastDeployed
  if (!target) return { undone: false, detail: 'no earlier revision was ever deployed' }

  const back = `rolled back to revision ${target.revision}`
  if (await isRollbackTo(latest, target)) return { undone: true, detail: `${back} by helm` }
  run.services.runtime.log.info(`${releaseTitle(step.plan)}: rolling back to revision ${target.revision}`)
  await rollBack(now, target, run, before.revision)
  if (wasRemoved) return { undone: true, detail: `${back}, without the data of any volume that was deleted` }
  // So that no later rollback comes back to it.
  await labelRevision(now, latest.revision, rolloutLabel(latest.revision, 'failed'), run)
  return { undone: true, detail: back }
}

async function isRollbackTo(latest: DeployedRelease, target: DeployedRelease): Promise<boolean> {
  return latest.status === 'deployed' && (await latest.content()).description === `Rollback to ${target.revision}`
}

/**
 * Makes a new revision out of an earlier one, and follows its rollout as it would an upgrade's. It deletes only objects
 * that were created by a revision later than `after`.
 */
export async function rollBack(
  located: ClusterRelease,
  target: DeployedRelease,
  run: DeployRun,
  after = target.revision,
): Promise<void> {
  const { helm, settings } = located
  const revision = (located.latest?.revision ?? 0) + 1
  // Helm 4 refuses to take back a field that somebody has set since, unless it is forced, as Helm 3 always is.
  const asked = lastValue(settings.args, '--server-side') ?? 'auto'
  const isOnServer = asked === 'auto' ? (await target.content()).applyMethod === 'ssa' : asked !== 'false'
  // With a limit on the history, a rollback that fails could drop its own target. The next upgrade trims it.
  const own = { ...settings, forceConflicts: helm.version.major === 4 && isOnServer, historyMax: 0 }
  const { args, call } = releaseInvocation(located, rollbackArguments(own, target.revision, helm.version))
  const runHelm = (signal?: AbortSignal): Promise<void> =>
    changeRelease(located, { args, call: { ...call, signal } }, { verb: 'rollback', target, undone: { after } }, run)
  const manifest = async (): Promise<string> => manifestWithHooks(await target.content())
  const tracking = trackingOf(located, run.options)
  await recover(located, run)
  await recordLeaving(located, target, run)
  let state: RolloutState = 'failed'
  try {
    await (tracking ? whileTracking({ located, tracking, verb: 'rollback', manifest, runHelm }, run) : runHelm())
    state = 'ready'
  } finally {
    const labels = { ...runLabel(revision, run), ...(tracking?.role === 'enforce' && rolloutLabel(revision, state)) }
    await labelRevision(located, revision, labels, run)
  }
}

/** Notes the target on the latest revision, so that the next rollback finds it however this one ends. */
export async function recordLeaving(located: ClusterRelease, target: DeployedRelease, run: DeployRun): Promise<void> {
  if (!located.latest || isDryRun(located.settings)) return
  const { revision } = located.latest
  await labelRevision(located, revision, leavingLabel(revision, { target: target.revision, run: run.id }), run)
}

async function undoInstall(
  { plan, located }: DeployStep,
  now: ClusterRelease,
  run: DeployRun,
): Promise<Undo | undefined> {
  const installed = installedRevision(now)
  if (!installed) return undefined
  const showsItsRun = canReadReleases(now.cluster) && isAtLeast(now.helm.version, 3, 13)
  if (showsItsRun && runThatMade(installed) !== run.id) return { undone: false, detail: 'somebody else installed it' }
  run.services.runtime.log.info(`${releaseTitle(plan)}: uninstalling again`)
  await uninstall(
    now,
    { command: 'sync', keepHistory: located.latest !== undefined, undone: { after: located.latest?.revision ?? 0 } },
    run,
  )
  return { undone: true, detail: 'uninstalled again' }
}
