import { UserError } from '../../base/errors/user-error.ts'
import { succeeded } from '../plan/outcome.ts'
import { isChanged, type Plan, releaseTitle } from '../plan/plan.ts'
import { outcomeVerdict, terminalOutcome } from '../report/outcome.ts'
import { inContexts, sentenceText, withContextsInTitles } from '../report/wording.ts'
import type { Deployment } from './deployment.ts'
import type { RunResult } from './result.ts'
import type { DeployRun } from './run.ts'
import type { DeploySession } from './session.ts'

export interface ApprovalOptions {
  /** Gets the final plan before anything changes, and refuses it by throwing. */
  readonly approve?: ((plan: Plan) => Promise<void>) | undefined
}

/**
 * The last check before anything changes. It runs under the locks, on the plan that will be carried out: `approve` may
 * throw, and under `--interactive` the user is asked.
 */
export async function isApproved(
  plan: Plan,
  { approve }: ApprovalOptions,
  { confirm }: DeploySession,
): Promise<boolean> {
  await approve?.(plan)
  const changes = withContextsInTitles(plan.releases)
    .filter(isChanged)
    .map((release) => `  ${release.action} ${releaseTitle(release)}${release.reason ? ` (${release.reason})` : ''}`)
  const where = sentenceText(inContexts(plan.releases), String)
  return !confirm || changes.length === 0 || confirm(['This will:', ...changes, `Go ahead${where}?`].join('\n'))
}

/** Does `work`. However that ends, the outcome is logged and put into `result`. It throws unless all went well. */
export async function concludeDeploy(
  deployment: Deployment,
  { services, locks }: DeployRun,
  session: DeploySession,
  result: RunResult,
  work: () => Promise<void>,
): Promise<void> {
  locks.keepAll()
  try {
    await work()
  } finally {
    const outcome = deployment.outcome()
    result.outcome = outcome
    if (outcome.releases.length > 0) session.runtime.log.info(terminalOutcome(outcome))
  }
  const outcome = deployment.outcome()
  // A signal or a lost lock that came after the last step does not fail the deploy.
  if (succeeded(outcome)) return
  services.runtime.signal.throwIfAborted()
  throw new UserError(outcomeVerdict([outcome]))
}
