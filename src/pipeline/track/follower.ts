import { isDeepStrictEqual } from 'node:util'
import { dig, type JsonObject, textAt } from '../../base/json.ts'
import type { ResourceRef } from '../../manifest/resource.ts'
import { hasBeenChanged, isAlreadyApplied } from './baseline.ts'
import { describeResource } from './describe.ts'
import { type Grace, GracePeriods, isComingUp } from './grace-periods.ts'
import { judge } from './judge.ts'
import type { LiveObjects } from './live-objects.ts'
import { countAt, eventsAbout, holding, isOwnedBy, isTerminating, nameOf, uidOf } from './objects.ts'
import { failedContainer, type PodLogs, suspectContainer } from './pod-logs.ts'
import type { Problem } from './problems.ts'
import type { ResourceStatus, RolloutFailure } from './result.ts'
import { refOf, runsToAnEnd, type TrackedResource } from './targets.ts'
import { ready, type Verdict, waiting } from './verdict.ts'
import { keepOldRevision } from './workloads.ts'

const MAX_EVENTS = 5
const NOT_APPLIED = waiting('waiting for helm')

/** Follows one target through a rollout: what it was before, what helm left, and how it stands now. */
export class Follower {
  /** Its body is replaced once helm's own manifest is known. */
  target: TrackedResource
  readonly gracePeriods: GracePeriods
  verdict: Verdict = NOT_APPLIED
  failure: Problem | undefined
  readonly #liveObjects: LiveObjects
  readonly #logs: PodLogs
  readonly #before: JsonObject | undefined
  readonly #oldPods: ReadonlySet<string>
  /** Its last known state. A hook, or a Job with a time to live, may be deleted as soon as it ends. */
  #last: JsonObject | undefined
  #lastFailedPod: JsonObject | undefined
  #isChanged = false
  /** Set once helm has exited: the object as it was read then. */
  #applied: { readonly object: JsonObject | undefined } | undefined
  #exemption: string | undefined

  constructor(target: TrackedResource, liveObjects: LiveObjects, logs: PodLogs, grace: Grace, hasBaseline: boolean) {
    this.target = target
    this.gracePeriods = new GracePeriods(grace)
    this.#liveObjects = liveObjects
    this.#logs = logs
    this.#before = liveObjects.before(target)
    this.#oldPods = new Set(hasBaseline ? [this.#before, ...liveObjects.around(this.#before).pods].map(uidOf) : [])
  }

  /** Whether its problems count against this rollout. Until helm changes it, they belong to the old revision. */
  get isAccountable(): boolean {
    return this.#isChanged || this.#applied !== undefined
  }

  get awaitsHelm(): boolean {
    return this.verdict === NOT_APPLIED
  }

  /**
   * Whether another resource's failure may be excused by this one still starting. Not if helm has yet to apply it, or
   * if it is a claim: either may itself be waiting for the pod that is stuck.
   */
  get isComingUp(): boolean {
    return !this.awaitsHelm && this.target.shape !== 'PersistentVolumeClaim' && isComingUp(this.verdict)
  }

  get ref(): ResourceRef {
    return refOf(this.target)
  }

  get warning(): string | undefined {
    const warning = this.verdict.warning ?? this.#replicaSetWarning()
    return warning && `${describeResource(this.target)} ${warning}`
  }

  get status(): ResourceStatus {
    const { detail, problems, ready } = this.verdict
    if (this.failure) return { ...this.ref, state: 'failed', detail: this.failure.reason }
    const reason = this.isAccountable ? problems[0]?.reason : undefined
    return { ...this.ref, state: ready ? 'ready' : 'progressing', detail: reason ? `${detail}, ${reason}` : detail }
  }

  is(object: JsonObject): boolean {
    const { kind, name, namespace } = this.target
    return object.kind === kind && nameOf(object) === name && textAt(object, 'metadata', 'namespace') === namespace
  }

  /** Called for every watch event, to keep a Job's or Pod's state and logs in case it is deleted before `look`. */
  notice(object: JsonObject): void {
    if (!runsToAnEnd(this.target.shape)) return
    if (this.is(object)) this.#last = object
    const run = this.#last
    if (object.kind !== 'Pod' || !run || !(object === run || isOwnedBy(object, run))) return
    const container = failedContainer(object)
    if (!container || isTerminating(object)) return
    this.#lastFailedPod = object
    void this.#logs.tail(object, container)
  }

  /**
   * Records the object as helm left it; older copies from a lagging watch are ignored from now on. `exemption` says why
   * the target need not become ready.
   */
  markApplied(object: JsonObject | undefined, exemption?: string): void {
    this.#applied = { object }
    this.#exemption = exemption
  }

  look(): void {
    const live = this.#liveObjects.live(this.target)
    const object = live ?? this.#last
    this.#isChanged = object !== undefined && hasBeenChanged(this.target, this.#before, object)
    this.verdict = this.#judge(object, live === undefined)
    for (const pod of this.verdict.pods) if (!this.#oldPods.has(uidOf(pod))) this.#logs.follow(pod)
  }

  async explain(problem: Problem | undefined): Promise<RolloutFailure> {
    const unready = this.verdict.pods.filter((pod) => !holding(pod, 'Ready'))
    const object = this.#liveObjects.live(this.target) ?? this.#last
    const lastFailed = [this.#lastFailedPod].find((pod) => pod && object && isOwnedBy(pod, object))
    const pod = problem?.pod ?? lastFailed ?? unready.find(failedContainer) ?? unready[0]
    const container = problem?.container ?? (pod && suspectContainer(pod))
    const logs = pod && container ? await this.#logs.tail(pod, container) : []
    const warnings = eventsAbout(this.#liveObjects.warningsAbout(this.target.namespace, [object, pod]), object, pod)
    return {
      resource: this.ref,
      reason: problem?.reason ?? 'NotReady',
      message: problem?.message ?? this.verdict.detail,
      pod: pod && nameOf(pod),
      container,
      events: [...new Set(warnings.map((one) => `${one.reason}: ${textAt(one, 'message').trim()}`))].slice(-MAX_EVENTS),
      logs,
    }
  }

  /** A ReplicaSet's pods carry no revision, so only the baseline shows that they are older than its template. */
  #replicaSetWarning(): string | undefined {
    if (this.target.shape !== 'ReplicaSet') return undefined
    const templateOf = (set: JsonObject | undefined): unknown => dig(set, 'spec', 'template')
    const old = this.verdict.pods.filter((pod) => this.#oldPods.has(uidOf(pod))).length
    if (old === 0 || isDeepStrictEqual(templateOf(this.#before), templateOf(this.#liveObjects.live(this.target))))
      return undefined
    return `replaces no pod, so ${keepOldRevision(old)} until deleted by hand`
  }

  #judge(object: JsonObject | undefined, isGone: boolean): Verdict {
    const { target } = this
    const applied = this.#applied
    const isHook = target.hooks.length > 0
    if (this.#exemption) return ready(this.#exemption)
    if (isHook && !this.#isChanged) {
      const isOnItsWay = !applied || (applied.object && uidOf(applied.object) !== uidOf(this.#before))
      return isOnItsWay ? NOT_APPLIED : ready('not run')
    }
    if (!object) return applied ? waiting('not found') : NOT_APPLIED
    if (applied?.object && isOlder(object, applied.object)) return waiting('waiting for its controller')
    const verdict = judge(target, object, this.#liveObjects.around(object))
    if (isGone && !verdict.ready && verdict.problems[0]?.severity !== 'final') {
      return isHook && applied ? ready('removed') : waiting('not found')
    }
    if (!this.isAccountable && verdict.ready && !isAlreadyApplied(target, object)) return NOT_APPLIED
    return verdict
  }
}

function isOlder(copy: JsonObject, than: JsonObject): boolean {
  const created = (object: JsonObject): string => textAt(object, 'metadata', 'creationTimestamp')
  if (uidOf(copy) !== uidOf(than)) return created(copy) <= created(than)
  return countAt(copy, 'metadata', 'generation') < countAt(than, 'metadata', 'generation')
}
