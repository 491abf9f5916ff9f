import { randomBytes } from 'node:crypto'
import { createServer, type IncomingMessage } from 'node:http'
import { text } from 'node:stream/consumers'
import { listenOnLoopback } from '../ports.ts'
import { afterThisTest } from '../temporary.ts'
import { completeAnswer, findOperation, type Match, requestFaults } from './description.ts'
import { answerQuery, asGraphql, type Query } from './graphql.ts'
import { type Answer, type Call, HANDLERS, refuse } from './handlers.ts'
import type { OperationId } from './operation-ids.ts'
import { ACTIONS_BOT, type Actor, Repository } from './repository.ts'
import { viewsOf } from './views.ts'

export interface RecordedRequest {
  readonly operation: OperationId | undefined
  readonly method: string
  /** With the query. */
  readonly path: string
  readonly body: unknown
  /** 0 where the connection was dropped. */
  readonly status: number
}

export interface Fault {
  readonly kind:
    | 'expired'
    | 'server-error'
    | 'dropped'
    | 'cut-short'
    | 'rate-limit'
    | 'secondary-rate-limit'
    | 'read-only'
  /** Default: any. */
  readonly operation?: OperationId | 'graphql'
  /** Default 1. */
  readonly times?: number
  /** The request takes effect first, and only its answer is lost. */
  readonly after?: boolean
  /** How long a rate limit says to wait. Default 1. */
  readonly seconds?: number
}

export interface GitHubOptions {
  /** Default `acme/deploy`. */
  readonly repository?: string
  /** A git repository whose commits and branches the stand-in serves. */
  readonly gitFolder?: string
  /** Serve the API below /api/v3, as Enterprise Server does. */
  readonly enterprise?: boolean
  /** What a request that names no version gets. Default 2022-11-28, until GitHub retires it. */
  readonly apiVersion?: '2022-11-28' | '2026-03-10'
}

const READ_ONLY = refuse(403, 'Resource not accessible by integration')

/** Starts the stand-in. It stops after the current test, and fails that test if anything broke GitHub's description. */
export async function startGitHub(options: GitHubOptions = {}): Promise<GitHub> {
  const github = new GitHub(options)
  afterThisTest(() => github.stop())
  await github.start()
  return github
}

export class GitHub {
  readonly repository: Repository
  readonly requests: RecordedRequest[] = []
  /** Requests and answers that do not match the description. */
  readonly violations: string[] = []
  readonly #actors = new Map<string, Actor>()
  /** A workflow's GITHUB_TOKEN, with the right to write. */
  readonly token = this.tokenFor(ACTIONS_BOT)
  /** GITHUB_SERVER_URL. */
  serverUrl = ''
  readonly #prefix: string
  readonly #removedFields: readonly string[]
  readonly #faults: (Fault & { left: number })[] = []
  readonly #server = createServer(async (request, response) => {
    const { status, headers, body } = await this.#serve(request).catch((error): Answer => {
      this.#report(request, [String(error)])
      return refuse(400, String(error))
    })
    if (status === 0) response.destroy()
    else
      response
        .writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers })
        .end(JSON.stringify(body, (name, value) => (this.#removedFields.includes(name) ? undefined : value)))
  })

  constructor({ repository = 'acme/deploy', gitFolder, enterprise, apiVersion }: GitHubOptions) {
    this.repository = new Repository(repository)
    this.repository.gitFolder = gitFolder
    this.#prefix = enterprise ? '/api/v3' : ''
    this.#removedFields = apiVersion === '2026-03-10' ? ['merge_commit_sha', 'assignee'] : []
  }

  /** GITHUB_API_URL. */
  get apiUrl(): string {
    return this.serverUrl + this.#prefix
  }

  tokenFor(actor: Actor): string {
    const token = `${actor.app ? 'ghs' : 'ghp'}_${randomBytes(18).toString('hex')}`
    this.#actors.set(token, actor)
    return token
  }

  /** Makes coming requests fail. */
  fail(fault: Fault): void {
    this.#faults.push({ ...fault, left: fault.times ?? 1 })
  }

  async start(): Promise<void> {
    this.serverUrl = `http://127.0.0.1:${await listenOnLoopback(this.#server)}`
  }

  stop(): void {
    this.#server.close().closeAllConnections()
    const violations = this.violations.splice(0)
    if (violations.length > 0) throw new Error(`not as GitHub's OpenAPI description says:\n${violations.join('\n')}`)
  }

  async #serve(request: IncomingMessage): Promise<Answer> {
    const { method = '', url: path = '' } = request
    const url = new URL(this.serverUrl + path)
    const sent = await text(request)
    const body = sent ? JSON.parse(sent) : undefined
    if (url.pathname === `${this.#prefix && '/api'}/graphql`) return this.#graphql(request, body)
    const found = url.pathname.startsWith(this.#prefix)
      ? findOperation(method, url.pathname.slice(this.#prefix.length))
      : undefined
    const operation = found?.operation.operationId
    if (!found) this.#report(request, ['the stand-in has no such operation'])
    const answer = found
      ? this.#withFaults(found.operation.operationId, () => this.#perform(request, found, url, body))
      : refuse(404, 'Not Found')
    this.requests.push({ operation, method, path, body, status: answer.status })
    return answer
  }

  #graphql(request: IncomingMessage, query: Query): Answer {
    const actor = this.#actorOf(request)
    if (!actor) return refuse(401, 'Bad credentials')
    return asGraphql(this.#withFaults('graphql', () => answerQuery(query, this.repository, actor)))
  }

  #actorOf({ headers }: IncomingMessage): Actor | undefined {
    return this.#actors.get(headers.authorization?.replace(/^(token|bearer) /i, '') ?? '')
  }

  #perform(request: IncomingMessage, { operation, params: inPath }: Match, url: URL, body: Call['body']): Answer {
    const { repository } = this
    const params = { ...Object.fromEntries(url.searchParams), ...inPath }
    const faults = requestFaults(operation, params, body)
    this.#report(request, faults)
    if (faults.length > 0) return refuse(422, `Invalid request. ${faults.join('; ')}`)
    if (!request.headers['user-agent']) return refuse(403, 'Please make sure your request has a User-Agent header')
    const actor = this.#actorOf(request)
    if (!actor) return refuse(401, 'Bad credentials')
    if (params.owner && `${params.owner}/${params.repo}` !== repository.fullName) return refuse(404, 'Not Found')
    if (actor.readOnly && request.method !== 'GET') return READ_ONLY
    const views = viewsOf(repository, this.serverUrl)
    const answer = HANDLERS[operation.operationId]({ repository, views, actor, url, params, body })
    const complete = completeAnswer(operation, answer.status, answer.body)
    this.#report(request, complete.faults)
    return { ...answer, body: complete.body }
  }

  #report({ method, url }: IncomingMessage, faults: readonly string[]): void {
    this.violations.push(...faults.map((fault) => `${method} ${url}: ${fault}`))
  }

  #withFaults(operation: Fault['operation'], perform: () => Answer): Answer {
    const fault = this.#faults.find((one) => one.left > 0 && (!one.operation || one.operation === operation))
    if (!fault) return perform()
    fault.left--
    if (fault.after) perform()
    return answerTo(fault)
  }
}

function answerTo({ kind, seconds = 1 }: Fault): Answer {
  switch (kind) {
    case 'expired':
      return refuse(401, 'Bad credentials')
    case 'dropped':
      return { status: 0 }
    case 'cut-short':
      return { status: 200 }
    case 'server-error':
      return refuse(502, 'Server Error')
    case 'read-only':
      return READ_ONLY
    case 'secondary-rate-limit':
      return {
        ...refuse(403, 'You have exceeded a secondary rate limit.'),
        headers: { 'retry-after': String(seconds) },
      }
    case 'rate-limit': {
      const reset = String(Math.floor(Date.now() / 1000) + seconds)
      const headers = { 'x-ratelimit-limit': '1000', 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset }
      return { ...refuse(403, 'API rate limit exceeded for installation.'), headers }
    }
  }
}
