import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { basicAuthorization, type Login, parseUrl } from '../../../clients/http/address.ts'
import type { Answer } from '../../../clients/http/exchange.ts'
import type { Http } from '../../../clients/http/http.ts'
import { hasClientCertificate } from '../../../clients/http/tls.ts'
import type { Part } from '../../../clients/store/layout.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import { REGISTRY_TOKEN, savedLogin } from './registry-logins.ts'
import { askForToken, tokenIn, tokenServiceIn } from './registry-token.ts'
import { type Access, hostOf } from './repository.ts'

/** The statuses that a registry may give an anonymous client for a private chart, or for too many requests. */
const REFUSALS = [401, 403, 404, 429]

/**
 * Requests for one repository of a registry. A login that the helmfile declares is used at once. One that was saved on
 * this machine is used only after a refusal, so that a public chart is known to be public.
 */
export class RegistrySession {
  readonly #access: Access
  readonly #repository: string
  readonly #http: Http
  readonly #host: LoaderContext
  #login: Login | undefined
  #authorization: string | undefined
  #challenge: string | undefined

  readonly #savedLogin = lazy(() => savedLogin(hostOf(this.#access), this.#access.registryConfig, this.#host.runtime))

  constructor(access: Access, repository: string, http: Http, host: LoaderContext) {
    this.#access = access
    this.#repository = repository
    this.#http = http
    this.#host = host
    this.#login = access.login
  }

  get part(): Part {
    return this.#login || hasClientCertificate(this.#access.tls) ? 'private' : 'public'
  }

  /** `path` follows the repository's name, or starts at the registry's root. */
  async send(path: string, accept?: string): Promise<Answer> {
    const host = hostOf(this.#access).replace(/^docker\.io$/, 'registry-1.docker.io')
    const base = parseUrl(`${this.#access.plainHttp ? 'http' : 'https'}://${host}/v2/${this.#repository}/`)
    const url = new URL(path, base)
    if (url.host !== base.host) throw new UserError(`${host} refers to another host, ${url.host}`)
    url.protocol = base.protocol

    const hadLogin = this.#login !== undefined
    const answer = await this.#answerChallenge(url, accept)
    if (hadLogin || !this.#challenge || !REFUSALS.includes(answer.status)) return answer
    this.#login = await this.#savedLogin()
    if (!this.#login) return answer
    this.#authorization = undefined
    return this.#answerChallenge(url, accept)
  }

  async #answerChallenge(url: URL, accept: string | undefined): Promise<Answer> {
    const ask = (authorization: string | undefined): Promise<Answer> =>
      this.#http.send(url, {
        tls: this.#access.tls,
        headers: accept ? { accept } : {},
        credentials: authorization ? { authorization } : {},
      })
    const answer = await ask(this.#authorization)
    const challenge = answer.headers['www-authenticate']
    // After a redirect the challenge is another host's, which must not get our login.
    if (answer.status !== 401 || !challenge || answer.url.origin !== url.origin) return answer
    this.#challenge = challenge
    const login = this.#login
    const authorization = await this.#authorize(challenge, answer)
    if (typeof authorization !== 'string') return authorization
    this.#host.secrets.protect(authorization.replace(/^\w+ /, ''))
    // A concurrent request may have logged in meanwhile. An anonymous token must not replace its token.
    if (login === this.#login) this.#authorization = authorization
    return ask(authorization)
  }

  /** The `Authorization` header to retry with, or the final answer if there is no way to log in. */
  async #authorize(challenge: string, refusal: Answer): Promise<string | Answer> {
    const login = this.#login
    if (login) this.#host.secrets.protect(login.password)
    const service = tokenServiceIn(challenge, this.#repository, this.#access)
    if (!service) return login ? basicAuthorization(login) : refusal
    if (login?.username === REGISTRY_TOKEN) return `Bearer ${login.password}`
    const answer = await askForToken(service, login, this.#access, this.#http)
    if (login || !REFUSALS.includes(answer.status)) return `Bearer ${tokenIn(answer)}`
    // Report the registry's own refusal: a 404 from the token service would look like a missing chart.
    return answer.status === 404 ? refusal : answer
  }
}
