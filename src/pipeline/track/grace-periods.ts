// Grace periods tell a problem that passes from one that will not. Each problem is timed from when it was first seen,
// and is hopeless once it has lasted as long as its severity allows. A crash or a missing object is excused while
// another resource of the release is still starting, since that may be what the pod needs. Once the excuse ends, the
// pod gets time for one more restart.
//
// Example: web crashes because its database is still starting.
//    0 s  web is in CrashLoopBackOff after two restarts: an early crash, tolerated for 30 s
//   30 s  the time is up, but the database is still starting, so web is excused
//   40 s  the database is ready; web's next restart is awaited until 95 s (40 s again for the back-off, plus `retry`)
// If that restart works, web becomes ready. If it crashes a third time, that is a crash loop, and hopeless after 3 s.

import { uidOf } from './objects.ts'
import { CRASH_LOOP_RESTARTS, MAX_BACKOFF_MS, type Problem, restartsOf, type Severity } from './problems.ts'
import type { Verdict } from './verdict.ts'

/**
 * How long each kind of problem may last, in milliseconds. `retry` is the extra time allowed for the kubelet's next
 * attempt, and `condition` how long a custom resource's controller may take to report.
 */
export type Grace = Readonly<Record<Exclude<Severity, 'final'> | 'retry' | 'condition', number>>

export const DEFAULT_GRACE: Grace = {
  crashLoop: 3000,
  earlyCrash: 30_000,
  // The kubelet tries again after 10 s, which gets past a registry's hiccup.
  image: 15_000,
  refusal: 5000,
  missing: 60_000,
  retry: 15_000,
  condition: 5000,
}

/** For `--track-grace`. */
export function graceLongerBy(seconds = 0): Grace {
  return Object.fromEntries(Object.entries(DEFAULT_GRACE).map(([name, ms]) => [name, ms + seconds * 1000])) as Grace
}

/**
 * Whether a resource is still starting, and so may yet provide what another one lacks. One that has problems itself
 * does not count, so that two crashing workloads cannot excuse each other.
 */
export function isComingUp(verdict: Verdict): boolean {
  return (
    !verdict.ready &&
    verdict.problems.every(({ isRetrying }) => isRetrying) &&
    restartsOf(verdict.pods) < CRASH_LOOP_RESTARTS
  )
}

/** Decides when one resource's problems have become hopeless. It is told the time, and reads no clock. */
export class GracePeriods {
  readonly #grace: Grace
  #since = new Map<string, number>()
  #forgiven: { readonly from: number; readonly until: number; readonly restarts: number } | undefined
  readonly #extraAttempts = new Map<string, { readonly after: number; readonly until: number }>()

  constructor(grace: Grace) {
    this.#grace = grace
  }

  /**
   * The first problem that has outlasted its grace period. Call it with every verdict, so that the timer of a problem
   * that went away is reset.
   */
  hopelessIn(verdict: Verdict, othersComingUp: boolean, now: number): Problem | undefined {
    const before = this.#since
    this.#since = new Map(verdict.problems.map((problem) => [keyOf(problem), before.get(keyOf(problem)) ?? now]))
    const restarts = restartsOf(verdict.pods)
    const isForgiven = (problem: Problem): boolean =>
      problem.excused === true || (othersComingUp && ['crashLoop', 'earlyCrash', 'missing'].includes(problem.severity))
    if (verdict.ready) this.#forgiven = undefined
    if (verdict.problems.some(isForgiven)) this.#forgiven = { from: this.#forgiven?.from ?? now, until: now, restarts }
    return verdict.problems.find((problem) => {
      if (problem.isRetrying || this.#awaitsExtraAttempt(problem, now)) return false
      if (problem.severity === 'final') return true
      if (isForgiven(problem) || (problem.severity !== 'image' && this.#awaitsNextTry(restarts, now))) return false
      return now - (this.#since.get(keyOf(problem)) ?? now) >= this.#grace[problem.severity]
    })
  }

  /** Gives a problem its whole grace period again. */
  renew(problem: Problem): void {
    this.#since.delete(keyOf(problem))
  }

  /** A container gets one extra attempt only, or a ConfigMap that is written all the time would excuse it for ever. */
  mayGetExtraAttempt(problem: Problem): boolean {
    return problem.attempt !== undefined && !this.#extraAttempts.has(attemptKeyOf(problem))
  }

  /** Puts off judging the problem until the kubelet has tried again, or should have. */
  grantExtraAttempt(problem: Problem, now: number): void {
    const { number = 0, backoffMs = 0 } = problem.attempt ?? {}
    this.#extraAttempts.set(attemptKeyOf(problem), { after: number, until: now + backoffMs + this.#grace.retry })
  }

  #awaitsExtraAttempt(problem: Problem, now: number): boolean {
    const extra = this.#extraAttempts.get(attemptKeyOf(problem))
    return (
      extra !== undefined && now < extra.until && (problem.attempt?.number ?? Number.POSITIVE_INFINITY) <= extra.after
    )
  }

  /**
   * After a problem stops being excused, wait for one more restart. Back-off doubles, so that comes within about as
   * long as the failures have lasted.
   */
  #awaitsNextTry(restarts: number, now: number): boolean {
    const forgiven = this.#forgiven
    if (!forgiven || restarts > forgiven.restarts) return false
    return now < forgiven.until + Math.min(forgiven.until - forgiven.from, MAX_BACKOFF_MS) + this.#grace.retry
  }
}

/** It stays the same when an early crash becomes a crash loop, or a failed pull a back-off. */
function attemptKeyOf({ reason, pod, container }: Problem): string {
  return [reason === 'CrashLoopBackOff', uidOf(pod), container].join('/')
}

function keyOf({ severity, pod, container, awaits }: Problem): string {
  return [severity, uidOf(pod), container, awaits?.name].join('/')
}
