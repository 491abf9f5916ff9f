import { UserError } from '../../base/errors/user-error.ts'
import type { Deployment } from './deployment.ts'
import type { DeployRun } from './run.ts'
import { type Outcome, succeeded } from '../plan/outcome.ts'
import { isChanged, type Plan, releaseTitle } from '../plan/plan.ts'
import { outcomeVerdict, terminalOutcome } from '../report/outcome.ts'
import { inContexts, sentenceText, withContextsInTitles } from '../report/wording.ts'
import type { Session } from '../../commands/session.ts'

/**
 * The last word before anything changes. It comes under the locks, on the plan that will be carried out: the witness
 * may throw, and under `--interactive` the user is asked.
 */
export async function isApproved(plan: Plan, { witness, confirm }: Session): Promise<boolean> {
  await witness?.planned?.(plan)
  const changes = withContextsInTitles(plan.releases)
    .filter(isChanged)
    .map((release) => `  ${release.action} ${releaseTitle(release)}${release.reason ? ` (${release.reason})` : ''}`)
  const where = sentenceText(inContexts(plan.releases), String)
  return !confirm || changes.length === 0 || confirm(['This will:', ...changes, `Go ahead${where}?`].join('\n'))
}

/** Does `work`, and however it ends, says what was done, what failed and what was not tried. Only success returns. */
export async function concludeDeploy(
  deployment: Deployment,
  { services, locks }: DeployRun,
  session: Session,
  work: () => Promise<void>,
): Promise<Outcome> {
  locks.keepAll()
  try {
    await work()
  } finally {
    const outcome = deployment.outcome()
    session.witness?.deployed?.(outcome)
    if (outcome.releases.length > 0) session.runtime.log.info(terminalOutcome(outcome))
  }
  const outcome = deployment.outcome()
  // A signal or a lost lock that came after the last step has spoilt nothing.
  if (succeeded(outcome)) return outcome
  services.runtime.signal.throwIfAborted()
  throw new UserError(outcomeVerdict([outcome]))
}
