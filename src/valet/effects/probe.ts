import { createSecureContext } from 'node:tls'
import { UserError } from '../../base/errors/user-error.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { type Answer, exchange, MAX_REDIRECTS, reasonOf, redirectOf } from '../../clients/http/exchange.ts'
import { milliseconds } from '../format/fields.ts'

export interface Probe {
  readonly url: URL
  readonly method: string
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
  /** A Go duration, for the request with all its redirects. */
  readonly timeout: string
}

/** One try of a `curl` step. Like Valet's, it follows redirects, takes no proxy and accepts any certificate. */
export async function sendProbe(first: Probe, stop: AbortSignal): Promise<Answer> {
  const idleMs = milliseconds(first.timeout)
  const deadline = AbortSignal.timeout(idleMs)
  const signal = AbortSignal.any([stop, deadline])
  const tls = { secureContext: createSecureContext(), rejectUnauthorized: false }
  let probe: Probe | undefined = first
  try {
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const { url, method, body } = probe
      const headers = { ...(body && { 'content-length': String(Buffer.byteLength(body)) }), ...probe.headers }
      const answer = await exchange({ url, method, headers, body, proxy: undefined, tls, idleMs, signal })
      probe = redirected(probe, answer)
      if (!probe) return answer
    }
  } catch (cause) {
    stop.throwIfAborted()
    const reason = deadline.aborted ? `no answer within ${first.timeout}` : reasonOf(cause)
    throw new UserError(`cannot reach ${displayAddress(first.url)}: ${reason}`, { cause })
  }
  throw new UserError(`${displayAddress(first.url)} redirects more than ${MAX_REDIRECTS} times`)
}

function redirected(probe: Probe, answer: Answer): Probe | undefined {
  const url = redirectOf(answer)
  if (!url) return undefined
  // Any header may be a credential, so none goes to another host.
  const headers = url.hostname === probe.url.hostname ? probe.headers : {}
  const keepsRequest = answer.status >= 307 || probe.method === 'HEAD'
  return { ...probe, url, headers, ...(!keepsRequest && { method: 'GET', body: '' }) }
}
