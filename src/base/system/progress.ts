import { mapInParallel } from './parallel.ts'
import type { Log } from './runtime.ts'

export interface Progress {
  /** Such as `Comparing`. */
  readonly doing: string
  readonly log: Log
}

/** `mapInParallel` over releases, with a count on a terminal. The line is gone before any result is printed. */
export async function mapWithProgress<T, R>(
  releases: readonly T[],
  bound: number | undefined,
  { doing, log }: Progress,
  work: (release: T) => Promise<R>,
): Promise<R[]> {
  let done = 0
  const total = `${releases.length} release${releases.length === 1 ? '' : 's'}`
  const show = (): void => log.live([`${doing}: ${done} of ${total}`])
  show()
  try {
    return await mapInParallel(releases, bound, async (release) => {
      const result = await work(release)
      done++
      show()
      return result
    })
  } finally {
    log.live([])
  }
}
