import { availableParallelism } from 'node:os'
import pLimit, { type LimitFunction } from 'p-limit'

/** An upgrade that has run this long is waiting for a rollout or a hook, and uses no processor. */
const BUSY_MS = 3000

/** Each helm process holds some 60 MB, waiting or not. */
const MAX_ALIVE = 64

/** Bounds the helm processes of a run by the cores, without letting one that only waits hold up the others. */
export class HelmSlots {
  readonly #computing: LimitFunction
  /** For calls that are busy with the cluster, and so spend about half their time on the network. */
  readonly #talking: LimitFunction
  readonly #alive = pLimit(MAX_ALIVE)

  constructor(cores = availableParallelism()) {
    this.#computing = pLimit(cores + 1)
    this.#talking = pLimit(Math.max(4, 2 * cores))
  }

  compute<T>(work: () => Promise<T>): Promise<T> {
    return this.#computing(work)
  }

  mayWait<T>(work: () => Promise<T>): Promise<T> {
    return this.#alive(async () => {
      const { running } = await this.#talking(async () => {
        const running = work()
        await settledOrAfter(running, BUSY_MS)
        return { running }
      })
      return running
    })
  }
}

function settledOrAfter(promise: Promise<unknown>, ms: number): Promise<void> {
  return new Promise((done) => {
    const timer = setTimeout(done, ms)
    const finish = (): void => {
      clearTimeout(timer)
      done()
    }
    promise.then(finish, finish)
  })
}
