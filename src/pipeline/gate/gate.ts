import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import { writeWhole } from '../../base/system/write-whole.ts'
import { noAnswer } from '../../clients/git/checkout.ts'
import type { PlanOptions } from '../plan/options.ts'
import { releaseTitle } from '../plan/plan.ts'
import type { PruneOptions } from '../plan/prune/orphans.ts'
import type { DeployStep } from '../plan/step.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import { deployedCommitOf } from '../release/labels/commit.ts'
import type { Owner } from '../release/labels/owner.ts'
import type { ProjectSession } from '../release/project-session.ts'
import { shardOf } from '../release/shard.ts'
import { circumstancesOf } from './circumstances.ts'
import { type FreshPlan, objectionToImages, requireSamePlan, sealsOfEnvironment } from './differences.ts'
import { parseSeals, sealsAsJson } from './format.ts'
import { Handling } from './handling.ts'
import { commitComparer } from './past-inputs.ts'
import type { ViewOptions } from './public-view.ts'
import type { Seal } from './seal.ts'
import { Sealer } from './sealer.ts'
import { sinceDeployed } from './shown.ts'

/** Setting `reviewed` or `checkReview` turns the gate on. */
export interface GateOptions {
  /** A runbook to run once every release is deployed. */
  readonly verify?: string
  /** The file of a sealed plan. Any other plan is refused. */
  readonly reviewed?: string
  /** Checks the deploy's own sealed plan against reviews that are kept elsewhere, and refuses it by throwing. */
  readonly checkReview?: ((fresh: FreshPlan) => Promise<void>) | undefined
}

/** The deploy that is about to start. */
export interface PendingDeploy {
  readonly steps: readonly DeployStep[]
  readonly owner: Owner
  /** It also deploys the releases that have not changed, as `sync` does. */
  readonly redeploys: boolean
}

/** What a deploy needs in order to be checked against a review. */
export interface Gate {
  readonly sealer: Sealer
  approve(deploy: PendingDeploy): Promise<void>
}

const MAX_READS_AT_ONCE = 8

/** Reads the reviewed plan now, so that a damaged one is refused before any hook runs. */
export function openGate(options: PlanOptions & PruneOptions & GateOptions, session: ProjectSession): Gate {
  const reviewed = options.reviewed === undefined ? undefined : readSeals(options.reviewed, session)
  const sealer = sealerFor(options, session)
  return {
    sealer,
    async approve(deploy) {
      const fresh = await freshPlanOf(deploy, options, sealer, session)
      if (reviewed) await requireSamePlan(reviewed, fresh)
      await options.checkReview?.(fresh)
    },
  }
}

export function sealerFor(flags: ReleaseFlags, session: ProjectSession): Sealer {
  return new Sealer(session.options, flags, session)
}

/** Warns about the releases that could not be sealed, and writes the seal to `path` if there is one. */
export function deliverSeal(seal: Seal, path: string | undefined, { runtime }: ProjectSession): void {
  for (const { name, unsealableReason, inImages, action } of seal.releases) {
    const reason = unsealableReason ?? (inImages && `${objectionToImages(inImages)}; declare it with unreviewed-env`)
    if (reason && action !== 'none') runtime.log.warn(`the gate will refuse ${name}, because ${reason}`)
  }
  if (path !== undefined) writeWhole(resolve(runtime.cwd, path), sealsAsJson([seal]))
}

function readSeals(path: string, { runtime, options }: ProjectSession): Seal[] {
  let text: string
  try {
    text = path === '' ? '' : readFileSync(resolve(runtime.cwd, path), 'utf8')
  } catch (cause) {
    throw new UserError(`cannot read the reviewed plan: ${messageOf(cause)}`, {
      cause,
      hint: 'diff --plan-file writes it',
    })
  }
  return sealsOfEnvironment(parseSeals(text, path || '--reviewed'), options.environment || 'default')
}

async function freshPlanOf(
  { steps, owner, redeploys }: PendingDeploy,
  options: PlanOptions & PruneOptions & GateOptions,
  sealer: Sealer,
  session: ProjectSession,
): Promise<FreshPlan> {
  const project = await session.project()
  const seal = await sealer.sealSteps(project, steps)
  const shard = shardOf(options)
  const { unreviewedEnv: declared }: ViewOptions = session.options
  const circumstances = await mapInParallel(steps, MAX_READS_AT_ONCE, (step) =>
    circumstancesOf(step, session, declared),
  )
  const handling = new Handling(project, session.options, options.verify, session)
  const scope = { names: steps.map(({ located }) => located.release.name), verifies: true }
  return {
    ...seal,
    releases: seal.releases.map((sealed, index) => {
      const { release, latest } = (steps[index] as DeployStep).located
      return {
        ...sealed,
        ...circumstances[index],
        id: releaseTitle(release),
        deployedFrom: latest && deployedCommitOf(latest),
      }
    }),
    projects: owner.roots,
    redeploys,
    prunes: Boolean(options.prune),
    verify: await handling.verification(),
    handlingChanges: (from, to) => handling.changes(from, scope, to),
    handlingSinceDeployed: async () => (await sinceDeployed(steps, handling)).changed,
    async filesBetween({ named = {} }, from, to) {
      const repository = await handling.repository()
      const changed = await repository?.list(['diff-tree', '-r', '--name-only', '-z', from, to]).catch(noAnswer)
      return (changed ?? []).filter((file) => file in named || `the secrets in ${file}` in named)
    },
    isResponsibleFor: (release) => shard?.has(release) ?? true,
    differsBetween: commitComparer(project, options, session),
  }
}
