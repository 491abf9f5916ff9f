import { setTimeout as sleep } from 'node:timers/promises'
import type { Cluster } from '../cluster/cluster.ts'
import type { JsonObject } from '../manifest/resource.ts'
import type { Redactor } from '../secrets/redactor.ts'
import { isAlreadyApplied } from './baseline.ts'
import { Follower } from './follower.ts'
import { bindsOnFirstUse } from './idle-claims.ts'
import { DEFAULT_GRACE, type Grace } from './patience.ts'
import { type LogOptions, PodLogs } from './pod-logs.ts'
import type { Problem } from './problems.ts'
import type { ResourceStatus, RolloutFailure, RolloutResult } from './result.ts'
import { Scene } from './scene.ts'
import { selectTargets, type TargetChoice } from './targets.ts'

export interface RolloutOptions extends TargetChoice {
  readonly cluster: Cluster
  /** Learns the Secrets of a pod before its log is read. */
  readonly redactor: Redactor
  readonly logs?: LogOptions | undefined
  /** Gets every resource's status whenever one has changed. */
  readonly onProgress?: ((statuses: readonly ResourceStatus[]) => void) | undefined
  /** Stops the watch; `finish` then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
  readonly grace?: Partial<Grace> | undefined
  /** helm is about to apply what it applied last time, so it will mend nothing that is broken now. */
  readonly repeats?: boolean | undefined
}

/** Changes come in bursts, and are judged together. */
const SETTLE_MS = 20
/** Grace periods run out while nothing changes. */
const TICK_MS = 250

/** Call it before helm starts: what exists now is the old revision. End it with `finish` or `stop`. */
export async function watchRollout(options: RolloutOptions): Promise<Rollout> {
  const rollout = new Rollout(options)
  await rollout.start()
  return rollout
}

export class Rollout {
  /** Resolves at the first hopeless state, also while helm still runs. It never rejects, and may never settle. */
  readonly hopeless: Promise<RolloutFailure>
  readonly #options: RolloutOptions
  readonly #scene: Scene
  readonly #logs: PodLogs
  readonly #stopper = new AbortController()
  readonly #stopped: AbortSignal
  #followers: Follower[] = []
  #failures: RolloutFailure[] = []
  #announce: (failure: RolloutFailure) => void = () => {}
  #wake: () => void = () => {}
  #looking: Promise<void> = Promise.resolve()
  #readySince: number | undefined
  #reported = ''

  constructor(options: RolloutOptions) {
    this.#options = options
    this.#stopped = AbortSignal.any([this.#stopper.signal, ...(options.signal ? [options.signal] : [])])
    this.#scene = new Scene(options.cluster, (object) => this.#notice(object))
    this.#logs = new PodLogs(options, options.logs ?? {}, this.#stopped)
    this.hopeless = new Promise((announce) => {
      this.#announce = announce
    })
  }

  /** Takes the baseline. Without one (`hf track`), all that exists counts as the rollout's own. */
  async start({ baseline = true } = {}): Promise<void> {
    const { cluster, namespace, grace } = this.#options
    const targets = selectTargets({ ...this.#options, namespace: namespace || cluster.defaultNamespace })
    try {
      await this.#scene.open(targets)
      this.#stopped.throwIfAborted()
    } catch (error) {
      this.stop()
      throw error
    }
    if (baseline) this.#scene.forgetPastRefusals(targets)
    const periods = { ...DEFAULT_GRACE, ...grace }
    this.#followers = targets.map((target) => new Follower(target, this.#scene, this.#logs, periods, baseline))
    // A fault in a look stays in `#looking`, where `finish` meets it.
    this.#keepLooking().catch(() => this.#scene.close())
  }

  /** Call it after helm has exited. It waits until all is ready, something is hopeless, or the time is up, and stops. */
  async finish(timeoutSeconds: number): Promise<RolloutResult> {
    const deadline = Date.now() + timeoutSeconds * 1000
    try {
      if (this.#failures.length === 0) await this.#markApplied()
      for (;;) {
        await this.#look()
        this.#stopped.throwIfAborted()
        if (this.#failures.length > 0 || this.#isReady() || Date.now() >= deadline) break
        await this.#nextChange()
      }
      await this.#logs.drain()
      return await this.#result()
    } finally {
      this.stop()
    }
  }

  /** How things stand now, without waiting: for when helm itself has failed. What is not ready counts as timed out. */
  async diagnose(): Promise<RolloutResult> {
    // The watches may be a moment behind helm.
    await sleep(TICK_MS)
    await this.#look()
    return this.#result()
  }

  /** Since when (as `Date.now()`) helm has applied everything, hooks too, and all of it has been ready. */
  allReadySince(): number | undefined {
    return this.#readySince
  }

  stop(): void {
    this.#stopper.abort()
    this.#scene.close()
  }

  async #keepLooking(): Promise<void> {
    while (!this.#stopped.aborted) {
      await this.#look()
      await this.#nextChange()
    }
    this.#scene.close()
  }

  #notice(object: JsonObject | undefined): void {
    if (!object) return
    for (const follower of this.#followers) follower.notice(object)
    // Hundreds of rollouts may share a namespace. Any other change can wait for the next tick.
    if (this.#followers.some((follower) => follower.is(object))) this.#wake()
  }

  async #nextChange(): Promise<void> {
    const others = this.#wake
    await new Promise<void>((done) => {
      const timer = setTimeout(() => this.#wake(), TICK_MS)
      this.#wake = () => {
        this.#wake = () => {}
        clearTimeout(timer)
        others()
        done()
      }
    })
    await sleep(SETTLE_MS)
  }

  /** A watch may lag, so each target is read once more: only that proves what helm has left. */
  async #markApplied(): Promise<void> {
    const { cluster } = this.#options
    const mark = async (follower: Follower): Promise<void> => {
      const object = await cluster.get(follower.target, { signal: this.#stopped })
      const isIdle = follower.target.shape === 'PersistentVolumeClaim' && (await bindsOnFirstUse(cluster, object))
      follower.markApplied(object, isIdle ? 'binds on first use' : undefined)
    }
    await Promise.all(this.#followers.map(mark))
  }

  /** One look at a time. */
  #look(): Promise<void> {
    this.#looking = this.#looking.then(() => this.#lookOnce())
    return this.#looking
  }

  async #lookOnce(): Promise<void> {
    if (this.#failures.length > 0 || this.#stopped.aborted) return
    for (const follower of this.#followers) follower.look()
    this.#readySince = this.#followers.length > 0 && this.#isReady() ? (this.#readySince ?? Date.now()) : undefined
    if (!this.#scene.lost) await Promise.all(this.#followers.map((follower) => this.#weigh(follower)))
    this.#report()
    const failed = this.#followers.filter((follower) => follower.failure)
    this.#failures = await Promise.all(failed.map((follower) => follower.explain(follower.failure)))
    if (this.#failures[0]) this.#announce(this.#failures[0])
  }

  async #weigh(follower: Follower): Promise<void> {
    if (!follower.isAccountable && !this.#staysAsItIs(follower)) return
    const othersComingUp = this.#followers.some((other) => other !== follower && other.isComingUp)
    const problem = follower.patience.hopelessIn(follower.verdict, othersComingUp, Date.now())
    if (problem && (await this.#hasArrived(problem, follower.target.namespace))) follower.patience.renew(problem)
    else follower.failure = problem
  }

  /** A hook that has yet to run first, such as a migration, may still be the cure. */
  #staysAsItIs(follower: Follower): boolean {
    const isAwaited = ({ target, verdict }: Follower): boolean =>
      !verdict.ready && target.hooks.some((event) => event.startsWith('pre-'))
    const live = this.#scene.live(follower.target)
    if (!this.#options.repeats || !live || this.#followers.some(isAwaited)) return false
    return isAlreadyApplied(follower.target, live)
  }

  async #hasArrived({ awaits }: Problem, namespace: string): Promise<boolean> {
    if (!awaits) return false
    const read = this.#options.cluster.get({ ...awaits, apiVersion: 'v1', namespace }, { metadataOnly: true })
    return (await read.catch(() => undefined)) !== undefined
  }

  #isReady(): boolean {
    return !this.#scene.lost && this.#followers.every(({ verdict }) => verdict.ready)
  }

  #report(): void {
    const statuses = this.#followers.map(({ status }) => status)
    const text = JSON.stringify(statuses)
    if (text === this.#reported || this.#stopped.aborted) return
    this.#reported = text
    this.#options.onProgress?.(statuses)
  }

  async #result(): Promise<RolloutResult> {
    const resources = this.#followers.map(({ status }) => status)
    if (this.#failures.length > 0) return { outcome: 'failed', resources, failures: this.#failures }
    if (this.#isReady()) return { outcome: 'ready', resources, failures: [] }
    const { lost } = this.#scene
    const unready = this.#followers.filter(({ verdict, awaitsHelm }) => lost || !(verdict.ready || awaitsHelm))
    const explain = ({ verdict }: Follower): Problem | undefined => {
      if (lost) return { severity: 'final', reason: 'ConnectionLost', message: lost }
      return verdict.problems[0]
    }
    const failures = await Promise.all(unready.map((follower) => follower.explain(explain(follower))))
    return { outcome: 'timed-out', resources, failures }
  }
}
