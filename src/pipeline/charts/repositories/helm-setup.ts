import { UserError, within } from '../../../base/errors/user-error.ts'
import { retry, TryAgain } from '../../../base/retry.ts'
import { Once } from '../../../base/system/once.ts'
import { programOutput } from '../../../base/system/program.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { flag, option } from '../../../clients/helm/arguments.ts'
import { type Helm, helmFailure } from '../../../clients/helm/helm.ts'
import { isAtLeast } from '../../../clients/helm/version.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import { originOf } from '../../helmfile/places.ts'
import type { HelmfileState } from '../../helmfile/project.ts'
import type { Repository } from '../../helmfile/spec.ts'
import type { ChartOptions } from '../request.ts'
import { type Access, declaredAccess, hostOf, isRegistry } from './repository.ts'

const MAX_CALL_MS = 10 * 60_000

/** Adds repositories to the user's own helm and logs it in to registries. hf's own downloads need neither. */
export class HelmSetup {
  readonly #host: LoaderContext
  readonly #options: ChartOptions
  readonly #added = new Once<Promise<void>>()
  /** One at a time: helm rewrites its list of logins without a lock. */
  #previous: Promise<unknown> = Promise.resolve()

  constructor(host: LoaderContext, options: ChartOptions) {
    this.#host = host
    this.#options = options
  }

  /** Each name once a run. */
  add(repository: Repository, state: HelmfileState, helm: Helm, extraArgs: readonly string[] = []): Promise<void> {
    return this.#added.get(repository.name ?? '', () => {
      const adding = this.#previous.then(() => this.#add(repository, state, helm, extraArgs))
      this.#previous = adding.catch(() => {})
      return adding.catch((error) => {
        throw within(error, `in repository ${repository.name}, declared at`, originOf(repository))
      })
    })
  }

  async #add(repository: Repository, state: HelmfileState, helm: Helm, extraArgs: readonly string[]): Promise<void> {
    const { runtime } = this.#host
    if (repository.managed) return this.#addManaged(repository)
    const access = declaredAccess(repository, state, this.#host)
    if (isRegistry(access) && !access.login) return
    runtime.log.info(
      isRegistry(access)
        ? `Logging in to ${hostOf(access)}`
        : `Adding repo ${access.name} ${displayAddress(access.url)}`,
    )
    const args = [...setupArguments(access, helm, this.#options), ...extraArgs]
    await retry(async (attempt) => {
      const call = { input: access.login?.password, mayWait: true, timeoutMs: MAX_CALL_MS }
      const result = await helm.run(args, call)
      if (result.exitCode === 0) return undefined
      if (attempt >= (this.#options.repoRetries ?? 0)) throw helmFailure(args, result)
      return new TryAgain(Math.min(30, 2 ** attempt) * 1000)
    }, runtime.signal)
  }

  async #addManaged({ managed, name = '' }: Repository): Promise<void> {
    if (managed !== 'acr') throw new UserError(`managed: ${managed} is not known; the only kind is acr`)
    await programOutput('az', ['acr', 'helm', 'repo', 'add', '--name', name], {
      ...this.#host.runtime,
      timeoutMs: MAX_CALL_MS,
    })
  }
}

function setupArguments(access: Access, helm: Helm, options: ChartOptions): string[] {
  const { tls, login } = access
  const shared = [
    ...(tls.certFile && tls.keyFile ? ['--cert-file', tls.certFile, '--key-file', tls.keyFile] : []),
    ...option('--ca-file', tls.caFile),
    ...(login ? [`--username=${login.username}`, '--password-stdin'] : []),
  ]
  if (isRegistry(access)) {
    const plain = access.plainHttp || options.ociPlainHttp
    const knowsPlain = isAtLeast(helm.version, 3, 18)
    return [
      ...['registry', 'login', hostOf(access), ...shared],
      ...flag('--insecure', tls.insecure || (plain && !knowsPlain)),
      ...flag('--plain-http', plain && knowsPlain),
    ]
  }
  return [
    ...['repo', 'add', access.name, access.url, ...shared],
    ...flag('--force-update', !options.disableForceUpdate),
    ...flag('--pass-credentials', access.passCredentials),
    ...flag('--insecure-skip-tls-verify', tls.insecure),
  ]
}
