import type { JsonObject } from '../../base/json.ts'
import type { Problem } from './problems.ts'

/** The objects that may bear on a resource. */
export interface RelatedObjects {
  readonly pods: readonly JsonObject[]
  readonly replicaSets: readonly JsonObject[]
  /** Warnings, and the events that tell of a pull's start. */
  readonly events: readonly JsonObject[]
}

/** The state of one resource at one moment. `GracePeriods` decides whether its problems have lasted too long. */
export interface Verdict {
  readonly ready: boolean
  readonly detail: string
  readonly problems: readonly Problem[]
  /** The pods of its present revision. */
  readonly pods: readonly JsonObject[]
  /** Set if it counts as ready only because waiting would change nothing. It is printed after the resource's name. */
  readonly warning?: string | undefined
}

export function ready(detail: string, pods: readonly JsonObject[] = []): Verdict {
  return { ready: true, detail, problems: [], pods }
}

export function waiting(detail: string, pods: readonly JsonObject[] = []): Verdict {
  return { ready: false, detail, problems: [], pods }
}

export function failed(problem: Omit<Problem, 'severity'>, pods: readonly JsonObject[] = []): Verdict {
  return { ready: false, detail: problem.reason, problems: [{ ...problem, severity: 'final' }], pods }
}
