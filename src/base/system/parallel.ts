import pLimit from 'p-limit'

/**
 * Maps in parallel, at most `bound` at once (0: no bound). After a failure it starts nothing new but waits for what
 * is running, so that no program outlives the error. It throws the failure of the earliest item.
 */
export async function mapInParallel<T, R>(
  items: readonly T[],
  bound: number | undefined,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const limit = pLimit(bound || Number.POSITIVE_INFINITY)
  let failure: { error: unknown } | undefined
  const attempt = async (item: T): Promise<R> => {
    if (failure) throw failure.error
    try {
      return await work(item)
    } catch (error) {
      failure ??= { error }
      throw error
    }
  }
  const results = await Promise.allSettled(items.map((item) => limit(attempt, item)))
  return results.map((result) => {
    if (result.status === 'rejected') throw result.reason
    return result.value
  })
}
