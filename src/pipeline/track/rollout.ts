// Follows one release's rollout while helm runs and after it exits, so that a hopeless one fails before the timeout.
//
// `start` opens watches and records what exists, as the old revision. From then on, at each change and each tick, every
// target gets a verdict (`judge.ts`): ready, or waiting with a list of problems. Problems count once helm has changed
// the target, and fail the rollout once they outlast their grace period (`grace-periods.ts`). Before that, the cluster
// is asked whether a missing Secret or ConfigMap has arrived, or one that the pod reads has changed.
//
// Example: an upgrade sets an image tag that does not exist.
//    0 s  the Deployment is ready, but with the old template: "waiting for helm"
//    1 s  helm changes the template: "0/1 ready, 1 old"
//    3 s  the new pod reports ErrImagePull, which starts a grace period of 15 s
//   18 s  it still cannot pull, so `hopeless` resolves with the pod and its events

import { setTimeout as sleep } from 'node:timers/promises'
import type { JsonObject } from '../../base/json.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { Resource } from '../../manifest/resource.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { isAlreadyApplied } from './baseline.ts'
import { Configuration } from './configuration.ts'
import { CustomResources } from './custom-resources.ts'
import { Follower } from './follower.ts'
import { DEFAULT_GRACE, type Grace } from './grace-periods.ts'
import { bindsOnFirstUse } from './idle-claims.ts'
import { LiveObjects } from './live-objects.ts'
import { uidOf } from './objects.ts'
import { type LogOptions, PodLogs } from './pod-logs.ts'
import type { Problem } from './problems.ts'
import type { ResourceStatus, RolloutFailure, RolloutResult } from './result.ts'
import {
  refOf,
  selectTargets,
  type TargetChoice,
  type TrackedResource,
  unmatchedEntries,
  withNamespace,
} from './targets.ts'
import { isLive } from './workloads.ts'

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
  /** Helm is about to apply the same as last time, so what is broken now counts against this rollout. */
  readonly repeats?: boolean | undefined
  /** `resources` are only some of a release's, so the filter may rightly match none of them. */
  readonly isPartial?: boolean | undefined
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
  readonly #liveObjects: LiveObjects
  readonly #logs: PodLogs
  readonly #stopper = new AbortController()
  readonly #stopped: AbortSignal
  readonly #configuration: Configuration
  readonly #grace: Grace
  #choice: TargetChoice
  #followers: Follower[] = []
  #custom: CustomResources | undefined
  /** The last state of each Job and Pod that has changed, in case `retarget` adds one that is already deleted. */
  readonly #runs = new Map<string, JsonObject>()
  #isRetargeted = false
  #failures: RolloutFailure[] = []
  #announce: (failure: RolloutFailure) => void = () => {}
  #wake: () => void = () => {}
  #looking: Promise<void> = Promise.resolve()
  #readySince: number | undefined
  #reported = ''

  constructor(options: RolloutOptions) {
    this.#options = options
    this.#configuration = new Configuration(options.cluster)
    this.#grace = { ...DEFAULT_GRACE, ...options.grace }
    this.#choice = { ...options, namespace: options.namespace || options.cluster.defaultNamespace }
    this.#stopped = AbortSignal.any([this.#stopper.signal, ...(options.signal ? [options.signal] : [])])
    this.#liveObjects = new LiveObjects(options.cluster, (object) => this.#notice(object))
    this.#logs = new PodLogs(options, options.logs ?? {}, this.#stopped)
    this.hopeless = new Promise((announce) => {
      this.#announce = announce
    })
  }

  /** Takes the baseline. Without one (`hf track`), all that exists counts as the rollout's own. */
  async start({ baseline = true } = {}): Promise<void> {
    const targets = selectTargets(this.#choice)
    try {
      await this.#liveObjects.open(targets)
      this.#stopped.throwIfAborted()
    } catch (error) {
      this.stop()
      throw error
    }
    if (baseline) this.#liveObjects.forgetPastRefusals(targets)
    this.#followers = targets.map(
      (target) => new Follower(target, this.#liveObjects, this.#logs, this.#grace, baseline),
    )
    const oldPods = baseline ? targets.flatMap((target) => this.#podsOf(target)) : []
    await this.#configuration.remember(oldPods, this.#manifest)
    // An error stays in `#looking`, so `finish` will throw it.
    this.#keepLooking().catch(() => this.#liveObjects.close())
  }

  /** Switches to the resources that helm really applies. Those that are already followed keep their history. */
  async retarget(resources: readonly Resource[]): Promise<void> {
    const choice = { ...this.#choice, resources }
    const targets = selectTargets(choice)
    this.#stopped.throwIfAborted()
    await this.#liveObjects.open(targets)
    const keyOf = (target: TrackedResource): string => JSON.stringify(refOf(target))
    const known = new Map(this.#followers.map((follower) => [keyOf(follower.target), follower]))
    this.#choice = choice
    this.#followers = targets.map((target) => {
      const follower = known.get(keyOf(target)) ?? this.#lateFollower(target)
      follower.target = target
      return follower
    })
    this.#isRetargeted = true
    this.#runs.clear()
    this.#wake()
  }

  /** Call it after helm has exited. It waits until all is ready, something is hopeless, or the time is up, and stops. */
  async finish(timeoutSeconds: number): Promise<RolloutResult> {
    const deadline = Date.now() + timeoutSeconds * 1000
    try {
      const overdue = Date.now() + this.#grace.condition
      if (this.#failures.length === 0) await this.#markApplied()
      for (;;) {
        await this.#look()
        this.#stopped.throwIfAborted()
        if (this.#failures.length > 0 || this.#isReady() || Date.now() >= deadline) break
        await this.#nextChange()
      }
      this.#custom = new CustomResources(this.#options.cluster, this.#choice, this.#stopped)
      // After a failure they are read once, since a stalled one may be its cause.
      await this.#custom.follow({ overdue, deadline: this.#failures.length > 0 ? 0 : deadline }, () => this.#report())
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
    this.#liveObjects.close()
  }

  async #keepLooking(): Promise<void> {
    while (!this.#stopped.aborted) {
      await this.#look()
      await this.#nextChange()
    }
    this.#liveObjects.close()
  }

  #podsOf(target: TrackedResource): JsonObject[] {
    const live = this.#liveObjects.live(target)
    const pods = target.shape === 'Pod' && live ? [live] : this.#liveObjects.around(live).pods
    return pods.filter(isLive)
  }

  #lateFollower(target: TrackedResource): Follower {
    const follower = new Follower(target, this.#liveObjects, this.#logs, this.#grace, true)
    for (const run of this.#runs.values()) follower.notice(run)
    return follower
  }

  #notice(object: JsonObject | undefined): void {
    if (!object) return
    if (!this.#isRetargeted && (object.kind === 'Job' || object.kind === 'Pod')) this.#runs.set(uidOf(object), object)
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

  /** A watch may lag, so each target is read directly once helm has exited. */
  async #markApplied(): Promise<void> {
    const { cluster } = this.#options
    const mark = async (follower: Follower): Promise<void> => {
      const object = await cluster.get(follower.target, { signal: this.#stopped })
      const isIdle = follower.target.shape === 'PersistentVolumeClaim' && (await bindsOnFirstUse(cluster, object))
      follower.markApplied(object, isIdle ? 'binds on first use' : undefined)
    }
    await Promise.all(this.#followers.map(mark))
  }

  /** Judges all targets. Calls are queued, so that two never overlap. */
  #look(): Promise<void> {
    this.#looking = this.#looking.then(() => this.#lookOnce())
    return this.#looking
  }

  async #lookOnce(): Promise<void> {
    if (this.#failures.length > 0 || this.#stopped.aborted) return
    for (const follower of this.#followers) follower.look()
    this.#readySince = this.#followers.length > 0 && this.#isReady() ? (this.#readySince ?? Date.now()) : undefined
    if (!this.#liveObjects.lost) await Promise.all(this.#followers.map((follower) => this.#weigh(follower)))
    this.#report()
    const failed = this.#followers.filter((follower) => follower.failure)
    this.#failures = await Promise.all(failed.map((follower) => follower.explain(follower.failure)))
    if (this.#failures[0]) this.#announce(this.#failures[0])
  }

  async #weigh(follower: Follower): Promise<void> {
    if (!follower.isAccountable && !this.#staysAsItIs(follower)) return
    const othersComingUp = this.#followers.some((other) => other !== follower && other.isComingUp)
    const { gracePeriods, target } = follower
    const problem = gracePeriods.hopelessIn(follower.verdict, othersComingUp, Date.now())
    if (!problem) return
    if (await this.#hasArrived(problem, target.namespace)) gracePeriods.renew(problem)
    else if (
      gracePeriods.mayGetExtraAttempt(problem) &&
      (await this.#configuration.mayCure(problem, target.namespace, this.#manifest))
    )
      gracePeriods.grantExtraAttempt(problem, Date.now())
    else follower.failure = problem
  }

  get #manifest(): Resource[] {
    return withNamespace(this.#choice.resources, this.#choice.namespace)
  }

  /**
   * Whether helm will leave this resource as it is. False while a `pre-` hook is pending, since a migration, say, may
   * still fix it.
   */
  #staysAsItIs(follower: Follower): boolean {
    const isAwaited = ({ target, verdict }: Follower): boolean =>
      !verdict.ready && target.hooks.some((event) => event.startsWith('pre-'))
    const live = this.#liveObjects.live(follower.target)
    if (!this.#options.repeats || !live || this.#followers.some(isAwaited)) return false
    return isAlreadyApplied(follower.target, live)
  }

  async #hasArrived({ awaits }: Problem, namespace: string): Promise<boolean> {
    if (!awaits) return false
    const read = this.#options.cluster.get({ ...awaits, apiVersion: 'v1', namespace }, { metadataOnly: true })
    return (await read.catch(() => undefined)) !== undefined
  }

  #isReady(): boolean {
    return !this.#liveObjects.lost && this.#followers.every(({ verdict }) => verdict.ready)
  }

  #statuses(): ResourceStatus[] {
    return [...this.#followers.map(({ status }) => status), ...(this.#custom?.statuses ?? [])]
  }

  #report(): void {
    const statuses = this.#statuses()
    const text = JSON.stringify(statuses)
    if (text === this.#reported || this.#stopped.aborted) return
    this.#reported = text
    this.#options.onProgress?.(statuses)
  }

  async #result(): Promise<RolloutResult> {
    const custom = this.#custom
    const warnings = [
      ...(custom && !this.#options.isPartial ? unmatchedEntries(this.#choice, custom.statuses) : []),
      ...this.#followers.flatMap(({ warning }) => warning ?? []),
      ...(custom?.warnings ?? []),
    ]
    const found = { resources: this.#statuses(), warnings }
    const ofCustom = custom?.failures ?? []
    if (this.#failures.length > 0 || custom?.hasFailed)
      return { ...found, outcome: 'failed', failures: [...this.#failures, ...ofCustom] }
    if (this.#isReady() && ofCustom.length === 0) return { ...found, outcome: 'ready', failures: [] }
    const { lost } = this.#liveObjects
    const unready = this.#followers.filter(({ verdict, awaitsHelm }) => lost || !(verdict.ready || awaitsHelm))
    const explain = ({ verdict }: Follower): Problem | undefined => {
      if (lost) return { severity: 'final', reason: 'ConnectionLost', message: lost }
      return verdict.problems[0]
    }
    const failures = await Promise.all(unready.map((follower) => follower.explain(explain(follower))))
    return { ...found, outcome: 'timed-out', failures: [...failures, ...ofCustom] }
  }
}
