import http from 'node:http'
import https from 'node:https'
import { pipeline, type Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createGunzip } from 'node:zlib'
import pLimit from 'p-limit'
import { UserError } from '../../base/errors/user-error.ts'
import { isObject, type Json, type JsonObject, textAt } from '../../base/json.ts'
import { retry, TryAgain } from '../../base/retry.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import { ClusterError, hasStatus, refusal, unreachable } from './cluster-error.ts'
import type { Connection } from './connection.ts'
import { Credentials } from './credentials.ts'
import type { Credential, Identity } from './identity.ts'

export interface ApiRequest {
  readonly path: string
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  readonly query?: Readonly<Record<string, string | number | boolean | undefined>>
  readonly body?: Json
  readonly contentType?: string
  readonly accept?: string | undefined
  readonly signal?: AbortSignal | undefined
  /** False: one try only. */
  readonly retry?: boolean
  /** How long the server may stay silent; 0 for ever. */
  readonly silenceMs?: number
}

/** An answer in whatever format was asked for. */
export interface RawAnswer {
  readonly contentType: string
  readonly body: Buffer
}

export interface Timeouts {
  /** How long the server may stay silent. An admission webhook may take 30 s. */
  readonly silenceMs: number
  /** How long to retry a server that has answered before, and so may just be restarting. */
  readonly outageMs: number
}

const TIMEOUTS: Timeouts = { silenceMs: 45_000, outageMs: 30_000 }
const CONNECT_TIMEOUT_MS = 15_000
/** The server's flow control asks for up to 32 s. */
const MAX_PAUSE_MS = 60_000
/** Each chunk that zlib gives costs a turn of another thread, and a record or a CRD would be a hundred of its usual ones. */
const LARGE_CHUNKS = { chunkSize: 256 * 1024 }
const NEVER_SENT = ['ECONNREFUSED', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH']
const BROKEN_OFF = ['ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'ERR_STREAM_PREMATURE_CLOSE', 'Z_BUF_ERROR']

/** HTTP to one API server, with credentials, timeouts, gzip and retries. */
export class Transport {
  readonly #connection: Connection
  readonly #runtime: Runtime
  readonly #agent: http.Agent
  readonly #credentials: Credentials
  readonly #timeouts: Timeouts
  readonly #limit = pLimit(16)
  readonly #closed = new AbortController()
  #hasAnswered = false

  constructor(
    connection: Connection,
    identity: () => Promise<Identity>,
    agent: http.Agent,
    runtime: Runtime,
    timeouts: Partial<Timeouts> = {},
  ) {
    this.#connection = connection
    this.#runtime = runtime
    this.#agent = agent
    this.#credentials = new Credentials(connection, identity, runtime)
    this.#timeouts = { ...TIMEOUTS, ...timeouts }
  }

  get closed(): AbortSignal {
    return this.#closed.signal
  }

  /** What helm needs, beyond the kubeconfig, to log in as we did. */
  helmVariables(): Variables {
    return this.#credentials.helmVariables()
  }

  async json(request: ApiRequest): Promise<JsonObject> {
    const answer = jsonIn(await this.text(request))
    if (isObject(answer)) return answer
    throw new UserError(`${this.#connection.server} did not answer in JSON; is it a Kubernetes API server?`)
  }

  async text(request: ApiRequest): Promise<string> {
    return (await this.raw(request)).body.toString()
  }

  /**
   * SIGINT cancels the reads in flight. Writes finish, and later requests get one try, so that locks can be released.
   */
  async raw(request: ApiRequest): Promise<RawAnswer> {
    const interrupt = this.#runtime.signal
    const signal = this.#signalFor(request, (request.method ?? 'GET') === 'GET' && !interrupt.aborted)
    const started = Date.now()
    return retry<RawAnswer>(async (attempt) => {
      try {
        return await this.#limit(async () => {
          const { contentType, body } = await this.#open(request, signal)
          return { contentType, body: Buffer.concat(await body.toArray()) }
        })
      } catch (cause) {
        signal.throwIfAborted()
        const error = this.#explain(cause)
        const waited = Date.now() - started
        const isThere = this.#hasAnswered || hasStatus(error, 429)
        const hasTimeLeft = isThere ? waited < this.#timeouts.outageMs : attempt < 2 && waited < 2000
        if (!hasTimeLeft || interrupt.aborted || request.retry === false || !mayRetry(request, error)) throw error
        this.#runtime.log.debug(`retrying ${request.path}: ${error.message}`)
        return new TryAgain(retryDelayMs(error, attempt))
      }
    }, signal)
  }

  /** The lines of an answer that goes on, such as a watch. One try only; it resolves when the server has accepted. */
  async lines(request: ApiRequest): Promise<AsyncIterable<string>> {
    const explain = (cause: unknown): UserError => this.#explain(cause)
    const { body } = await this.#open(request, this.#signalFor(request, false)).catch((cause) => {
      throw explain(cause)
    })
    return (async function* () {
      let rest = ''
      try {
        for await (const chunk of body.setEncoding('utf8')) {
          const lines = (rest + chunk).split('\n')
          rest = lines.pop() ?? ''
          yield* lines
        }
      } catch (cause) {
        throw explain(cause)
      }
      if (rest) yield rest
    })()
  }

  close(): void {
    this.#closed.abort()
    this.#agent.destroy()
  }

  #signalFor({ signal }: ApiRequest, interruptible: boolean): AbortSignal {
    return AbortSignal.any([this.closed, ...(signal ? [signal] : []), ...(interruptible ? [this.#runtime.signal] : [])])
  }

  #explain(cause: unknown): UserError {
    return cause instanceof UserError ? cause : unreachable(this.#connection.server, cause)
  }

  async #open(request: ApiRequest, signal: AbortSignal): Promise<{ contentType: string; body: Readable }> {
    const credential = await this.#credentials.get()
    let response = await this.#send(request, credential, signal)
    if (response.statusCode === 401) {
      response.resume()
      response = await this.#send(request, await this.#credentials.get(credential), signal)
    }
    const status = response.statusCode ?? 0
    // The callback can ignore errors: they also reach whoever reads the last stream.
    const body =
      response.headers['content-encoding'] === 'gzip'
        ? pipeline(response, createGunzip(LARGE_CHUNKS), () => {})
        : response
    if (status >= 300) throw refusal(this.#connection.server, status, await text(body), response.headers['retry-after'])
    this.#hasAnswered = true
    return { contentType: response.headers['content-type'] ?? 'application/json', body }
  }

  #send(request: ApiRequest, credential: Credential, signal: AbortSignal): Promise<http.IncomingMessage> {
    const url = new URL(this.#connection.server + request.path)
    for (const [name, value] of Object.entries(request.query ?? {})) {
      if (value) url.searchParams.set(name, String(value))
    }
    const body = request.body === undefined ? undefined : Buffer.from(JSON.stringify(request.body))
    const headers = {
      'user-agent': 'hf',
      accept: request.accept ?? 'application/json, */*',
      'accept-encoding': 'gzip',
      ...(body && { 'content-type': request.contentType ?? 'application/json', 'content-length': body.length }),
      ...(credential.authorization && { authorization: credential.authorization }),
      ...this.#connection.impersonation,
    }
    const timeout = request.silenceMs ?? this.#timeouts.silenceMs
    const { cert, key } = credential
    const options = { agent: this.#agent, method: request.method, headers, cert, key, signal, timeout }
    return new Promise((done, fail) => {
      let response: http.IncomingMessage | undefined
      const sent = (url.protocol === 'https:' ? https : http).request(url, options, (answer) => {
        response = answer
        done(answer)
      })
      const giveUp = (): void => void (response ?? sent).destroy(timedOut())
      sent
        .on('error', fail)
        .on('timeout', giveUp)
        .on('socket', (socket) => {
          if (!socket.connecting) return
          const timer = setTimeout(giveUp, CONNECT_TIMEOUT_MS).unref()
          socket.once('connect', () => clearTimeout(timer))
        })
      sent.end(body)
    })
  }
}

function timedOut(): Error {
  return Object.assign(new Error('it did not answer in time'), { code: 'ETIMEDOUT' })
}

/** A create or update that may have taken effect is not retried, since the retry would conflict with the first try. */
function mayRetry({ method }: ApiRequest, error: unknown): error is ClusterError {
  if (!(error instanceof ClusterError)) return false
  if (error.status === 429 || NEVER_SENT.includes(error.reason)) return true
  if (method === 'POST' || method === 'PUT') return false
  if ([502, 503, 504].includes(error.status) || BROKEN_OFF.includes(error.reason)) return true
  if (error.status >= 500 && textAt(error.details, 'retryAfterSeconds')) return true
  // Most other 500s, such as a broken webhook's, would only come again.
  return error.status === 500 && (error.reason === 'ServerTimeout' || error.message.includes('etcdserver:'))
}

function retryDelayMs(error: ClusterError, attempt: number): number {
  const asked = Number(textAt(error.details, 'retryAfterSeconds')) * 1000
  return Math.min(asked || 100 * 2 ** attempt, asked ? MAX_PAUSE_MS : 2000)
}
