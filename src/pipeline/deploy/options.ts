import type { PlanOptions } from '../plan/options.ts'
import type { PruneOptions } from '../plan/prune/orphans.ts'
import type { LockOptions } from './locks/locks.ts'

export interface DeployOptions extends PlanOptions, PruneOptions, LockOptions {
  /** Follow every rollout, and fail as soon as one is hopeless. */
  readonly track?: boolean
  readonly trackTimeout?: number
  /** Seconds that are added to how long each problem of a rollout is tolerated. */
  readonly trackGrace?: number
  readonly trackLogs?: boolean
  readonly trackFailedLogs?: boolean
  readonly trackFailOnError?: boolean
  readonly helmStuckGrace?: number
  /** Start helm without a dry run of the release's objects. */
  readonly skipPreflight?: boolean
  /** A runbook to run once every release is deployed. */
  readonly verify?: string
  /** After a failure, undo all that this run changed. */
  readonly rollback?: boolean
  /** Deploy although a newer commit has been deployed. */
  readonly allowOlderCommit?: boolean
  /** Log helm's output line by line, and not once it has ended. */
  readonly enableLiveOutput?: boolean | undefined
}
