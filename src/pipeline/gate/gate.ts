import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { writeWhole } from '../../base/system/write-whole.ts'
import { deployedCommitOf } from '../deploy/labelling/provenance.ts'
import { type FreshPlan, requireSamePlan, sealsOfEnvironment } from './differences.ts'
import { parseSeals, sealsAsJson } from './format.ts'
import { commitComparer } from './past-inputs.ts'
import type { Seal } from './seal.ts'
import { Sealer } from './sealer.ts'
import { releaseTitle } from '../plan/plan.ts'
import type { DeployStep } from '../plan/step.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import { shardOf } from '../release/shard.ts'
import type { PlanDeployOptions, PlannedDeploy } from '../deploy/plan-deploy.ts'
import type { Session } from '../../commands/session.ts'

/** What a deploy needs in order to be checked against a review. */
export interface Gate {
  readonly sealer: Sealer
  approve(deploy: PlannedDeploy): Promise<void>
}

/** Reads the reviewed plan now, so that a damaged one is refused before any hook runs. */
export function openGate(options: PlanDeployOptions, session: Session): Gate {
  const reviewed = options.reviewed === undefined ? undefined : readSeals(options.reviewed, session)
  const sealer = sealerFor(options, session)
  return {
    sealer,
    async approve(deploy) {
      const fresh = await freshPlanOf(deploy, sealer, session)
      if (reviewed) requireSamePlan(reviewed, fresh)
      await session.witness?.approve?.(fresh)
    },
  }
}

export function sealerFor(flags: ReleaseFlags, session: Session): Sealer {
  return new Sealer(session.options, flags, session)
}

/** Hands a seal to those who asked for it. */
export function deliverSeal(seal: Seal, path: string | undefined, { witness, runtime }: Session): void {
  for (const { name, unsealableReason, action } of seal.releases) {
    if (unsealableReason && action !== 'none')
      runtime.log.warn(`the gate will refuse ${name}, because ${unsealableReason}`)
  }
  witness?.sealed?.(seal)
  if (path !== undefined) writeWhole(resolve(runtime.cwd, path), sealsAsJson([seal]))
}

function readSeals(path: string, { runtime, options }: Session): Seal[] {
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
  { steps, mode, options, provenance }: PlannedDeploy,
  sealer: Sealer,
  session: Session,
): Promise<FreshPlan> {
  const project = await session.project()
  const seal = await sealer.sealSteps(project, steps)
  const shard = shardOf(options)
  return {
    ...seal,
    releases: seal.releases.map((sealed, index) => {
      const { release, latest } = (steps[index] as DeployStep).located
      return { ...sealed, id: releaseTitle(release), deployedFrom: latest && deployedCommitOf(latest) }
    }),
    projects: provenance.owner.roots,
    redeploys: mode === 'sync',
    isResponsibleFor: (release) => shard?.has(release) ?? true,
    differsBetween: commitComparer(project, options, session),
  }
}
