import type { Outcome } from '../plan/outcome.ts'
import type { Plan } from '../plan/plan.ts'

/** How far a run came. Like its parts, it is plain data and holds no secret. */
export interface RunResult {
  /** The final plan, made under the locks. Unset if the run ended before that plan was put up for approval. */
  plan?: Plan | undefined
  /** Unset if no change was begun: the run failed earlier, or the user said no. */
  outcome?: Outcome | undefined
}

/** A run that failed or was cancelled, with what it had done by then. Catch it with `unwrapFailure`. */
class FailedRun extends Error {
  readonly result: RunResult

  constructor(cause: unknown, result: RunResult) {
    super('the run failed', { cause })
    this.result = result
  }
}

/**
 * Gives the result that `work` fills in, or throws an error that carries it. Wrap the whole run in it: a `cleanup` hook
 * can fail after every release is deployed, and those must still be reported.
 */
export async function withResult(work: (result: RunResult) => Promise<void>): Promise<RunResult> {
  const result: RunResult = {}
  try {
    await work(result)
    return result
  } catch (cause) {
    throw new FailedRun(cause, result)
  }
}

/** Splits what a command threw into the error to show and the result so far, which may be empty. */
export function unwrapFailure(thrown: unknown): { readonly error: unknown; readonly result: RunResult } {
  return thrown instanceof FailedRun ? { error: thrown.cause, result: thrown.result } : { error: thrown, result: {} }
}
