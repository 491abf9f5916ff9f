import { messageOf, UserError } from '../errors/user-error.ts'
import { isDryRun } from '../helm/settings.ts'
import type { Step } from '../plan/against-cluster.ts'
import { type Candidate, candidateFor } from '../plan/candidate.ts'
import { harmOfPruning } from '../plan/prune-harm.ts'
import { fireHooks, fireHooksOrWarn, type Occasion } from '../release/hooks.ts'
import { labelFailed, labelPostsync } from './label-failed.ts'
import { mendAndTrack } from './mend.ts'
import type { Provenance } from './provenance.ts'
import { recover } from './recover.ts'
import type { DeployRun } from './run.ts'
import { uninstall } from './uninstall.ts'
import { upgrade } from './upgrade.ts'

/** Carries out one step of `apply` or `sync` between its hooks. It gives the chart version that it installed. */
export async function syncStep(step: Step, provenance: Provenance, run: DeployRun): Promise<string> {
  const { services } = run
  const { state, release } = step.located
  const candidate = release.installed ? (step.candidate ?? (await evaluateNow(step, run))) : undefined
  const occasion = (event: Occasion['event'], error?: string): Occasion => ({
    state,
    release,
    event,
    command: 'sync',
    error,
  })
  try {
    await fireHooks(occasion('presync'), services)
    await change(step, candidate, provenance, run)
  } catch (failure) {
    await fireHooksOrWarn(occasion('postsync', messageOf(failure)), services)
    await fireHooksOrWarn(occasion('cleanup'), services)
    throw failure
  }
  const fire = candidate ? fireHooks : fireHooksOrWarn
  const postsync = async (): Promise<void> => {
    // Mending makes no revision that would carry the label from its start.
    if (step.onlyMend) await labelPostsync(step.located, 'pending', run)
    await fire(occasion('postsync'), services)
    if (candidate) await labelPostsync(step.located, 'done', run)
  }
  try {
    await postsync().finally(() => fire(occasion('cleanup'), services))
  } catch (failure) {
    if (candidate) await labelFailed(step.located, run)
    throw failure
  }
  return candidate?.desired.chart.version ?? ''
}

/** Removes a release that is no longer declared, unless this very run has given its objects to another, or put something in its namespace. */
export async function pruneStep({ located }: Step, steps: readonly Step[], run: DeployRun): Promise<string> {
  const harm = await harmOfPruning(located, steps)
  if (harm) throw new UserError(`it is not pruned: ${harm}`)
  await uninstall(located, { command: 'sync', keepHistory: run.options.rollback }, run)
  return ''
}

/** Under `sync` nothing was planned, so a release can read what its needs have just deployed, their APIs too. */
function evaluateNow({ located }: Step, { options, services }: DeployRun): Promise<Candidate> {
  located.cluster.forgetDiscovery()
  return candidateFor(located, options, services)
}

async function change(
  step: Step,
  candidate: Candidate | undefined,
  provenance: Provenance,
  run: DeployRun,
): Promise<void> {
  const { located } = step
  if (!candidate) return uninstall(located, { command: 'sync', keepHistory: run.options.rollback }, run)
  if (!isDryRun(located.settings)) {
    await recover(located, run)
    await (step.onlyMend && step.mend ? mendAndTrack(located, step.mend, run) : step.mend?.carryOut())
  }
  if (!step.onlyMend) await upgrade({ located, candidate, labels: provenance.labels(located) }, run)
}
