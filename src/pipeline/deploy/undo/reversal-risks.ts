import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Move } from '../../history/targets.ts'
import { readLive } from '../../plan/holders.ts'
import type { Custody } from '../../plan/risks/custody.ts'
import { custodyOf, goneJobs, withLiveRisks } from '../../plan/risks/live.ts'
import { withPlainRisks } from '../../plan/risks/plain.ts'
import type { DeployStep } from '../../plan/step.ts'
import { adoptedBy } from '../handovers/spare.ts'

const READS_AT_ONCE = 8

/**
 * Finds the risks that a deploy of the same changes would have. Where the cluster does not answer, `onFailure` is told,
 * and those that the changes show by themselves are still found.
 */
export async function assessReversal(
  step: DeployStep,
  move: Move,
  onFailure: (error: unknown) => void,
): Promise<DeployStep> {
  const { plan, located } = step
  const asked = Promise.all([custodyIn(step, move), withLiveRisks(plan, located), goneJobs(plan, located)])
  const [custody, live, gone = []] = await asked.catch((error): [] => {
    onFailure(error)
    return []
  })
  // A rollback takes an object back, whoever owns it.
  const risks = live?.risks?.filter(({ kind }) => kind !== 'ownership')
  const isOtherChart = (await move.from.record.content().catch(ignoreUserError))?.chart.name !== plan.chartName
  const assessed = withPlainRisks({ ...plan, risks }, { isOtherChart, isGone: (job) => gone.includes(job) })
  return { ...step, custody, plan: assessed }
}

/** Unlike a deploy, it also leaves what the undone revisions only adopted, and takes all that its target lists. */
async function custodyIn(step: DeployStep, { to }: Move): Promise<Custody> {
  const custody = await custodyOf(step)
  const wasAdopted = adoptedBy({ after: to?.number ?? 0 }, step.located)
  const removals = await mapInParallel(custody.removals, READS_AT_ONCE, async (removal) => {
    const live = await readLive(removal.change, step.located)
    return live && (await wasAdopted(live)) ? { ...removal, wasNeverTaken: true } : removal
  })
  return { ...custody, removals, takes: parseManifest((await to?.record.content())?.manifest ?? '') }
}
