import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { isDryRun } from '../../clients/helm/settings.ts'
import type { Step } from '../plan/against-cluster.ts'
import { isChanged } from '../plan/plan.ts'
import { harmOfPruning } from '../plan/prune/harm.ts'
import { fireHooks, fireHooksOrWarn, type Occasion } from '../release/hooks.ts'
import type { Provenance } from '../release/labels/provenance.ts'
import type { DeployRun } from '../release/labels/run.ts'
import { type Candidate, candidateFor } from '../release/next-revision.ts'
import { type Desired, desireRelease } from '../release/prepare.ts'
import { mendAndTrack } from './fix-drift.ts'
import { labelFailed, labelPostsync } from './label-failed.ts'
import { requireAccepted } from './preflight.ts'
import { recover } from './recover.ts'
import { uninstall } from './uninstall.ts'
import { upgrade } from './upgrade.ts'

/**
 * Carries out one step of `apply` or `sync` between its hooks, and gives the chart version that it installed.
 * `afterPresync` gives the step for the cluster that those hooks have chosen.
 */
export async function syncStep(
  planned: Step,
  afterPresync: (step: Step) => Promise<Step>,
  provenance: Provenance,
  run: DeployRun,
): Promise<string> {
  const { services } = run
  const { state, release } = planned.located
  const desired = release.installed ? (planned.candidate?.desired ?? (await evaluateNow(planned, run))) : undefined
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
    if (isChanged(step.plan)) await change(step, desired, provenance, run)
  } catch (failure) {
    await fireHooksOrWarn(occasion('postsync', messageOf(failure)), services)
    await fireHooksOrWarn(occasion('cleanup'), services)
    throw failure
  }
  const fire = desired ? fireHooks : fireHooksOrWarn
  const postsync = async (): Promise<void> => {
    // Mending makes no revision that would carry the label from its start.
    if (step.onlyMend) await labelPostsync(step.located, 'pending', run)
    await fire(occasion('postsync'), services)
    if (desired) await labelPostsync(step.located, 'done', run)
  }
  try {
    await postsync().finally(() => fire(occasion('cleanup'), services))
  } catch (failure) {
    if (desired) await labelFailed(step.located, run)
    throw failure
  }
  return desired?.chart.version ?? ''
}

/** Removes a release that is no longer declared, unless this very run has given its objects to another, or put something in its namespace. */
export async function pruneStep({ located }: Step, steps: readonly Step[], run: DeployRun): Promise<string> {
  const harm = await harmOfPruning(located, steps)
  if (harm) throw new UserError(`it is not pruned: ${harm}`)
  await uninstall(located, { command: 'sync', keepHistory: run.options.rollback }, run)
  return ''
}

/** Under `sync` nothing was planned, so a release can read what its needs have just deployed. */
async function evaluateNow({ located }: Step, { options, services }: DeployRun): Promise<Desired> {
  const { host } = services
  // An `exec` of kubectl in its values must ask the helmfile's own cluster.
  const env = { ...host.runtime.env, ...(await services.access()).variablesOf(located.state) }
  return desireRelease(located, options, { ...services, host: { ...host, runtime: { ...host.runtime, env } } })
}

function candidateNow({ located }: Step, desired: Desired, { options, services }: DeployRun): Promise<Candidate> {
  located.cluster.forgetDiscovery()
  return candidateFor({ ...located, desired }, options, services)
}

async function change(step: Step, desired: Desired | undefined, provenance: Provenance, run: DeployRun): Promise<void> {
  const { located } = step
  if (!desired) return uninstall(located, { command: 'sync', keepHistory: run.options.rollback }, run)
  const candidate = step.candidate ?? (await candidateNow(step, desired, run))
  if (!isDryRun(located.settings)) {
    if (!step.onlyMend && !run.options.skipPreflight)
      await requireAccepted(located, candidate, step.mend !== undefined, run)
    await recover(located, run)
    await (step.onlyMend && step.mend ? mendAndTrack(located, step.mend, run) : step.mend?.carryOut())
  }
  if (!step.onlyMend) await upgrade({ located, candidate, labels: provenance.labels(located) }, run)
}
