import { Deployment } from '../pipeline/deploy/deployment.ts'
import { type ApprovalOptions, concludeDeploy, isApproved } from '../pipeline/deploy/finish-deploy.ts'
import { recordRemoval } from '../pipeline/deploy/labelling/record-removal.ts'
import type { LockOptions } from '../pipeline/deploy/locks/locks.ts'
import { uninstall } from '../pipeline/deploy/operations/uninstall.ts'
import { lockAndReplan } from '../pipeline/deploy/replan/turn.ts'
import { type RunResult, withResult } from '../pipeline/deploy/result.ts'
import { type DeployRun, withRun } from '../pipeline/deploy/run.ts'
import { planOf } from '../pipeline/plan/against-cluster.ts'
import { isChanged, type ReleaseName, type ReleasePlan, releaseTitle } from '../pipeline/plan/plan.ts'
import { type DeployStep, stepWithoutDiff } from '../pipeline/plan/step.ts'
import { locateReleases } from '../pipeline/release/deployed.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { fireHooksOrWarn } from '../pipeline/release/hooks.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import {
  batchesOf,
  decryptHookSecrets,
  firePrepare,
  targetsOf,
  withStateCleanup,
} from '../pipeline/release/selection.ts'
import type { Session } from './session.ts'

export interface DestroyOptions extends ReleaseFlags, LockOptions, ApprovalOptions {
  readonly skipCharts?: boolean
  readonly purge?: boolean
  /** Only undo the installs of these releases, as a runbook's teardown does. */
  readonly undoing?: readonly Installed[] | undefined
}

type Installed = ReleaseName & Pick<ReleasePlan, 'context'>

/** Uninstalls the selected releases in the reverse of the order that installs them. It needs no chart. */
export async function destroy(options: DestroyOptions, session: Session): Promise<RunResult> {
  const selections = (await select(session, options)).toReversed()
  const hooked = options.skipCharts ? [] : selections
  for (const batch of batchesOf(hooked)) await firePrepare(batch, 'destroy', options, session)
  if (options.skipCharts) await decryptHookSecrets(selections, 'destroy', session)
  return withResult((result) =>
    withStateCleanup(hooked, 'destroy', session, async () => {
      await requireMatch(session, selections)
      const { enableLiveOutput } = session.options
      await withRun({ ...options, enableLiveOutput }, session, (run) =>
        uninstallAll(selections, options, run, session, result),
      )
    }),
  )
}

async function uninstallAll(
  selections: readonly Selection[],
  { undoing, approve }: DestroyOptions,
  run: DeployRun,
  session: Session,
  result: RunResult,
): Promise<void> {
  const { environment } = await session.project()
  const located = await locateReleases(targetsOf(selections), run.options, session)
  const isMeant = ({ plan }: DeployStep): boolean =>
    undoing?.some(
      (one) => releaseTitle(one) === releaseTitle(plan) && (one.context ?? plan.context) === plan.context,
    ) ?? true
  const planned = located.map((one) => stepWithoutDiff(one, false)).filter(isMeant)
  const steps = await lockAndReplan(planned, (_, now) => stepWithoutDiff(now, false), run)
  if (!steps.some(({ plan }) => isChanged(plan)))
    session.runtime.log.info('None of the selected releases is installed.')
  result.plan = planOf(environment, steps)
  if (!(await isApproved(result.plan, { approve }, session))) return

  for (const { state, release } of steps.flatMap((step) => (isChanged(step.plan) ? [] : step.located))) {
    await fireHooksOrWarn({ state, release, event: 'cleanup', command: 'delete' }, session)
  }
  const deployment = new Deployment(environment, steps, run, 'destroy')
  const undone = undoing && { after: 0 }
  const perform = (step: DeployStep): Promise<string> =>
    uninstall(step.located, { command: 'delete', undone }, run).then(() => '')
  await concludeDeploy(deployment, run, session, result, async () => {
    for (const { state } of selections) if (!(await deployment.carryOut(state, steps, perform))) break
    // A teardown returns to how things were before its runbook.
    if (!undoing) await recordRemoval(located, deployment.outcome(), run)
  })
}
