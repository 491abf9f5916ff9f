import { failOnRisk, riskLevelOf } from '../pipeline/plan/risks/level.ts'
import { whyNotRoutine } from '../pipeline/plan/routine/routine.ts'
import type { Result } from './execute.ts'
import type { Job } from './job.ts'
import type { Task } from './task.ts'

/**
 * Sets the outputs `risk` and `routine`, and throws under `fail-on-risk`. Call it once the review is published, which a
 * risk must not prevent.
 */
export function publishVerdict(results: readonly Result[], { commandLines, shard }: Task, job: Job): void {
  const plans = results.flatMap(({ plan }) => plan ?? [])
  const hasFailed = results.some(({ failure }) => failure)
  const partial = hasFailed ? 'the review failed' : shard === undefined ? undefined : 'a shard sees only part of it'
  const reason = partial ?? whyNotRoutine(plans)
  job.outputs.set('risk', hasFailed ? 'high' : riskLevelOf(plans))
  job.outputs.set('routine', String(reason === undefined))
  if (reason) job.runtime.log.debug(`The change is not routine: ${job.redactor.redactMessage(reason)}`)
  if (!hasFailed) failOnRisk(plans, commandLines[0]?.options.failOnRisk?.toString() ?? job.inputs.failOnRisk)
}
