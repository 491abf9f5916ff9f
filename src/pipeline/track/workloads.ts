import { isDeepStrictEqual } from 'node:util'
import { dig, type Json, type JsonObject, textAt } from '../../base/json.ts'
import {
  conditionOf,
  countAt,
  eventsAbout,
  holding,
  isObserved,
  isOwnedBy,
  isTerminating,
  nameOf,
  timeOf,
} from './objects.ts'
import { delayOf, MAX_BACKOFF_MS, type Problem, podProblems, refusalProblem } from './problems.ts'
import { failed, type RelatedObjects, ready, type Verdict, waiting } from './verdict.ts'

const UNOBSERVED = waiting('waiting for its controller')

export function judgeDeployment(deployment: JsonObject, around: RelatedObjects): Verdict {
  if (!isObserved(deployment)) return UNOBSERVED
  const sets = around.replicaSets.filter((set) => isOwnedBy(set, deployment))
  const newest = sets.find((set) => isDeepStrictEqual(templateOf(set), templateOf(deployment)))
  const owned = around.pods.filter((pod) => sets.some((set) => isOwnedBy(pod, set)))
  const current = owned.filter((pod) => newest && isOwnedBy(pod, newest) && isLive(pod))
  const wanted = countAt(deployment, 'spec', 'replicas')
  const updated = countAt(deployment, 'status', 'updatedReplicas')
  const old = countAt(deployment, 'status', 'replicas') - updated
  if (dig(deployment, 'spec', 'paused') === true && (old > 0 || (!newest && wanted > 0))) {
    const state = old > 0 ? keepOldRevision(old) : 'it starts no pod'
    return { ...ready('paused'), warning: `is paused, so ${state} until \`kubectl rollout resume\`` }
  }
  const done = updated >= wanted && old <= 0 && countAt(deployment, 'status', 'availableReplicas') >= wanted
  const refusal = textAt(holding(newest, 'ReplicaFailure'), 'message')
  const verdict = conclude({ done, wanted, old, owned, current, refusal }, around)
  const progress = conditionOf(deployment, 'Progressing')
  const message = textAt(progress, 'message')
  const overdue = textAt(progress, 'reason') === 'ProgressDeadlineExceeded' && message.includes(`"${nameOf(newest)}"`)
  if (verdict.ready || !overdue || verdict.problems.length > 0) return verdict
  // The condition may be left from an earlier rollout, so a ConfigMap or Secret changed since then may fix it.
  const attempt = { began: Date.parse(textAt(progress, 'lastUpdateTime')), number: 0, backoffMs: MAX_BACKOFF_MS }
  return failed({ reason: 'ProgressDeadlineExceeded', message, pod: current.find(isUnready), attempt }, current)
}

export function judgeReplicaSet(set: JsonObject, around: RelatedObjects): Verdict {
  if (!isObserved(set)) return UNOBSERVED
  const owned = around.pods.filter((pod) => isOwnedBy(pod, set))
  const wanted = countAt(set, 'spec', 'replicas')
  const done = countAt(set, 'status', 'availableReplicas') >= wanted
  const refusal = textAt(holding(set, 'ReplicaFailure'), 'message')
  return conclude({ done, wanted, old: 0, owned, current: owned.filter(isLive), refusal }, around)
}

export function judgeStatefulSet(set: JsonObject, around: RelatedObjects): Verdict {
  const revision = textAt(set, 'status', 'updateRevision')
  const replicas = countAt(set, 'spec', 'replicas')
  return judgeByRevision(set, around, {
    isCurrent: (pod) => textAt(pod, 'metadata', 'labels', 'controller-revision-hash') === revision,
    replicas,
    toUpdate: Math.max(0, replicas - countAt(set, 'spec', 'updateStrategy', 'rollingUpdate', 'partition')),
    updated: countAt(set, 'status', 'updatedReplicas'),
    available: countAt(set, 'status', 'availableReplicas'),
    waitsForOldPods: textAt(set, 'spec', 'podManagementPolicy') !== 'Parallel',
  })
}

export function judgeDaemonSet(set: JsonObject, around: RelatedObjects): Verdict {
  const generation = textAt(set, 'metadata', 'annotations', 'deprecated.daemonset.template.generation')
  const replicas = countAt(set, 'status', 'desiredNumberScheduled')
  return judgeByRevision(set, around, {
    isCurrent: (pod) => textAt(pod, 'metadata', 'labels', 'pod-template-generation') === generation,
    replicas,
    toUpdate: replicas,
    updated: countAt(set, 'status', 'updatedNumberScheduled'),
    available: countAt(set, 'status', 'numberAvailable'),
    waitsForOldPods: false,
  })
}

interface Revisions {
  isCurrent(pod: JsonObject): boolean
  readonly replicas: number
  /** How many of them a rolling update replaces. */
  readonly toUpdate: number
  readonly updated: number
  readonly available: number
  /** The controller replaces no pod while an old one is unready. */
  readonly waitsForOldPods: boolean
}

function judgeByRevision(set: JsonObject, around: RelatedObjects, revisions: Revisions): Verdict {
  const owned = around.pods.filter((pod) => isOwnedBy(pod, set))
  if (!isObserved(set)) {
    // A DaemonSet that can create no pod may never report its status.
    const refusal = lastRefusal(set, owned, around)
    return refusal ? { ...UNOBSERVED, problems: [refusalProblem(refusal, owned.some(isTerminating))] } : UNOBSERVED
  }
  const { replicas, updated, available, isCurrent } = revisions
  const isOnDelete = textAt(set, 'spec', 'updateStrategy', 'type') === 'OnDelete'
  const toUpdate = isOnDelete ? 0 : revisions.toUpdate
  const current = owned.filter((pod) => isCurrent(pod) && isLive(pod))
  const old = owned.filter((pod) => !isCurrent(pod) && isLive(pod))
  const oldUnready = old.filter(isUnready)
  // Pods that this rollout is not meant to replace (OnDelete, a partition) need not be ready.
  const kept = Math.min(old.length, replicas - toUpdate)
  const done = updated >= toUpdate && available + Math.min(kept, oldUnready.length) >= replicas
  const refusal = current.length + old.length < replicas ? lastRefusal(set, owned, around) : ''
  const verdict = conclude({ done, wanted: replicas - kept, old: old.length - kept, owned, current, refusal }, around)
  // A DaemonSet's pod of an earlier generation may still have the current template, so trust the controller's count.
  const outdated = Math.min(kept, replicas - updated)
  if (verdict.ready && outdated > 0) {
    const [cause, until] = isOnDelete
      ? ['the strategy OnDelete', 'deleted by hand']
      : ['a partition', 'that is lowered']
    const unready = oldUnready.length > 0 ? ` (${oldUnready.length} not ready)` : ''
    const warning = `has ${cause}, so ${keepOldRevision(outdated)}${unready} until ${until}`
    return { ...verdict, detail: `${replicas - outdated}/${replicas} updated, ${outdated} old`, warning }
  }
  const blocker = revisions.waitsForOldPods && !verdict.ready ? oldUnready[0] : undefined
  if (!blocker) return verdict
  return {
    ...verdict,
    detail: `${verdict.detail}; the old pod ${nameOf(blocker)} is not ready and holds up the update`,
  }
}

export function keepOldRevision(pods: number): string {
  return `${pods === 1 ? '1 pod keeps' : `${pods} pods keep`} the old revision`
}

/** The last `FailedCreate` event, for controllers that set no condition. One older than the newest pod is ignored. */
export function lastRefusal(owner: JsonObject, pods: readonly JsonObject[], { events }: RelatedObjects): string {
  const newestPod = Math.max(0, ...pods.map((pod) => Date.parse(textAt(pod, 'metadata', 'creationTimestamp'))))
  const refusals = eventsAbout(events, owner).filter(
    (event) => event.reason === 'FailedCreate' && timeOf(event) >= newestPod,
  )
  return textAt(refusals.at(-1), 'message')
}

interface Tally {
  /** By the controller's own figures. */
  readonly done: boolean
  readonly wanted: number
  /** Pods of earlier revisions that have yet to go. */
  readonly old: number
  readonly owned: readonly JsonObject[]
  readonly current: readonly JsonObject[]
  readonly refusal: string
}

function conclude({ done, wanted, old, owned, current, refusal }: Tally, { events }: RelatedObjects): Verdict {
  const problems: Problem[] = current.flatMap((pod) => podProblems(pod, events))
  if (done && problems.length === 0) return ready(`${wanted}/${wanted} ready`, current)
  const unready = current.filter(isUnready)
  if (refusal) problems.push(refusalProblem(refusal, owned.some(isTerminating) || (old > 0 && unready.length > 0)))
  const parts = [
    `${current.length - unready.length}/${wanted} ready`,
    old > 0 && `${old} old`,
    unready.map(delayOf).find(Boolean),
  ]
  return { ready: false, detail: parts.filter(Boolean).join(', '), problems, pods: current }
}

/** An evicted pod lingers in phase Failed, but its controller has already replaced it. */
export function isLive(pod: JsonObject): boolean {
  return !isTerminating(pod) && !['Failed', 'Succeeded'].includes(textAt(pod, 'status', 'phase'))
}

function isUnready(pod: JsonObject): boolean {
  return !holding(pod, 'Ready')
}

/** The pod template without the `pod-template-hash` label. The controller finds the newest ReplicaSet the same way. */
function templateOf(workload: JsonObject): unknown {
  const part = (...path: string[]): Json | undefined => dig(workload, 'spec', 'template', ...path)
  const labels = Object.entries(part('metadata', 'labels') ?? {}).filter(([name]) => name !== 'pod-template-hash')
  return [Object.fromEntries(labels), part('metadata', 'annotations'), part('spec')]
}
