// The order of `apply` and `sync`, once `planDeploy` has made a plan:
//
// 1. Lock the releases that change, and plan again those that another run has changed meanwhile.
// 2. Show the plan. Refuse it if a newer commit is deployed, or if the gate, `approve` or the user says no.
// 3. Deploy helmfile by helmfile, each release as soon as its needs are done.
// 4. Run the verification, and then prune.
// 5. After a failure under `--rollback`, undo what was done, the last first.
// 6. Log the outcome, give back the locks, and fire the helmfiles' `cleanup` hooks.

import { lazy } from '../../base/system/once.ts'
import type { Gate } from '../gate/gate.ts'
import { groupByNeeds } from '../helmfile/order.ts'
import { planOf } from '../plan/against-cluster.ts'
import { succeeded } from '../plan/outcome.ts'
import { isChanged } from '../plan/plan.ts'
import { inPruningOrder } from '../plan/prune/harm.ts'
import type { DeployStep } from '../plan/step.ts'
import { fireHooks, fireHooksOrWarn } from '../release/hooks.ts'
import { type DeploySource, deploySource } from '../release/labels/deploy.ts'
import type { Selection } from '../release/selected-release.ts'
import { withStateCleanup } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { printPlan } from '../report/print-plan.ts'
import { Deployment, type Perform, type Revisions } from './deployment.ts'
import { concludeDeploy, isApproved } from './finish-deploy.ts'
import { foreseeTakeOvers } from './handovers/foresee.ts'
import { recordInputs, recordPassed } from './labelling/record-inputs.ts'
import { recordRemoval } from './labelling/record-removal.ts'
import { recordVerdicts } from './labelling/verdicts.ts'
import { dropHistory } from './operations/uninstall.ts'
import { releasesOutsideShard } from './other-shards.ts'
import { compares, type PlannedDeploy, prunes } from './plan-deploy.ts'
import { HookFollower } from './replan/follow-hooks.ts'
import { plansInTurn } from './replan/plan-in-turn.ts'
import { lockAndReplan } from './replan/turn.ts'
import { type RunResult, withResult } from './result.ts'
import { type DeployRun, withRun } from './run.ts'
import type { DeploySession } from './session.ts'
import { pruneStep, syncStep } from './step.ts'
import { warnOfHistoryLimit } from './undo/history-limit.ts'

/** The checks around a deploy. Both run under the locks, and refuse by throwing. */
export interface Checks {
  /** Before anything changes, on the final steps: those after every wait and new plan. */
  readonly gate?: Gate | undefined
  /** After every release is deployed, and before any is pruned. A failure is undone under `rollback`. */
  verify?(services: Services): Promise<void>
}

interface ApprovedDeploy extends PlannedDeploy {
  readonly revisions: Revisions
  readonly hooks: HookFollower
}

/** Carries out a plan. A failure is thrown with the result so far: see `unwrapFailure`. */
export function carryOut(planned: PlannedDeploy, session: DeploySession, checks: Checks = {}): Promise<RunResult> {
  return withResult((result) =>
    withStateCleanup(planned.selections, planned.mode, session, async () =>
      withRun({ ...planned.options, source: await sourceOf(planned, session) }, session, async (run) => {
        const final = await settle(planned, run)
        const { plan, steps, mode, options, provenance } = final
        await show(final, session)
        await warnOfHistoryLimit(steps, run)
        const others = await releasesOutsideShard(options, session)
        if (!options.allowOlderCommit) await provenance.refuseOlderCommit(steps, session.runtime.env, others)
        await checks.gate?.approve({ steps, owner: provenance.owner, redeploys: mode === 'sync' })
        result.plan = plan
        if (options.upgradeCrds) (await import('./operations/crds.ts')).refuseHarmfulCrds(steps)
        if (!(await isApproved(plan, options, session))) return
        await recordPassed(others, provenance, run.services)
        const deployment = new Deployment(plan.environment, steps, run, 'deploy')
        const approved = {
          ...final,
          revisions: plansInTurn(final, run, session),
          hooks: new HookFollower(final, run, session),
        }
        await concludeDeploy(deployment, run, session, result, () => deployOrUndo(approved, deployment, checks, run))
      }),
    ),
  )
}

async function sourceOf({ provenance, options }: PlannedDeploy, session: DeploySession): Promise<DeploySource> {
  const head = await provenance.owner.checkout?.head()
  return deploySource(head?.commit, { shard: options.shard, selectors: session.options.selectors }, session.runtime.env)
}

async function settle(planned: PlannedDeploy, run: DeployRun): Promise<PlannedDeploy> {
  const steps = await lockAndReplan(planned.steps, planned.replan, run)
  if (steps.every((step, index) => step === planned.steps[index])) return planned
  const { environment, notes } = planned.plan
  return { ...planned, steps, plan: { ...planOf(environment, steps), notes } }
}

async function show({ mode, plan, options }: PlannedDeploy, session: DeploySession): Promise<void> {
  if (compares(mode, options, session)) return printPlan(plan, options, session)
  for (const note of plan.notes) session.runtime.log.info(note)
}

async function deployOrUndo(
  planned: ApprovedDeploy,
  deployment: Deployment,
  checks: Checks,
  run: DeployRun,
): Promise<void> {
  const recording = recordInputs(planned.steps, planned.provenance, run.services)
  let verified: boolean | undefined
  const verify = async (services: Services): Promise<void> => {
    verified = false
    await checks.verify?.(services)
    verified = run.options.verify ? true : undefined
  }
  try {
    await deployAll(planned, deployment, { verify }, run)
  } catch (error) {
    deployment.fail(error)
    throw error
  } finally {
    await recording
    const releases = planned.steps
      .map((step) => deployment.current(step))
      .filter(({ state }) => state.status !== 'unreachable')
      .map(({ located }) => located)
    const ending = { succeeded: succeeded(deployment.outcome()), verified }
    await recordVerdicts(releases, ending, run)
    if (run.options.rollback) await undoOrForget(deployment, run)
    await recordRemoval(releases, deployment.outcome(), run)
  }
}

async function deployAll(
  planned: ApprovedDeploy,
  deployment: Deployment,
  checks: Checks,
  run: DeployRun,
): Promise<void> {
  const { selections, steps } = planned
  foreseeTakeOvers(steps, run)
  for (const selection of selections) {
    if (!(await deployState(planned, selection, deployment, run))) return
  }
  await checks.verify?.(run.services)
  // It comes last, since a rollback cannot bring back a volume.
  for (const pruning of inPruningOrder(steps.filter(prunes))) {
    for (const { state } of selections.toReversed()) {
      if (!(await deployment.carryOut(state, pruning, (step) => pruneStep(step, steps, run)))) return
    }
  }
}

async function deployState(
  { mode, steps, provenance, revisions, hooks }: ApprovedDeploy,
  selection: Selection,
  deployment: Deployment,
  run: DeployRun,
): Promise<boolean> {
  const { state, releases } = selection
  const isRedirected = await hooks.enter(selection)
  const own = steps.filter((step) => step.located.state === state && !prunes(step))
  const isIdle = (step: DeployStep): boolean => !isChanged(deployment.current(step).plan)
  const preapply = lazy(async () => {
    if (mode !== 'apply') return
    for (const release of groupByNeeds(state, releases).toReversed().flat()) {
      await fireHooks({ state, release, event: 'preapply', command: mode }, run.services)
    }
  })
  if (!own.every(isIdle)) await preapply()
  // A release may turn out to change only in its turn.
  const perform: Perform = async (step, replace) => {
    await preapply()
    return syncStep(step, (before) => hooks.afterPresync(before).then(replace), provenance, run)
  }
  const movable = own.filter((step) => isRedirected || !isIdle(step) || revisions.has(step))
  const turns = new Map(movable.map((step) => [step, hooks.inTurn(step, revisions.get(step))]))
  const worked = await deployment.carryOut(state, own, perform, turns)
  if (mode === 'apply' && own.every((step) => isIdle(step) && !isChanged(step.plan))) return worked
  for (const { located } of own.filter(isIdle)) {
    await fireHooksOrWarn({ state, release: located.release, event: 'cleanup', command: mode }, run.services)
  }
  return worked
}

async function undoOrForget(deployment: Deployment, run: DeployRun): Promise<void> {
  if (!succeeded(deployment.outcome())) {
    const { undoStep } = await import('./undo/undo.ts')
    return deployment.undo((step) => undoStep(step, run))
  }
  const uninstalled = deployment.tried.filter(({ plan }) => plan.action === 'uninstall')
  await Promise.all(uninstalled.map(({ located }) => dropHistory(located, run)))
}
