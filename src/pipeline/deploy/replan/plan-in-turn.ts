import { isDeepStrictEqual } from 'node:util'
import pLimit from 'p-limit'
import { UserError } from '../../../base/errors/user-error.ts'
import { planOf } from '../../plan/against-cluster.ts'
import { isChanged, releaseTitle } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import { runsHelm } from '../../plan/step.ts'
import { printPlan } from '../../report/print-plan.ts'
import type { Revisions } from '../deployment.ts'
import { isGated, type PlannedDeploy } from '../plan-deploy.ts'
import type { DeployRun } from '../run.ts'
import type { DeploySession } from '../session.ts'
import { followersAmong, prepareReplan, type Replanned } from './followers.ts'

/** For each release that may read what an earlier one changes, how to plan it again, show that and have it approved. */
export function plansInTurn(planned: PlannedDeploy, run: DeployRun, session: DeploySession): Revisions {
  const oneAtATime = pLimit(1)
  return new Map(
    followersAmong(planned.steps).map((follower) => {
      const replan = prepareReplan(follower, planned.replan, run)
      const revise = async (): Promise<DeployStep> => {
        const replanned = await replan()
        if (replanned) await oneAtATime(() => approve(follower.step, replanned, planned, session))
        return replanned?.step ?? follower.step
      }
      return [follower.step, revise]
    }),
  )
}

async function approve(
  before: DeployStep,
  { step, hasOtherValues }: Replanned,
  { plan, options, provenance }: PlannedDeploy,
  session: DeploySession,
): Promise<void> {
  const { log, env } = session.runtime
  const title = releaseTitle(step.plan)
  if (!isChanged(step.plan)) {
    if (isChanged(before.plan)) log.info(`${title}: planned again after the releases before it, and now unchanged`)
    return
  }
  const isNewAction = !isChanged(before.plan) || (runsHelm(step) && !runsHelm(before))
  if (!isNewAction && !hasOtherValues && isDeepStrictEqual(step.plan.changes, before.plan.changes)) return

  log.info(`${title}: planned again, since it reads what an earlier release has changed`)
  await printPlan(planOf(plan.environment, [step]), options, session)
  if (!options.allowOlderCommit) await provenance.refuseOlderCommit([step], env)
  // A review covers a release's inputs and its action. If only the results of `lookup` differ, it still holds.
  if (!isNewAction && !hasOtherValues) return
  if (isGated(options)) {
    const difference = isNewAction ? 'the reviewed plan leaves it as it is' : 'its values are not the reviewed ones'
    throw new UserError(`it reads what an earlier release has changed, and is not deployed: ${difference}`, {
      hint: 'make a new plan, have it reviewed, and deploy that one',
    })
  }
  if (session.confirm && !(await session.confirm(`This will ${step.plan.action} ${title}. Go ahead?`))) {
    throw new UserError('its new plan was declined')
  }
}
