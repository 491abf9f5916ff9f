// Two runs must not change one release at once, so each release has a lock, which is a Kubernetes Lease. A run asks for
// all of its locks together. If another run holds one, it keeps only the locks whose names sort before that one, and
// waits. So a waiting run never holds a lock that comes after the one it wants, and two runs cannot wait for each
// other. A timer renews the Leases: those of a killed run lapse, and a run that loses one stops.
//
// Example: runs A and B both want `db` and `shop`. A gets `db`, and B gets `shop`. A keeps `db` and waits for `shop`. B
// finds `db` taken, so it gives `shop` back, and A goes ahead.

import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { withoutControls } from '../../../base/system/controls.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import { holderName } from './holder.ts'
import type { LeaseTerms } from './lease.ts'
import { type Lockable, ReleaseLock } from './release-lock.ts'
import { ServerClock } from './server-clock.ts'

export interface LockOptions {
  /** Seconds to wait for another run. */
  readonly lockTimeout?: number
  /** Seconds after which the lock of a run that was killed lapses. */
  readonly leaseDuration?: number
}

const DEFAULT_LEASE_SECONDS = 30
const DEFAULT_WAIT_SECONDS = 3600
const RENEWALS_PER_LEASE = 4
const POLL_MS = 500

/** The locks of one run, renewed until `release`. */
export class Locks {
  readonly clock = new ServerClock()
  readonly #runtime: Runtime
  readonly #terms: LeaseTerms
  readonly #waitSeconds: number
  readonly #lost = new AbortController()
  readonly #locks = new Map<string, ReleaseLock>()
  /** Includes the locks for which the cluster refused a Lease, since asking again would not help. */
  readonly #held = new Set<ReleaseLock>()
  readonly #renewing = new Set<ReleaseLock>()
  readonly #timer: NodeJS.Timeout
  #hasWarned = false
  #isAtWork = false

  constructor(
    { lockTimeout = DEFAULT_WAIT_SECONDS, leaseDuration = DEFAULT_LEASE_SECONDS }: LockOptions,
    runtime: Runtime,
  ) {
    if (leaseDuration < 1) throw new UserError('--lease-duration must be at least 1')
    this.#runtime = runtime
    this.#waitSeconds = lockTimeout
    this.#terms = {
      holder: holderName(runtime.env),
      seconds: leaseDuration,
      serverTime: (cluster, namespace) => this.clock.now(cluster, namespace),
    }
    this.#timer = setInterval(() => this.#renewAll(), (leaseDuration * 1000) / RENEWALS_PER_LEASE).unref()
  }

  /** Aborted once another run may hold one of the locks. */
  get lost(): AbortSignal {
    return this.#lost.signal
  }

  of(release: Lockable): ReleaseLock {
    const key = `${release.namespace}/${release.settings.name} ${release.cluster.server}`
    const lock = this.#locks.get(key) ?? new ReleaseLock(release, this.#terms)
    this.#locks.set(key, lock)
    return lock
  }

  has(release: Lockable): boolean {
    return this.#held.has(this.of(release))
  }

  /** Returns once the run holds these locks, and those that it held before. */
  async acquire(releases: readonly Lockable[]): Promise<void> {
    const wanted = [...new Set([...this.#held, ...releases.map((release) => this.of(release))])]
    wanted.sort((a, b) => (a.title < b.title ? -1 : Number(a.title > b.title)))
    const deadline = performance.now() + this.#waitSeconds * 1000
    for (;;) {
      const holders = await mapInParallel(wanted, 0, (lock) => this.#take(lock))
      const index = holders.findIndex(Boolean)
      const blocked = wanted[index]
      if (!blocked) return
      if (!this.#isAtWork) await this.#giveBack(wanted.slice(index + 1))
      await this.#waitFor(blocked, holders[index], deadline)
    }
  }

  /** From now on releases change, so no lock is given back in order to wait for another. */
  keepAll(): void {
    this.#isAtWork = true
  }

  /** It never fails: a Lease that stays behind lapses. */
  async release(): Promise<void> {
    clearInterval(this.#timer)
    await this.#giveBack([...this.#locks.values()])
  }

  /** Gives the holder if that is another run. */
  async #take(lock: ReleaseLock): Promise<string | undefined> {
    if (this.#held.has(lock)) return undefined
    const attempt = await lock.take()
    if (attempt.kind === 'held') return withoutControls(attempt.holder)
    this.#held.add(lock)
    if (attempt.kind !== 'taken' && !this.#hasWarned) {
      this.#hasWarned = true
      const reason = attempt.kind === 'refused' ? attempt.reason : 'there is no namespace for a Lease'
      this.#runtime.log.warn(`going on without a lock on ${lock.title}, so another run could collide: ${reason}`)
    }
    return undefined
  }

  async #waitFor(lock: ReleaseLock, first: string | undefined, deadline: number): Promise<void> {
    const { log, signal } = this.#runtime
    for (let holder = first, told = ''; holder; holder = await this.#take(lock)) {
      if (performance.now() >= deadline) {
        throw new UserError(`${lock.title} is locked by ${holder}`, {
          hint: 'run again later, or raise --lock-timeout',
        })
      }
      if (holder !== told) log.info(`${lock.title}: waiting for the lock, which is held by ${holder}`)
      told = holder
      await sleep(POLL_MS * (1 + Math.random()), undefined, { signal }).catch(() => signal.throwIfAborted())
    }
  }

  async #giveBack(locks: readonly ReleaseLock[]): Promise<void> {
    for (const lock of locks) this.#held.delete(lock)
    const warn = (lock: ReleaseLock, error: unknown): void =>
      this.#runtime.log.warn(`the lock on ${lock.title} is left to lapse: ${messageOf(error)}`)
    await Promise.all(locks.map((lock) => lock.giveBack().catch((error) => warn(lock, error))))
  }

  #renewAll(): void {
    for (const lock of this.#held) {
      if (lock.leases.some((lease) => lease.isOverdue)) this.#lose(lock, 'it could not be renewed in time')
      if (!this.#renewing.has(lock)) void this.#renew(lock)
    }
  }

  async #renew(lock: ReleaseLock): Promise<void> {
    this.#renewing.add(lock)
    try {
      const areOurs = await Promise.all(lock.leases.map((lease) => lease.renew()))
      if (areOurs.includes(false)) this.#lose(lock, 'its Lease was taken or deleted')
    } catch (error) {
      this.#runtime.log.debug(`cannot renew the lock on ${lock.title}: ${messageOf(error)}`)
    } finally {
      this.#renewing.delete(lock)
    }
  }

  #lose(lock: ReleaseLock, reason: string): void {
    this.#lost.abort(new UserError(`stopped, because the lock on ${lock.title} is lost: ${reason}`))
  }
}
