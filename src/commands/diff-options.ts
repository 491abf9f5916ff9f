import type { PlanOptions } from '../pipeline/plan/options.ts'
import type { PruneOptions } from '../pipeline/plan/prune/orphans.ts'
import type { ShowOptions } from '../pipeline/report/print-plan.ts'
import type { Session } from './session.ts'

export interface DiffOptions extends PlanOptions, PruneOptions, ShowOptions {
  /** A git revision to compare with, instead of the cluster. */
  readonly against?: string
  /** The git revision that a change started from. A live diff then marks what was already waiting there. */
  readonly base?: string
  readonly detailedExitcode?: boolean
  readonly skipDiffValidationOnInstall?: boolean
  /** Ask the API server, with a dry run, what it would refuse. */
  readonly preflight?: boolean
  /** Where to write the sealed plan. */
  readonly planFile?: string
}

/** `--show-secrets` is for a terminal. A plan that may become a comment never holds one. */
export function withSecretsPolicy<T extends DiffOptions>(options: T, session: Session): T {
  if (options.output !== 'markdown' && !session.witness) return options
  if (options.showSecrets) session.runtime.log.warn('--show-secrets has no effect on a review that others can read')
  return { ...options, showSecrets: false, isPublic: true }
}
