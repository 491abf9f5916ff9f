import type { RunResult } from '../pipeline/deploy/result.ts'
import type { Seal } from '../pipeline/gate/seal.ts'
import type { Matrix } from '../pipeline/plan/shards.ts'

/**
 * What a command gives back to its entry, besides what it printed. The action gets every field, so a new kind of result
 * needs only a line here. It must be plain data and hold no secret.
 */
export interface CommandResult extends Readonly<RunResult> {
  /** Unset: 0. A failure is thrown, and has its own code. */
  readonly exitCode?: number | undefined
  readonly seal?: Seal | undefined
  readonly matrix?: Matrix | undefined
}
