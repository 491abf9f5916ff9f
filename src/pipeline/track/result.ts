import type { ResourceRef } from '../../manifest/resource.ts'

export interface ResourceStatus extends ResourceRef {
  readonly state: 'progressing' | 'ready' | 'failed'
  /** Such as `1/3 ready`. */
  readonly detail: string
}

export interface RolloutFailure {
  readonly resource: ResourceRef
  /** Kubernetes' word where it has one, such as `CrashLoopBackOff`; `NotReady` for what simply did not finish. */
  readonly reason: string
  readonly message: string
  readonly pod?: string | undefined
  readonly container?: string | undefined
  /** Warnings about the resource and the pod, oldest first. */
  readonly events: readonly string[]
  /** The container's last lines. They are the application's own text: redact and escape them. */
  readonly logs: readonly string[]
}

export interface RolloutResult {
  readonly outcome: 'ready' | 'failed' | 'timed-out'
  readonly resources: readonly ResourceStatus[]
  /** What failed; after a timeout, all that was not ready. */
  readonly failures: readonly RolloutFailure[]
  /**
   * What a `ready` outcome would hide: pods that keep the old revision, a filter that matches nothing. They may hold
   * text from the cluster.
   */
  readonly warnings: readonly string[]
}

export interface LogLine {
  readonly pod: string
  readonly container: string
  readonly text: string
}
