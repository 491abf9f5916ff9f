import { dig, type Json, type JsonObject, textAt } from '../../base/json.ts'
import { conditionOf, containerStatuses, countAt, holding, isOwnedBy, isTerminating } from './objects.ts'
import { delayOf, describeExit, podProblems, refusalProblem } from './problems.ts'
import type { TrackedResource, WorkloadType } from './targets.ts'
import { failed, type RelatedObjects, ready, type Verdict, waiting } from './verdict.ts'
import { judgeDaemonSet, judgeDeployment, judgeReplicaSet, judgeStatefulSet, lastRefusal } from './workloads.ts'

type Subject = Pick<TrackedResource, 'shape' | 'hooks'>

const JUDGES: Record<WorkloadType, (live: JsonObject, around: RelatedObjects, subject: Subject) => Verdict> = {
  Deployment: judgeDeployment,
  StatefulSet: judgeStatefulSet,
  DaemonSet: judgeDaemonSet,
  ReplicaSet: judgeReplicaSet,
  Job: judgeJob,
  Pod: judgePod,
  PersistentVolumeClaim: judgeClaim,
  Canary: judgeCanary,
  custom: judgeByReadyCondition,
}

export function judge(subject: Subject, live: JsonObject, around: RelatedObjects): Verdict {
  return JUDGES[subject.shape](live, around, subject)
}

function judgeJob(job: JsonObject, around: RelatedObjects): Verdict {
  const pods = around.pods.filter((pod) => isOwnedBy(pod, job))
  if (holding(job, 'Complete')) return ready('complete', pods)
  const failure = holding(job, 'Failed') ?? holding(job, 'FailureTarget')
  if (failure)
    return failed({ reason: textAt(failure, 'reason') || 'Failed', message: textAt(failure, 'message') }, pods)
  if (dig(job, 'spec', 'suspend') === true) return ready('suspended')
  const active = pods.filter(
    (pod) => !isTerminating(pod) && /^(Pending|Running|)$/.test(textAt(pod, 'status', 'phase')),
  )
  // How often a Job may crash is for its backoffLimit to say.
  const problems = active
    .flatMap((pod) => podProblems(pod, around.events))
    .filter(({ reason }) => reason !== 'CrashLoopBackOff')
  const refusal = active.length === 0 && lastRefusal(job, pods, around)
  if (refusal) problems.push(refusalProblem(refusal, false))
  const failures = countAt(job, 'status', 'failed')
  const parts = [
    `${countAt(job, 'status', 'succeeded')}/${countAt(job, 'spec', 'completions') || 1} complete`,
    failures > 0 && `${failures} failed`,
    active.map(delayOf).find(Boolean),
  ]
  return { ready: false, detail: parts.filter(Boolean).join(', '), problems, pods }
}

function judgePod(pod: JsonObject, { events }: RelatedObjects, { hooks }: Subject): Verdict {
  const phase = textAt(pod, 'status', 'phase')
  if (phase === 'Succeeded') return ready('complete', [pod])
  if (phase === 'Failed') {
    const exited = containerStatuses(pod).find((status) => countAt(status, 'state', 'terminated', 'exitCode') !== 0)
    const message = textAt(pod, 'status', 'message') || describeExit(dig(exited, 'state', 'terminated'))
    return failed({ reason: textAt(pod, 'status', 'reason') || 'PodFailed', message, pod }, [pod])
  }
  // Helm waits for a hook to end, and for any other pod to be ready.
  if (hooks.length === 0 && holding(pod, 'Ready')) return ready('ready', [pod])
  return { ...waiting(delayOf(pod) || phase.toLowerCase(), [pod]), problems: podProblems(pod, events) }
}

function judgeClaim(claim: JsonObject): Verdict {
  const phase = textAt(claim, 'status', 'phase')
  if (phase === 'Lost') return failed({ reason: 'Lost', message: 'its volume no longer exists' })
  return phase === 'Bound' ? ready('bound') : waiting('not bound')
}

function judgeCanary(canary: JsonObject): Verdict {
  const phase = textAt(canary, 'status', 'phase')
  if (phase === 'Failed')
    return failed({ reason: 'CanaryFailed', message: textAt(conditionOf(canary, 'Promoted'), 'message') })
  return (phase === 'Initialized' || phase === 'Succeeded' ? ready : waiting)(phase.toLowerCase() || 'no status yet')
}

export function judgeByReadyCondition(object: JsonObject): Verdict {
  const isCurrent = (condition: Json | undefined): boolean => {
    const observed = dig(condition, 'observedGeneration') ?? dig(object, 'status', 'observedGeneration')
    return observed === undefined || Number(observed) >= countAt(object, 'metadata', 'generation')
  }
  const stalled = holding(object, 'Stalled')
  if (stalled && isCurrent(stalled)) {
    return failed({ reason: textAt(stalled, 'reason') || 'Stalled', message: textAt(stalled, 'message') })
  }
  const condition = conditionOf(object, 'Ready')
  if (!condition) return waiting('no Ready condition yet')
  if (!isCurrent(condition)) return waiting('waiting for its controller')
  if (holding(object, 'Ready')) return ready('ready')
  return waiting(textAt(condition, 'message') || textAt(condition, 'reason') || 'not ready')
}
