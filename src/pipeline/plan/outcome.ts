import type { Action, ReleaseName } from './plan.ts'

/** What a deploy of one environment did. Like a plan, it is plain data and holds no secret. */
export interface Outcome {
  readonly environment: string
  /** The releases that had something to do, in the order of deployment. */
  readonly releases: readonly ReleaseOutcome[]
  /** A failure that is no single release's, such as that of a `preapply` hook or of the verification. */
  readonly failure?: string | undefined
}

export interface ReleaseOutcome extends ReleaseName {
  /** As in the plan. */
  readonly context?: string | undefined
  readonly action: Action | 'rollback'
  readonly result: 'done' | 'failed' | 'not tried'
  /** Helm was told to change nothing, so `done` only says that it found no fault. Unset otherwise. */
  readonly dryRun?: true
  readonly chart: string
  readonly version: string
  readonly seconds: number
  /** The cause, with events and log lines where tracking saw it. */
  readonly failure?: string | undefined
  /** What the result does not tell, such as pods that keep the old revision. Unset where there is none. */
  readonly warnings?: readonly string[] | undefined
  /** What `--rollback` made of it afterwards. Unset where there was nothing to undo. */
  readonly undo?: Undo | undefined
}

export interface Undo {
  readonly undone: boolean
  /** Such as `rolled back to revision 4`, or why that was not possible. */
  readonly detail: string
}

export function succeeded(outcome: Outcome): boolean {
  return outcome.failure === undefined && outcome.releases.every(({ result }) => result === 'done')
}
