import type { getOctokit } from '@actions/github'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { dig, type Json, listAt, textAt } from '../../base/json.ts'
import { retry, TryAgain } from '../../base/retry.ts'
import type { Log } from '../../base/system/runtime.ts'
import type { WorkflowEvent } from './event.ts'

type Octokit = ReturnType<typeof getOctokit>

export class GitHubError extends UserError {
  readonly status: number

  constructor(message: string, status: number) {
    super(message)
    this.status = status
  }
}

const ACTIONS_BOT = 'github-actions[bot]'
const ATTEMPTS = 4
const REQUEST_TIMEOUT_MS = 30_000
/** A primary rate limit can last an hour, which is too long to hold a runner. */
const MAX_WAIT_SECONDS = 120

/** One repository's REST API. */
export class GitHub {
  readonly api: Octokit
  readonly repo: { readonly owner: string; readonly repo: string }
  readonly event: WorkflowEvent
  readonly log: Log
  readonly #signal: AbortSignal | undefined
  #login: string | undefined

  private constructor(api: Octokit, event: WorkflowEvent, log: Log, signal: AbortSignal | undefined) {
    this.#signal = signal
    this.api = api
    this.repo = { owner: event.owner, repo: event.repo }
    this.event = event
    this.log = log
  }

  static async connect(token: string, event: WorkflowEvent, log: Log, signal?: AbortSignal): Promise<GitHub> {
    if (!token) throw new GitHubError('the input github-token is empty', 401)
    const { getOctokit } = await import('@actions/github')
    const api = getOctokit(token, { baseUrl: event.apiUrl, userAgent: 'hf-action' })
    api.hook.before('request', (request) => {
      request.request = { ...request.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }
    })
    api.hook.after('request', throwHiddenFault)
    return new GitHub(api, event, log, signal)
  }

  /** The author of what this token writes. An app's token, such as `GITHUB_TOKEN`, may ask that only by GraphQL. */
  async ownLogin(): Promise<string> {
    try {
      this.#login ??= (await this.api.rest.users.getAuthenticated()).data.login
    } catch (error) {
      if (statusOf(error) !== 403 || secondsToWait(error as Json, 1) !== undefined) throw error
      this.#login = await this.#appLogin()
    }
    return this.#login
  }

  async #appLogin(): Promise<string> {
    try {
      const { viewer } = await this.api.graphql<{ viewer: { login: string } }>('query { viewer { login } }')
      return `${viewer.login.replace(/\[bot\]$/, '')}[bot]`
    } catch (error) {
      if (secondsToWait(error as Json, 1) !== undefined && statusOf(error) !== undefined) throw error
      return ACTIONS_BOT
    }
  }

  /**
   * Retries through rate limits and server faults. A write may have taken effect although its answer was a fault, so
   * `work` must look before it creates anything.
   */
  async attempt<T>(purpose: string, work: () => Promise<T>): Promise<T> {
    // A cancelled job ends a wait under way. What it reports afterwards, such as a deployment's failure, is still retried.
    const signal = this.#signal?.aborted ? undefined : this.#signal
    return retry<T>(async (failures) => {
      const attempt = failures + 1
      try {
        return await work()
      } catch (error) {
        const status = statusOf(error)
        if (error instanceof UserError || status === undefined) throw error
        const wait = secondsToWait(error as Json, attempt)
        if (wait === undefined || wait > MAX_WAIT_SECONDS || attempt === ATTEMPTS) {
          throw new GitHubError(`cannot ${purpose}: ${messageOf(error)}`, status)
        }
        this.log.info(`A request to GitHub failed with "${messageOf(error)}"; trying again in ${wait} s`)
        return new TryAgain(wait * 1000)
      }
    }, signal).catch((error) => {
      throw signal?.aborted && error === signal.reason
        ? new GitHubError(`cannot ${purpose}: the job was cancelled`, 499)
        : error
    })
  }
}

/** Some faults come with the status 200. Each gets the status that says whether to try again. */
function throwHiddenFault(response: { readonly status: number; readonly data: unknown }): void {
  // Octokit hands on JSON that broke off or timed out as text, which would pass for an empty list.
  if (response.status !== 204 && typeof response.data !== 'object')
    throw Object.assign(new Error('an incomplete answer'), { status: 502 })
  const message = listAt(response.data as Json, 'errors')
    .map((ofGraphql) => textAt(ofGraphql, 'message'))
    .join('; ')
  if (message) throw Object.assign(new Error(message), { status: /rate limit/i.test(message) ? 429 : 422, response })
}

/** The HTTP status of a failed request. Octokit gives 500 where no answer came. */
export function statusOf(error: unknown): number | undefined {
  return error instanceof Error && 'status' in error ? Number(error.status) : undefined
}

/** Undefined where trying again cannot help. */
function secondsToWait(error: Json, attempt: number): number | undefined {
  const status = Number(dig(error, 'status'))
  const header = (name: string): string => textAt(error, 'response', 'headers', name)
  if (status < 500 && status !== 403 && status !== 429) return undefined
  if (/^\d+$/.test(header('retry-after'))) return Number(header('retry-after'))
  if (status >= 500) return 2 ** (attempt - 1)
  if (header('x-ratelimit-remaining') === '0')
    return Math.max(1, Math.ceil(Number(header('x-ratelimit-reset')) - Date.now() / 1000))
  return status === 429 || /rate limit/i.test(textAt(error, 'message')) ? 60 * attempt : undefined
}
