import { dig, type Json, type JsonObject, textAt } from '../../base/json.ts'
import { conditionOf, containerStatuses, countAt, eventsAbout, holding, timeOf } from './objects.ts'

/** How likely a problem is to pass, which decides how long it is tolerated. */
export type Severity = 'final' | 'crashLoop' | 'earlyCrash' | 'image' | 'refusal' | 'missing'

export interface Problem {
  readonly severity: Severity
  readonly reason: string
  readonly message: string
  readonly pod?: JsonObject | undefined
  readonly container?: string | undefined
  /** The rollout itself may yet end it, for example when old pods terminate and free their quota. */
  readonly excused?: boolean
  /** What the pod waits for. The kubelet retries slowly, so it may exist by now. */
  readonly awaits?: { readonly kind: 'Secret' | 'ConfigMap'; readonly name: string } | undefined
  /** The attempt that failed, for a problem that the kubelet tries again after a back-off. */
  readonly attempt?: Attempt | undefined
  /** The next attempt is under way, although the pod's status still shows the failure. */
  readonly isRetrying?: boolean
}

export interface Attempt {
  /** In milliseconds, by the cluster's clock. */
  readonly began: number
  /** It rises with each attempt. */
  readonly number: number
  /** The longest possible wait for the next attempt. */
  readonly backoffMs: number
}

/** The longest that the kubelet backs off. */
export const MAX_BACKOFF_MS = 300_000

/** Many programs exit once or twice while a sidecar or the network comes up. */
export const CRASH_LOOP_RESTARTS = 3

const WAITING: Readonly<Record<string, Severity>> = {
  InvalidImageName: 'final',
  ErrImageNeverPull: 'final',
  ErrImagePull: 'image',
  ImagePullBackOff: 'image',
  CreateContainerConfigError: 'missing',
  CreateContainerError: 'missing',
}

/** What keeps a pod from running, if it is more than slowness. `events` may be about other objects too. */
export function podProblems(pod: JsonObject, events: readonly JsonObject[]): Problem[] {
  if (holding(pod, 'Ready')) return []
  const own = eventsAbout(events, pod)
  const created = Date.parse(textAt(pod, 'metadata', 'creationTimestamp'))
  const problems = containerStatuses(pod).flatMap((status) => {
    const problem = waitingProblem(status, own, created) ?? crashProblem(status, created)
    return problem ? [{ ...problem, container: textAt(status, 'name') }] : []
  })
  return [...problems, ...mountProblems(pod, own)].map((problem) => ({ ...problem, pod }))
}

function waitingProblem(status: Json, events: readonly JsonObject[], created: number): Problem | undefined {
  const reason = textAt(status, 'state', 'waiting', 'reason')
  const message = textAt(status, 'state', 'waiting', 'message')
  const severity = Object.hasOwn(WAITING, reason) ? WAITING[reason] : undefined
  if (!severity) return undefined
  const problem = { severity, reason, message, awaits: awaitedIn(message) }
  if (severity !== 'image') return problem
  const lacksPullSecret = events.some(({ reason }) => reason === 'FailedToRetrieveImagePullSecret')
  return { ...problem, ...lastPull(status, events, created), severity: lacksPullSecret ? 'missing' : severity }
}

/** The status keeps showing a failed pull while the kubelet pulls again. Only the order of the events tells. */
function lastPull(
  status: Json,
  events: readonly JsonObject[],
  created: number,
): Pick<Problem, 'attempt' | 'isRetrying'> {
  const own = events.filter((event) => {
    const path = textAt(event, 'involvedObject', 'fieldPath')
    return !path || path.endsWith(`{${textAt(status, 'name')}}`)
  })
  const pulls = own.filter(({ reason }) => reason === 'Pulling')
  const pull = pulls.at(-1)
  // A back-off is also reported with the reason `Failed`, but does not mean that a pull has ended.
  const failure = own.findLast((event) => event.reason === 'Failed' && !textAt(event, 'message').includes('BackOff'))
  const number = pulls.reduce((sum, one) => sum + (countAt(one, 'series', 'count') || countAt(one, 'count') || 1), 0)
  return {
    attempt: { began: pull ? timeOf(pull) : created, number, backoffMs: MAX_BACKOFF_MS },
    isRetrying: pull && failure ? timeOf(pull) > timeOf(failure) : number > 1,
  }
}

function crashProblem(status: Json, created: number): Problem | undefined {
  const restarts = countAt(status, 'restartCount')
  const looping = restarts >= CRASH_LOOP_RESTARTS
  const justExited = countAt(status, 'state', 'terminated', 'exitCode') !== 0
  if (textAt(status, 'state', 'waiting', 'reason') !== 'CrashLoopBackOff' && !(looping && justExited)) return undefined
  const exit = dig(status, justExited ? 'state' : 'lastState', 'terminated')
  return {
    severity: looping ? 'crashLoop' : 'earlyCrash',
    reason: 'CrashLoopBackOff',
    message: `${describeExit(exit)}, restarted ${restarts === 1 ? 'once' : `${restarts} times`}`,
    attempt: {
      began: Date.parse(textAt(exit, 'startedAt')) || created,
      number: restarts,
      backoffMs: backoffIn(textAt(status, 'state', 'waiting', 'message')),
    },
  }
}

/** The kubelet writes such as `back-off 2m40s restarting failed container`. */
function backoffIn(message: string): number {
  const [, minutes = 0, seconds] = /back-off (?:(\d+)m)?([\d.]+)s/.exec(message) ?? []
  return seconds ? (Number(minutes) * 60 + Number(seconds)) * 1000 : MAX_BACKOFF_MS
}

export function describeExit(terminated: Json | undefined): string {
  const why = [textAt(terminated, 'reason'), textAt(terminated, 'message').trim().split('\n')[0]]
  const notable = why.filter((text) => text && text !== 'Error').join(': ')
  return `exited with code ${countAt(terminated, 'exitCode')}${notable && ` (${notable})`}`
}

/** A volume that cannot be mounted shows in no status, only in events. */
function mountProblems(pod: JsonObject, warnings: readonly JsonObject[]): Problem[] {
  const hasStarted = containerStatuses(pod).some((status) => dig(status, 'state', 'waiting') === undefined)
  if (textAt(pod, 'status', 'phase') !== 'Pending' || hasStarted) return []
  return warnings.flatMap((event) => {
    const message = textAt(event, 'message')
    const awaits = event.reason === 'FailedMount' ? awaitedIn(message) : undefined
    return awaits ? [{ severity: 'missing' as const, reason: 'FailedMount', message, awaits }] : []
  })
}

function awaitedIn(message: string): Problem['awaits'] {
  const [, kind, name] = /\b(secret|configmap)s? "([^"]+)" not found/.exec(message) ?? []
  return name ? { kind: kind === 'secret' ? 'Secret' : 'ConfigMap', name } : undefined
}

/** The API server will not let a controller create its pods. */
export function refusalProblem(message: string, excused: boolean): Problem {
  // A missing service account, a webhook that is down or a quota not yet computed may clear up, and gets the longer
  // grace period. A refusal by a limit or a policy is deliberate.
  const isMeant = /exceeded quota|failed quota|violates PodSecurity|usage per (Container|Pod)|denied|is invalid/.test(
    message,
  )
  return { severity: isMeant ? 'refusal' : 'missing', reason: 'FailedCreate', message, excused }
}

/** Why a pod that has no problem is not ready yet, where Kubernetes says. */
export function delayOf(pod: JsonObject): string {
  const scheduled = conditionOf(pod, 'PodScheduled')
  return textAt(scheduled, 'status') === 'False' ? textAt(scheduled, 'message') || textAt(scheduled, 'reason') : ''
}

/** The most restarts of any container in these pods that is not ready. */
export function restartsOf(pods: readonly JsonObject[]): number {
  const unready = pods.flatMap(containerStatuses).filter((status) => dig(status, 'ready') !== true)
  return Math.max(0, ...unready.map((status) => countAt(status, 'restartCount')))
}
