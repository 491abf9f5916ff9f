import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { withResult } from '../pipeline/deploy/result.ts'
import { allowingDeclared, type Seal } from '../pipeline/gate/seal.ts'
import type { Sealer } from '../pipeline/gate/sealer.ts'
import type { Project } from '../pipeline/helmfile/project.ts'
import { planAgainstCluster, planOf } from '../pipeline/plan/against-cluster.ts'
import { asksNoCluster } from '../pipeline/plan/diff-args.ts'
import { withDoubts } from '../pipeline/plan/doubts.ts'
import { type PlanOptions, withSecretsPolicy } from '../pipeline/plan/options.ts'
import { hasChanges, type Plan, type ReleasePlan } from '../pipeline/plan/plan.ts'
import { orphanFinder } from '../pipeline/plan/prune/finder.ts'
import type { PruneOptions } from '../pipeline/plan/prune/orphans.ts'
import { failOnRisk } from '../pipeline/plan/risks/level.ts'
import { withLiveNeedRisks } from '../pipeline/plan/risks/needs.ts'
import { withoutFailedCharts, withoutLeftOut } from '../pipeline/release/failed-charts.ts'
import { checkShard, requireMatch, select } from '../pipeline/release/project-session.ts'
import type { SelectedRelease, Selection } from '../pipeline/release/selected-release.ts'
import { betweenHooks, targetsOf } from '../pipeline/release/selection.ts'
import { helmSettings } from '../pipeline/release/settings.ts'
import { layoutFor, printPlan, type ShowOptions } from '../pipeline/report/print-plan.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { CommandResult } from './result.ts'
import type { Session } from './session.ts'
import type { Sides } from './shared/show-handling.ts'

export interface DiffOptions extends PlanOptions, PruneOptions, ShowOptions {
  /** A git revision to compare with, instead of the cluster. */
  readonly against?: string
  /** The git revision that a change started from. A live diff then marks what was already waiting there. */
  readonly base?: string
  readonly skipDiffValidationOnInstall?: boolean
  /** Ask the API server, with a dry run, what it would refuse. */
  readonly preflight?: boolean
  /** Fail, after showing the plan, on a risk of this severity or above. */
  readonly failOnRisk?: string | undefined
  /** Also give the plan sealed, for the gate of a later deploy. */
  readonly seal?: boolean | undefined
  /** The runbook that the deploy will verify with. The review says if it changed, and does not run it. */
  readonly verify?: string | undefined
  /** Compare hooks and settings with the deployed commit, as a sealed plan does anyway. */
  readonly comparesHandling?: boolean
  /** Where to write the sealed plan. It implies `seal`. */
  readonly planFile?: string
  /** The environments that the reader is shown along with this one. The plan names any other that the change touches. */
  readonly shownEnvironments?: readonly string[] | 'all' | undefined
}

interface Planned {
  readonly project: Project
  readonly plan: Plan
  /** Their releases are the first of the plan's, in the same order. */
  readonly selections: readonly Selection[]
  readonly seal?: Seal | undefined
  /** Under `--against`, the releases whose inputs differ from the base's, even if their manifests do not. */
  readonly touched?: readonly ReleasePlan[]
  /** Under `--against`, what the change itself broke. The plan shows the rest, and the caller must fail. */
  readonly broken?: readonly UserError[]
}

export async function diff(options: DiffOptions, session: Session, print = printPlan): Promise<CommandResult> {
  await layoutFor(options, session)
  const gate = options.planFile !== undefined || options.seal ? await import('../pipeline/gate/gate.ts') : undefined
  const { seal, broken = [], ...planned } = await planSelections(options, session, gate?.sealerFor(options, session))
  const plan = await withOthers(planned, options, session)
  if (seal && broken.length === 0) gate?.deliverSeal(seal, options.planFile, session)
  // The plan is still reported if printing it fails, as it does with a broken HELM_DIFF_TPL.
  await withResult(async (result) => {
    result.plan = plan
    await print(plan, options, session)
    failIfBroken(broken, session)
    failOnRisk([plan], options.failOnRisk)
  })
  const isDetailed = options.detailedExitcode || plan.releases.some(({ view }) => view?.detailedExitcode)
  return { exitCode: isDetailed && hasChanges(plan) ? ExitCode.changed : ExitCode.ok, plan, seal }
}

/** A review of one environment says which others the change touches. */
async function withOthers({ plan, project }: Planned, options: DiffOptions, session: Session): Promise<Plan> {
  const { against, base, shownEnvironments = [] } = options
  const ref = against || base
  if (!ref || shownEnvironments === 'all') return plan
  const shown = [plan.environment, ...shownEnvironments]
  if (project.declaredEnvironments.every((name) => shown.includes(name))) return plan
  const { withOtherEnvironments } = await import('../pipeline/plan/projects/others.ts')
  return withOtherEnvironments(plan, { ref, project, shown }, options, session)
}

export async function makePlan(options: DiffOptions, session: Session): Promise<Plan> {
  const { plan, broken = [] } = await planSelections(options, session)
  failIfBroken(broken, session)
  return plan
}

/** Each error is logged by itself, so that the action marks each one's line. */
function failIfBroken([first, ...others]: readonly UserError[], { runtime, redactor }: Session): void {
  for (const error of others) {
    const origin = error.origin ?? error.chain.find((frame) => frame.origin)?.origin
    runtime.log.error(describeSafely(error, runtime.cwd, redactor), origin)
  }
  if (first) throw first
}

export async function planSelections(options: DiffOptions, session: Session, sealer?: Sealer): Promise<Planned> {
  const { sides, ...found } = await compare(options, session, sealer)
  const compared = { ...found, plan: withDoubts(found.plan, found.project) }
  const looksBack = options.against || options.base || options.comparesHandling || sealer
  const planned = looksBack
    ? await (await import('./shared/show-handling.ts')).withHandling(compared, sides, options, session)
    : compared
  const { plan, seal } = planned
  const declared = [...new Set(session.options.unreviewedEnv)].sort()
  if (declared.length === 0) return planned
  const note = `These variables are declared unreviewed, so the deploy may give them other values: ${declared.join(', ')}.`
  const audit = plan.audit && { ...plan.audit, findings: [...plan.audit.findings, 'variables are declared unreviewed'] }
  return { ...planned, plan: { ...plan, audit, notes: [...plan.notes, note] }, seal: seal && allowingDeclared(seal) }
}

async function compare(
  given: DiffOptions,
  session: Session,
  sealer: Sealer | undefined,
): Promise<Planned & { sides: Sides }> {
  const options = withSecretsPolicy(given, session)
  if (options.against) {
    const live = (['drift', 'preflight'] as const).find((flag) => options[flag])
    if (live) throw new UserError(`--${live} needs the cluster, and --against asks none`, { exitCode: ExitCode.usage })
    const { planAgainstRevision } = await import('../pipeline/plan/revision/against-revision.ts')
    const compared = await planAgainstRevision(
      options.against,
      session.options,
      options,
      session,
      sealer?.read.bind(sealer),
    )
    const { project, plan, selections, broken } = compared
    checkShard(project, selections, options)
    if (!hasChanges(plan) && !options.shard) await requireMatch(session, selections)
    return {
      project,
      plan,
      selections,
      broken,
      sides: compared,
      touched: [...compared.touched.keys()],
      seal: await sealer?.sealRevisionPlan(compared),
    }
  }
  const selections = await select(session, options)
  const project = await session.project()
  const targets = targetsOf(selections)
  const isDry = ({ state, release }: SelectedRelease): boolean =>
    asksNoCluster(helmSettings(state, release, options).diffArgs)
  // A seal, a drift and a preflight all need the cluster's answer.
  if (targets.length > 0 && targets.every(isDry) && !sealer && !options.drift && !options.preflight) {
    const { planAsInstall } = await import('../pipeline/plan/as-install.ts')
    return {
      sides: { steps: [] },
      project,
      selections,
      plan: await planAsInstall(project.environment, selections, options, session),
    }
  }
  const { prepared, orphans } = orphanFinder(project, options, session)
  const steps = await betweenHooks(selections, 'diff', options, session, async (batch) => {
    prepared(batch)
    const { withFindingsLive } = await import('../pipeline/plan/upgrades/against-deployed.ts')
    const ready = await withoutFailedCharts(batch, options, session)
    const planned = await planAgainstCluster(ready, options, session, (one) => withFindingsLive(one, options, session))
    await sealer?.readSteps(planned)
    if (!options.preflight) return planned
    return (await import('../pipeline/plan/preflight/as-risks.ts')).withPreflightRisks(planned, session)
  })
  const { steps: pruning, notes } = await orphans(steps.flat())
  if (pruning.length === 0 && !options.shard) await requireMatch(session, selections)
  const all = [...steps.flat(), ...pruning]
  const plan = await withLiveNeedRisks({ ...planOf(project.environment, all), notes }, project, options, session)
  const seal = await sealer?.sealSteps(project, all)
  const sides = { steps: steps.flat() }
  if (session.leftOut?.length) return { project, plan, selections: withoutLeftOut(selections, session), sides }
  const planned = { project, plan, selections, seal, sides }
  if (!options.base) return planned
  const hasUnreadValue = plan.releases.some(({ risks }) => risks?.some(({ kind }) => kind === 'value-unread'))
  if (!hasChanges(plan) && !hasUnreadValue) {
    // Only beside another environment can this one's want of changes be part of a routine change.
    if ((options.shownEnvironments?.length ?? 0) < 2) return planned
    const { auditIfUntouched } = await import('../pipeline/plan/routine/untouched.ts')
    const audit = await auditIfUntouched(project, options.base, options, session)
    return { ...planned, plan: { ...plan, audit } }
  }
  const { markWaiting } = await import('../pipeline/plan/revision/waiting.ts')
  return { ...planned, plan: await markWaiting(plan, options.base, session.options, options, session) }
}
