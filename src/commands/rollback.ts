import { UserError } from '../base/errors/user-error.ts'
import { Deployment } from '../pipeline/deploy/deployment.ts'
import { type ApprovalOptions, concludeDeploy, isApproved } from '../pipeline/deploy/finish-deploy.ts'
import { uninstall } from '../pipeline/deploy/operations/uninstall.ts'
import type { DeployOptions } from '../pipeline/deploy/options.ts'
import { lockAndReplan } from '../pipeline/deploy/replan/turn.ts'
import { type RunResult, withResult } from '../pipeline/deploy/result.ts'
import { type DeployRun, withRun } from '../pipeline/deploy/run.ts'
import { type Reversal, reverseLastRun } from '../pipeline/deploy/undo/last-run.ts'
import { rollBack } from '../pipeline/deploy/undo/undo.ts'
import { planOf } from '../pipeline/plan/against-cluster.ts'
import { type DeployStep, stepWithoutDiff } from '../pipeline/plan/step.ts'
import { locateReleases } from '../pipeline/release/deployed.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import {
  batchesOf,
  decryptHookSecrets,
  firePrepareAlone,
  fireReleaseCleanup,
  installedTargetsOf,
  withStateCleanup,
} from '../pipeline/release/selection.ts'
import type { Session } from './session.ts'

export interface RollbackOptions extends DeployOptions, ApprovalOptions {
  /** Also uninstall the releases that the run installed for the first time. */
  readonly uninstallNew?: boolean
  /** Run no `prepare` or `cleanup` hook. */
  readonly skipCharts?: boolean
}

/** Undoes the last run that changed any of the selected releases, dependents first. It needs no chart and no values. */
export async function rollback(options: RollbackOptions, session: Session): Promise<RunResult> {
  const selections = await select(session, options)
  await requireMatch(session, selections)
  const hooked = options.skipCharts ? [] : selections
  for (const batch of batchesOf(hooked)) await firePrepareAlone(batch, 'rollback', options, session)
  return withResult((result) =>
    withStateCleanup(hooked, 'rollback', session, async () => {
      try {
        if (options.uninstallNew) await decryptHookSecrets(selections, 'rollback', session)
        const { enableLiveOutput } = session.options
        await withRun({ ...options, enableLiveOutput }, session, (run) =>
          reverseAll(selections, options, run, session, result),
        )
      } finally {
        await fireReleaseCleanup(hooked, 'rollback', session)
      }
    }),
  )
}

async function reverseAll(
  selections: readonly Selection[],
  { uninstallNew = false, approve }: RollbackOptions,
  run: DeployRun,
  session: Session,
  result: RunResult,
): Promise<void> {
  const { environment } = await session.project()
  const reversal = await planReversal(selections, uninstallNew, run)
  const { steps } = reversal
  result.plan = planOf(environment, steps)
  if (!(await isApproved(result.plan, { approve }, session))) return
  for (const [{ located }, target] of reversal.targets) {
    run.handovers.expect(located, async () => (await target.content()).manifest)
  }
  const deployment = new Deployment(environment, steps, run, { goesBack: true })
  await concludeDeploy(deployment, run, session, result, async () => {
    for (const { state } of selections.toReversed()) {
      if (!(await deployment.carryOut(state, steps, (step) => reverse(step, reversal, run)))) return
    }
  })
}

/** Which run was the last can be told only while no other is under way, so every release is locked first. */
async function planReversal(
  selections: readonly Selection[],
  uninstallNew: boolean,
  run: DeployRun,
): Promise<Reversal> {
  const located = await locateReleases(installedTargetsOf(selections), run.options, run.services)
  const planned = located.map((one) => stepWithoutDiff(one, false))
  const locked = (await lockAndReplan(planned, (_, now) => stepWithoutDiff(now, false), run)).map(
    (step) => step.located,
  )
  const reversal = await reverseLastRun(locked, uninstallNew)
  if (reversal.steps.length === 0) {
    const hint = reversal.notes.join('; ') || 'none of the selected releases is installed'
    throw new UserError('there is nothing to roll back', { hint })
  }
  for (const note of reversal.notes) run.services.runtime.log.warn(note)
  return reversal
}

async function reverse(step: DeployStep, { targets }: Reversal, run: DeployRun): Promise<string> {
  const target = targets.get(step)
  await (target
    ? rollBack(step.located, target, run)
    : uninstall(step.located, { command: 'rollback', undone: { after: 0 } }, run))
  return step.plan.toVersion ?? ''
}
