import type { RunResult } from '../pipeline/deploy/result.ts'
import type { Seal } from '../pipeline/gate/seal.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import type { Matrix } from '../pipeline/plan/shards.ts'

/**
 * What a command gives back to its entry, besides what it printed. The action gets every field, so a new kind of result
 * needs only a line here. It must be plain data and hold no secret.
 */
export interface CommandResult extends Readonly<RunResult> {
  /** Unset: 0. A failure is thrown, and has its own code. */
  readonly exitCode?: number | undefined
  readonly seal?: Seal | undefined
  /** Markdown for the job's summary. */
  readonly summary?: string | undefined
  readonly matrix?: Matrix | undefined
  readonly reviews?: readonly Reviewed[] | undefined
}

/** One environment of one project in the result of `review`. */
export interface Reviewed extends Pick<Plan, 'project' | 'environment'> {
  readonly plan?: Plan | undefined
  readonly seal?: Seal | undefined
  /** With secrets hidden. */
  readonly failure?: string | undefined
}
