import { ExitCode, UserError } from '../base/errors/user-error.ts'
import type { Seal } from '../pipeline/gate/seal.ts'
import type { Sealer } from '../pipeline/gate/sealer.ts'
import { planAgainstCluster, planOf } from '../pipeline/plan/against-cluster.ts'
import { hasChanges, type Plan, type ReleasePlan } from '../pipeline/plan/plan.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import { betweenHooks } from '../pipeline/release/selection.ts'
import { type DiffOptions, withSecretsPolicy } from './diff-options.ts'
import { orphanFinder } from '../pipeline/plan/prune/finder.ts'
import { printPlan } from '../pipeline/report/print-plan.ts'
import { checkShard, requireMatch, type Session, select } from './session.ts'

interface Planned {
  readonly plan: Plan
  /** Their releases are the first of the plan's, in the same order. */
  readonly selections: readonly Selection[]
  readonly seal?: Seal | undefined
  /** Against a revision, those with other inputs, also if they render the same here. */
  readonly touched?: readonly ReleasePlan[]
}

export async function diff(options: DiffOptions, session: Session): Promise<number> {
  const gate = options.planFile !== undefined || session.witness?.sealed ? await import('../pipeline/gate/gate.ts') : undefined
  const { plan, seal } = await planSelections(options, session, gate?.sealerFor(options, session))
  if (seal) gate?.deliverSeal(seal, options.planFile, session)
  await session.witness?.planned?.(plan)
  await printPlan(plan, options, session)
  const isDetailed = options.detailedExitcode || plan.releases.some(({ view }) => view?.detailedExitcode)
  return isDetailed && hasChanges(plan) ? ExitCode.changed : ExitCode.ok
}

export async function makePlan(options: DiffOptions, session: Session): Promise<Plan> {
  return (await planSelections(options, session)).plan
}

export async function planSelections(given: DiffOptions, session: Session, sealer?: Sealer): Promise<Planned> {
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
    const { project, plan, selections } = compared
    checkShard(project, selections, options)
    if (!hasChanges(plan) && !options.shard) await requireMatch(session, selections)
    return { plan, selections, touched: [...compared.touched.keys()], seal: await sealer?.sealRevisionPlan(compared) }
  }
  const selections = await select(session, options)
  const project = await session.project()
  const { prepared, orphans } = orphanFinder(project, options, session)
  const steps = await betweenHooks(selections, 'diff', options, session, async (batch) => {
    prepared(batch)
    const planned = await planAgainstCluster(batch, options, session)
    await sealer?.readSteps(planned)
    if (!options.preflight) return planned
    return (await import('../pipeline/plan/preflight/as-risks.ts')).withPreflightRisks(planned, session)
  })
  const { steps: pruning, notes } = await orphans(steps.flat())
  if (pruning.length === 0 && !options.shard) await requireMatch(session, selections)
  const all = [...steps.flat(), ...pruning]
  const plan = { ...planOf(project.environment, all), notes }
  const seal = await sealer?.sealSteps(project, all)
  if (!options.base || !hasChanges(plan)) return { plan, selections, seal }
  const { markWaiting } = await import('../pipeline/plan/revision/waiting.ts')
  return { plan: await markWaiting(plan, options.base, session.options, options, session), selections, seal }
}
