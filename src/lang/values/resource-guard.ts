import { getHeapStatistics } from 'node:v8'
import { LimitError } from './limits.ts'

const PROCESSOR_SECONDS = 30
const SHARE_OF_HEAP = 0.6
/** Small enough for an evaluation that starts while the error of a refused one still holds that one's data. */
const SHARE_OF_GROWTH = 0.15
const CHECK_EVERY_MS = 100

/**
 * Limits the processor time and memory of one synchronous evaluation, as a last resort. The limits on steps and sizes
 * give the same verdict on every machine, but a loop can stay within them and still hash or copy something huge a
 * million times.
 */
export class ResourceGuard {
  /** Taken at the first check, which nearly every evaluation ends before. */
  #start: NodeJS.CpuUsage | undefined
  #allowedSeconds = PROCESSOR_SECONDS
  #leastHeap = Number.POSITIVE_INFINITY
  #checkedAt = performance.now()

  /** Adds time for work that has a budget of its own, such as making keys. */
  allow(seconds: number): void {
    this.#allowedSeconds += seconds
  }

  /** Waiting for a program, or for a busy machine, does not count. */
  check(): void {
    const now = performance.now()
    if (now - this.#checkedAt < CHECK_EVERY_MS) return
    this.#checkedAt = now
    this.#start ??= process.cpuUsage()
    if (process.cpuUsage(this.#start).user / 1e6 > this.#allowedSeconds) {
      throw new LimitError(`computing this passes the limit of ${PROCESSOR_SECONDS} s of processor time`)
    }
    const { used_heap_size: used, heap_size_limit: most } = getHeapStatistics()
    this.#leastHeap = Math.min(this.#leastHeap, used)
    // Only growth counts, since a program that uses the library may have filled the heap itself.
    if (used > SHARE_OF_HEAP * most && used - this.#leastHeap > SHARE_OF_GROWTH * most) {
      throw new LimitError(`the data passes the limit of ${100 * SHARE_OF_HEAP}% of the memory that Node may use`)
    }
  }
}
