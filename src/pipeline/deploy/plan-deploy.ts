import { mapInParallel } from '../../base/system/parallel.ts'
import type { GateOptions } from '../gate/gate.ts'
import type { Sealer } from '../gate/sealer.ts'
import type { Release } from '../helmfile/project.ts'
import { planAgainstCluster, planOf, planStep } from '../plan/against-cluster.ts'
import { withDoubts } from '../plan/doubts.ts'
import { withSecretsPolicy } from '../plan/options.ts'
import type { Plan } from '../plan/plan.ts'
import { orphanFinder } from '../plan/prune/finder.ts'
import { asPruned } from '../plan/prune/orphans.ts'
import { type DeployStep, inState, runsHelm, stepWithoutDiff } from '../plan/step.ts'
import { locateReleases } from '../release/deployed.ts'
import { deployableOf, withoutLeftOut } from '../release/failed-charts.ts'
import { isOwnedBy } from '../release/labels/owner.ts'
import { aboutRelease } from '../release/prepare.ts'
import { requireMatch, select } from '../release/project-session.ts'
import type { Selection } from '../release/selected-release.ts'
import { batchesOf, firePrepare, installedTargetsOf, targetsOf, withCleanupOnFailure } from '../release/selection.ts'
import { checkDeployable } from '../release/settings.ts'
import type { ShowOptions } from '../report/print-plan.ts'
import type { ApprovalOptions } from './finish-deploy.ts'
import { Provenance } from './labelling/provenance.ts'
import type { DeployOptions } from './options.ts'
import type { Replan } from './replan/turn.ts'
import type { DeploySession } from './session.ts'

const WITHOUT_GIT =
  'cannot read git, so this deploy records no commit, is not refused if it is older than the last, and may not know its own releases when it prunes'

/** `apply` deploys the releases that changed, `sync` all. */
export type DeployMode = 'apply' | 'sync'

export interface PlanDeployOptions extends DeployOptions, ShowOptions, GateOptions, ApprovalOptions {}

/** A plan with all that it takes to carry it out. Only `plan` is free of secrets. */
export interface PlannedDeploy {
  readonly plan: Plan
  readonly mode: DeployMode
  readonly options: PlanDeployOptions
  readonly selections: readonly Selection[]
  /** Those of the declared releases, then those that prune. */
  readonly steps: readonly DeployStep[]
  readonly provenance: Provenance
  /** Plans one release again, with the values that were evaluated for the first plan. */
  readonly replan: Replan
}

/** Fires the `prepare` hooks and plans. It changes nothing; the helmfiles' `cleanup` hooks are left to `carryOut`. */
export async function planDeploy(
  mode: DeployMode,
  given: PlanDeployOptions,
  session: DeploySession,
  sealer?: Sealer,
): Promise<PlannedDeploy> {
  const options = { enableLiveOutput: session.options.enableLiveOutput, ...withSecretsPolicy(given, session) }
  const project = await session.project()
  const selections = await select(session, options)
  for (const { state, release } of installedTargetsOf(selections)) {
    checkDeployable(state, release, (await session.helm(state)).version)
  }
  const finder = orphanFinder(project, options, session)
  const { owner } = finder
  const prepared: Selection[] = []
  return withCleanupOnFailure(prepared, mode, session, async () => {
    const steps: DeployStep[] = []
    for (const batch of batchesOf(selections)) {
      await firePrepare(batch, mode, options, session)
      prepared.push(...batch)
      finder.prepared(batch)
      const ready = await deployableOf(batch, options, session)
      const planned = await stepsOf(mode, ready, options, session).catch((error) =>
        withDeferred(error, mode, ready, selections, options, session),
      )
      await sealer?.readSteps(planned)
      steps.push(...planned)
    }
    const { steps: pruning, notes } = await finder.orphans(steps)
    if (pruning.length === 0 && !options.shard) await requireMatch(session, selections)
    steps.push(...pruning)
    const { checkout, gitFailure } = await owner
    if (gitFailure) session.runtime.log.warn(`${WITHOUT_GIT}: ${gitFailure}`)
    const provenance = new Provenance(await owner, await checkout?.head())
    const plan = withDoubts({ ...planOf(project.environment, steps), notes }, project)
    return {
      plan,
      mode,
      options,
      selections: withoutLeftOut(selections, session),
      steps,
      provenance,
      replan: replanner(mode, provenance, options, session),
    }
  })
}

/** Whether the step removes a release that no helmfile declares. */
export function prunes({ located: { state, release } }: DeployStep): boolean {
  return !state.releases.includes(release)
}

/** Whether the deploy is checked against a review. */
export function isGated({ reviewed, checkReview }: GateOptions): boolean {
  return reviewed !== undefined || checkReview !== undefined
}

/** `sync` compares nothing, unless there is a user to show it to or a review to check. */
export function compares(mode: DeployMode, options: PlanDeployOptions, session: DeploySession): boolean {
  return mode === 'apply' || session.confirm !== undefined || isGated(options)
}

async function stepsOf(
  mode: DeployMode,
  batch: readonly Selection[],
  options: PlanDeployOptions,
  session: DeploySession,
): Promise<DeployStep[]> {
  if (compares(mode, options, session))
    return (await planAgainstCluster(batch, options, session)).map((step) => inMode(mode, step))
  const [located] = await Promise.all([
    locateReleases(targetsOf(batch), options, session),
    fetchCharts(batch, options, session),
  ])
  return located.map((one) => stepWithoutDiff(one, one.release.installed))
}

/** After planning has failed, tries again without the releases whose cluster a later hook may make reachable. */
async function withDeferred(
  failure: unknown,
  mode: DeployMode,
  batch: readonly Selection[],
  all: readonly Selection[],
  options: PlanDeployOptions,
  session: DeploySession,
): Promise<DeployStep[]> {
  if (isGated(options)) throw failure
  const { deferredSteps } = await import('./replan/deferred.ts')
  const deferred = await deferredSteps(targetsOf(batch), targetsOf(all), mode, options, session)
  if (deferred.length === 0) throw failure
  await fetchCharts(batch, options, session)
  const isReachable = (release: Release): boolean => !deferred.some(({ located }) => located.release === release)
  const rest = batch.map((selection) => ({ ...selection, releases: selection.releases.filter(isReachable) }))
  const steps = [...(await stepsOf(mode, rest, options, session)), ...deferred]
  return targetsOf(batch).flatMap(({ release }) => steps.filter(({ located }) => located.release === release))
}

/** `sync` evaluates a release when its turn comes, but a chart that cannot be had should stop it before that. */
async function fetchCharts(
  batch: readonly Selection[],
  options: PlanDeployOptions,
  session: DeploySession,
): Promise<void> {
  const charts = await session.charts()
  await mapInParallel(installedTargetsOf(batch), options.concurrency, (target) =>
    aboutRelease(target, async () => charts.source({ ...target, helm: await session.helm(target.state) })),
  )
}

/** `sync` also upgrades the releases that `apply` would leave alone. */
function inMode(mode: DeployMode, step: DeployStep): DeployStep {
  return mode === 'sync' && step.nextRevision && !runsHelm(step) ? inState(step, { status: 'forced' }) : step
}

function replanner(
  mode: DeployMode,
  { owner }: Provenance,
  options: PlanDeployOptions,
  session: DeploySession,
): Replan {
  return async (step, now) => {
    if (prunes(step)) {
      const isStillOurs = now.latest !== undefined && isOwnedBy(now.latest, owner)
      return isStillOurs
        ? asPruned(await planStep(now, options, session))
        : inState({ located: now, plan: { ...step.plan, changes: [], risks: [] } }, { status: 'unmanaged' })
    }
    if (!compares(mode, options, session)) return stepWithoutDiff(now, now.release.installed)
    return inMode(
      mode,
      await planStep({ ...now, prepared: now.prepared ?? step.nextRevision?.prepared }, options, session),
    )
  }
}
