import { codeOf, messageOf, UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type Json, textAt } from '../../base/json.ts'
import { jsonIn } from '../../manifest/json-in.ts'

/** The API server refused a request, or could not be reached. */
export class ClusterError extends UserError {
  /** The HTTP status; 0 when no answer came. */
  readonly status: number
  /** Kubernetes' word for it, such as `AlreadyExists`; without an answer, the system's, such as `ECONNREFUSED`. */
  readonly reason: string
  /** The `details` of the server's answer. For `Invalid`, its `causes` name the fields. */
  readonly details: Json | undefined

  constructor(message: string, fault: { status: number; reason: string; details?: Json | undefined; hint?: string }) {
    super(message, { hint: fault.hint })
    this.name = 'ClusterError'
    this.status = fault.status
    this.reason = fault.reason
    this.details = fault.details
  }
}

export function hasStatus(error: unknown, ...statuses: readonly number[]): error is ClusterError {
  return error instanceof ClusterError && statuses.includes(error.status)
}

/** For `.catch()`: turns these refusals into undefined. */
export function ignoreStatus(...statuses: readonly number[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasStatus(error, ...statuses)) throw error
    return undefined
  }
}

/** `body` is a Status object, unless a proxy, a load balancer or the server's flow control answered. */
export function refusal(server: string, status: number, body: string, retryAfter?: string): ClusterError {
  const answer = jsonIn(body)
  const stated = dig(answer, 'details')
  const details = { ...(retryAfter && { retryAfterSeconds: retryAfter }), ...(isObject(stated) && stated) }
  const fault = { status, reason: textAt(answer, 'reason'), details }
  if (status === 401) {
    const hint = 'they may have expired: log in again, or renew the token in the kubeconfig'
    return new ClusterError(`the cluster at ${server} does not accept the credentials`, { ...fault, hint })
  }
  const message = textAt(answer, 'message') || `${server} answered ${status}: ${body.trim().slice(0, 200)}`
  return new ClusterError(message, fault)
}

export function unreachable(server: string, cause: unknown): ClusterError {
  const reason = codeOf(cause) ?? ''
  return new ClusterError(`cannot reach the cluster at ${server}: ${messageOf(cause) || reason}`, { status: 0, reason })
}
