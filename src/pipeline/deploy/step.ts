import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { isDryRun, skipsCrds } from '../../clients/helm/settings.ts'
import { servicesInMode } from '../helmfile/modes.ts'
import { isChanged } from '../plan/plan.ts'
import { harmOfPruning } from '../plan/prune/harm.ts'
import type { DeployStep } from '../plan/step.ts'
import { runsHelm } from '../plan/step.ts'
import { fireHooks, fireHooksOrWarn, type Occasion } from '../release/hooks.ts'
import { type NextRevision, nextRevisionFor } from '../release/next-revision.ts'
import { type PreparedRelease, prepareRelease } from '../release/prepare.ts'
import { labelFailed, labelPostsync } from './labelling/label-failed.ts'
import type { Provenance } from './labelling/provenance.ts'
import { fixDriftAndTrack } from './operations/fix-drift.ts'
import { requireAccepted } from './operations/preflight.ts'
import { recover } from './operations/recover.ts'
import { uninstall } from './operations/uninstall.ts'
import { upgrade } from './operations/upgrade.ts'
import type { DeployRun } from './run.ts'

/**
 * Carries out one step of `apply` or `sync` between its hooks, and gives the chart version that it installed.
 * `afterPresync` gives the step for the cluster that those hooks have chosen.
 */
export async function syncStep(
  planned: DeployStep,
  afterPresync: (step: DeployStep) => Promise<DeployStep>,
  provenance: Provenance,
  run: DeployRun,
): Promise<string> {
  const { services } = run
  const { state, release } = planned.located
  const prepared = release.installed ? (planned.nextRevision?.prepared ?? (await evaluateNow(planned, run))) : undefined
  let step = planned
  const occasion = (event: Occasion['event'], error?: string): Occasion => ({
    state,
    release,
    event,
    command: 'sync',
    error,
  })
  try {
    await fireHooks(occasion('presync'), services)
    step = await afterPresync(planned)
    if (isChanged(step.plan)) await change(step, prepared, provenance, run)
  } catch (failure) {
    await fireHooksOrWarn(occasion('postsync', messageOf(failure)), services)
    await fireHooksOrWarn(occasion('cleanup'), services)
    throw failure
  }
  const fire = prepared ? fireHooks : fireHooksOrWarn
  const postsync = async (): Promise<void> => {
    // An upgrade gives its new revision this label. A drift fix makes no revision, so it is set here.
    if (step.state.status === 'drifted') await labelPostsync(step.located, 'pending', run)
    await fire(occasion('postsync'), services)
    if (prepared) await labelPostsync(step.located, 'done', run)
  }
  try {
    await postsync().finally(() => fire(occasion('cleanup'), services))
  } catch (failure) {
    if (prepared) await labelFailed(step.located, run)
    throw failure
  }
  return prepared?.chart.version ?? ''
}

/** Removes a release that is no longer declared, unless this very run has given its objects to another, or put something in its namespace. */
export async function pruneStep(
  { located }: DeployStep,
  steps: readonly DeployStep[],
  run: DeployRun,
): Promise<string> {
  const harm = await harmOfPruning(located, steps)
  if (harm) throw new UserError(`it is not pruned: ${harm}`)
  await uninstall(located, { command: 'sync', keepHistory: run.options.rollback }, run)
  return ''
}

/** Under `sync` nothing was planned, so a release can read what its needs have just deployed. */
async function evaluateNow({ located }: DeployStep, { options, services }: DeployRun): Promise<PreparedRelease> {
  // An `exec` of kubectl in its values must ask the helmfile's own cluster.
  const execVariables = (await services.access()).variablesOf(located.state)
  return prepareRelease(located, options, servicesInMode(services, 'inTurn', { execVariables }))
}

function nextRevisionNow(
  { located }: DeployStep,
  prepared: PreparedRelease,
  { options, services }: DeployRun,
): Promise<NextRevision> {
  located.cluster.forgetDiscovery()
  return nextRevisionFor({ ...located, prepared }, options, services)
}

async function change(
  step: DeployStep,
  prepared: PreparedRelease | undefined,
  provenance: Provenance,
  run: DeployRun,
): Promise<void> {
  const { located } = step
  if (!prepared) return uninstall(located, { command: 'sync', keepHistory: run.options.rollback }, run)
  const nextRevision = step.nextRevision ?? (await nextRevisionNow(step, prepared, run))
  if (!isDryRun(located.settings)) {
    // First, since the dry run checks the release's objects against their CRDs.
    if (located.settings.upgradeCrds && !skipsCrds(located.settings))
      await (await import('./operations/crds.ts')).upgradeCrds(located, nextRevision, run)
    if (runsHelm(step) && !run.options.skipPreflight)
      await requireAccepted(located, nextRevision, step.driftFix !== undefined, run)
    await recover(located, run)
    await (!runsHelm(step) && step.driftFix ? fixDriftAndTrack(located, step.driftFix, run) : step.driftFix?.carryOut())
  }
  if (runsHelm(step)) await upgrade({ located, nextRevision, labels: provenance.labels(located) }, run)
}
