import type { Audience } from '../plan/options.ts'
import type { ProjectSession } from '../release/project-session.ts'
import type { Printer } from '../report/print-plan.ts'

/** What a deploy needs of the session that runs it. */
export interface DeploySession extends ProjectSession, Printer {
  readonly audience: Audience
  /** Whether the log can show live progress. */
  readonly isTerminal: boolean
  /** Asks the user before a change. Unset: go ahead. */
  readonly confirm?: ((question: string) => Promise<boolean>) | undefined
}
