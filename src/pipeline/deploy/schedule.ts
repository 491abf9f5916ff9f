// Each item starts as soon as those that it waits for have succeeded. Helmfile instead runs groups one after the other:
// a failure lets its own group finish, and stops the later ones. To deploy the same releases after a failure, each item
// has a depth, which is the number of its group, and nothing deeper than a failed item starts.
//
// Example: `db` and `cache` have depth 0; `shop` needs `db`, and has depth 1. It starts when `db` is done, even if
// `cache` is still rolling out. If `cache` has failed by then, `shop` does not start.

import pLimit from 'p-limit'

export interface Schedule<T> {
  /** What must have succeeded before an item starts. */
  waitsFor(item: T): readonly T[]
  /** 0 or unset: no bound. */
  readonly concurrency: number | undefined
  readonly signal: AbortSignal
  /** Whether its failure stops only the items that wait for it. */
  keepsGoing?(item: T): boolean
}

/** `work` says whether the item succeeded. What it throws is passed on once all running items have ended. */
export async function runInOrder<T>(
  items: readonly T[],
  schedule: Schedule<T>,
  work: (item: T) => Promise<boolean>,
): Promise<void> {
  const limit = pLimit(schedule.concurrency || Number.POSITIVE_INFINITY)
  const runs = new Map<T, { readonly depth: number; readonly done: Promise<boolean> }>()
  let failedDepth = Number.POSITIVE_INFINITY

  const attempt = async (item: T, depth: number): Promise<boolean> => {
    if (depth > failedDepth || schedule.signal.aborted) return false
    const worked = await work(item)
    if (!worked && !schedule.keepsGoing?.(item)) failedDepth = Math.min(failedDepth, depth)
    return worked
  }
  const start = (item: T): { readonly depth: number; readonly done: Promise<boolean> } => {
    const started = runs.get(item)
    if (started) return started
    const earlier = schedule.waitsFor(item).map(start)
    const depth = Math.max(0, ...earlier.map((run) => run.depth + 1))
    const done = Promise.all(earlier.map((run) => run.done)).then(
      (all) => all.every(Boolean) && limit(attempt, item, depth),
    )
    runs.set(item, { depth, done })
    return { depth, done }
  }
  for (const result of await Promise.allSettled(items.map((item) => start(item).done))) {
    if (result.status === 'rejected') throw result.reason
  }
}
