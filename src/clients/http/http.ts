import { STATUS_CODES } from 'node:http'
import type { SecureContext } from 'node:tls'
import pLimit from 'p-limit'
import { codeOf, UserError } from '../../base/errors/user-error.ts'
import { listAt, textAt } from '../../base/json.ts'
import { retry, TryAgain } from '../../base/retry.ts'
import { Once } from '../../base/system/once.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import { basicAuthorization, loginOf, withoutLogin } from './address.ts'
import { type Answer, exchange, MAX_REDIRECTS, reasonOf, redirectOf } from './exchange.ts'
import { proxyFor } from './proxy.ts'
import { secureContext, type TlsSettings } from './tls.ts'

export interface HttpOptions {
  /** How often to retry after a transient failure. At least twice. */
  readonly retries?: number | undefined
  /** How long a server may stay silent. */
  readonly idleMs?: number | undefined
}

export interface HttpRequest {
  /** Sent to the first origin, and never along a redirect to another host. */
  readonly credentials?: Readonly<Record<string, string>> | undefined
  /** The credentials also follow a redirect to another port of the same host, unless that leaves TLS. */
  readonly trustsHost?: boolean | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Makes it a POST. */
  readonly body?: string | undefined
  readonly tls?: TlsSettings | undefined
}

const PASSING_STATUSES = [408, 425, 429, 500, 502, 503, 504]
const MAX_REASON_LENGTH = 500
const MAX_WAIT_MS = 120_000
const MAX_EXCHANGE_MS = 15 * 60_000

/** Downloads with timeouts, retries, redirects, proxies and private authorities. */
export class Http {
  readonly #runtime: Runtime
  readonly #options: HttpOptions
  readonly #contexts = new Once<SecureContext>()
  readonly #connections = pLimit(12)

  constructor(runtime: Runtime, options: HttpOptions = {}) {
    this.#runtime = runtime
    this.#options = options
  }

  /** The body of a successful answer. */
  async get(url: URL, request: HttpRequest = {}): Promise<Buffer> {
    return bodyOf(await this.send(url, request))
  }

  /** The last answer, whatever its status. It fails only if there was none. */
  async send(url: URL, request: HttpRequest = {}): Promise<Answer> {
    const { log, signal } = this.#runtime
    const retries = Math.max(2, this.#options.retries ?? 0)
    return retry<Answer>(async (attempt) => {
      let wait = Math.min(30_000, 250 * 4 ** attempt)
      try {
        const answer = await this.#connections(() => this.#follow(url, request))
        wait = Math.max(wait, retryAfterMs(answer))
        if (!PASSING_STATUSES.includes(answer.status) || attempt >= retries || wait > MAX_WAIT_MS) return answer
        log.info(`${displayAddress(url)} answered ${answer.status}; trying again in ${wait / 1000} s`)
      } catch (error) {
        signal.throwIfAborted()
        if (error instanceof UserError) throw error
        if (attempt >= retries || isTlsFault(error)) throw unreachable(url, error)
        log.debug(`${displayAddress(url)}: ${reasonOf(error)}; trying again`)
      }
      return new TryAgain(wait)
    }, signal)
  }

  async #follow(first: URL, request: HttpRequest): Promise<Answer> {
    const login = loginOf(first)
    const credentials = { ...(login && { authorization: basicAuthorization(login) }), ...request.credentials }
    let url = withoutLogin(first)
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const isTrusted = mayReceive(url, first, request)
      const answer = await this.#exchange(url, { ...request, credentials: isTrusted ? credentials : {} })
      if (answer.status === 401 && !isTrusted && Object.keys(credentials).length > 0) {
        this.#runtime.log.warn(`${first.origin} redirects to ${url.origin}, which is not given its login`)
      }
      const next = request.body === undefined ? redirectOf(answer) : undefined
      if (!next) return answer
      url = next
    }
    throw new UserError(`${displayAddress(first)} redirects more than ${MAX_REDIRECTS} times`)
  }

  #exchange(url: URL, { credentials, headers, body, tls = {} }: HttpRequest): Promise<Answer> {
    const { env, log, signal } = this.#runtime
    log.debug(`${body === undefined ? 'GET' : 'POST'} ${displayAddress(url)}`)
    const context = (): SecureContext => this.#contexts.get(JSON.stringify(tls), () => secureContext(tls, env))
    return exchange({
      url,
      body,
      headers: { 'user-agent': 'hf-action', ...headers, ...credentials },
      proxy: proxyFor(url, env),
      tls: url.protocol === 'https:' ? { secureContext: context(), rejectUnauthorized: !tls.insecure } : undefined,
      idleMs: this.#options.idleMs ?? 60_000,
      signal: AbortSignal.any([signal, AbortSignal.timeout(MAX_EXCHANGE_MS)]),
    })
  }
}

export function bodyOf(answer: Answer): Buffer {
  const { status, url, body, headers } = answer
  if (status >= 200 && status < 300) return body
  const wait = headers['retry-after'] ? ` (Retry-After: ${headers['retry-after']})` : ''
  const refusal = `${displayAddress(url)} answered ${status} ${STATUS_CODES[status] ?? ''}`.trim() + wait
  const reason = statedReason(body)
  const isDenied = status === 401 || (status === 403 && !/rate limit/i.test(reason))
  throw new UserError(reason ? `${refusal}: ${reason}` : refusal, {
    hint: isDenied ? 'the credentials are missing, wrong or expired' : undefined,
  })
}

/** As an OCI registry or GitHub words it. */
function statedReason(body: Buffer): string {
  const stated = jsonIn(body.toString())
  const messages = [stated, ...listAt(stated, 'errors')].map((one) => textAt(one, 'message'))
  const reason = messages.filter(Boolean).join('; ')
  // Drop a long reason instead of cutting it: the redactor would not recognise half of a secret.
  return reason.length <= MAX_REASON_LENGTH ? reason.replace(/[\p{Cc}\s]+/gu, ' ') : ''
}

function mayReceive(url: URL, first: URL, { trustsHost }: HttpRequest): boolean {
  const leavesTls = first.protocol === 'https:' && url.protocol !== 'https:'
  return !leavesTls && (trustsHost ? url.hostname === first.hostname : url.host === first.host)
}

function retryAfterMs({ headers }: Answer): number {
  const text = headers['retry-after'] ?? ''
  return (/^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0
}

function isTlsFault(error: unknown): boolean {
  return /CERT|SSL|TLS|UNABLE_TO|EPROTO/.test(codeOf(error) ?? '')
}

function unreachable(url: URL, cause: unknown): UserError {
  const reason = reasonOf(cause)
  const message = `cannot download ${displayAddress(url)}: `
  if (/wrong version number|packet length too long/.test(reason)) {
    const hint = 'for a registry without TLS, set plainHttp: true or pass --oci-plain-http'
    return new UserError(`${message}the server does not speak TLS`, { cause, hint })
  }
  const hint = /CERT|UNABLE_TO/.test(codeOf(cause) ?? '') ? 'name its authority in caFile or SSL_CERT_FILE' : undefined
  return new UserError(message + reason, { cause, hint })
}
