import { UserError } from '../../../base/errors/user-error.ts'
import { retry, TryAgain } from '../../../base/retry.ts'
import { type ProgramResult, runProgram } from '../../../base/system/program.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import { displayAddress, secretOfLogin } from '../../../base/url-credentials.ts'
import { basicAuthorization, loginOf, withoutLogin } from '../../../clients/http/address.ts'
import type { Part } from '../../../clients/store/layout.ts'
import type { Fetching } from './getter.ts'
import { netrcLogin } from './netrc.ts'

type Setting = readonly [key: string, value: string]

const MAX_CALL_MS = 10 * 60_000
const PASSING_FAULT = /error: (408|429|50[0234])|HTTP 50\d|early EOF|Connection (reset|timed out)|too slow|hung up/i
const WANTS_LOGIN = /could not read (Username|Password)|Authentication failed|error: 40[13]|not found/i
/** Git settings that can send a credential before the server asks for one. */
const AMBIENT_CREDENTIALS = '^(url\\..*\\.insteadof|http\\.(.*\\.)?(extraheader|cookiefile|sslcert))$'
/** Set when hf runs inside a git hook, and would point git at the user's own repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/

/** Talks to one remote repository with the user's own git settings, and knows whether that took a credential. */
export class GitRemote {
  /** Without a password or parameters. */
  readonly address: string
  readonly folder: string
  readonly #url: URL
  readonly #fetching: Fetching
  #mayLogIn: boolean

  constructor(url: URL, fetching: Fetching) {
    this.address = gitAddress(url)
    this.folder = fetching.runtime.scratch.folder('git')
    this.#url = url
    this.#fetching = fetching
    this.#mayLogIn = !isWeb(url) || loginOf(url) !== undefined
  }

  /** Runs git in `folder`. The user's credential helpers are asked only once the server has refused us. */
  async output(args: readonly string[]): Promise<string> {
    const { signal } = this.#fetching.runtime
    return retry<string>(async (attempt) => {
      const { exitCode, stdout, stderr } = await this.#run(args)
      if (exitCode === 0) return stdout
      signal.throwIfAborted()
      if (!this.#mayLogIn && WANTS_LOGIN.test(stderr)) {
        this.#mayLogIn = true
        return new TryAgain(0)
      }
      if (attempt < 2 && PASSING_FAULT.test(stderr)) return new TryAgain(500 * 3 ** attempt)
      const reason = stderr.trim() || `exit code ${exitCode}`
      throw new UserError(`git ${args[0]} failed for ${displayAddress(this.address)}: ${reason}`)
    }, signal)
  }

  /** Which part of the store the fetched files belong in: private if any credential may have been used. */
  async part(): Promise<Part> {
    const { env } = this.#fetching.runtime
    if (this.#mayLogIn || env.GIT_SSL_CERT || netrcLogin(this.#url.hostname, env)) return 'private'
    return (await this.#run(['config', '--get-regexp', AMBIENT_CREDENTIALS])).stdout ? 'private' : 'public'
  }

  #run(args: readonly string[]): Promise<ProgramResult> {
    const { signal, log } = this.#fetching.runtime
    log.debug(`git ${args.join(' ')}`)
    return runProgram('git', args, { cwd: this.folder, env: this.#environment(), signal, timeoutMs: MAX_CALL_MS })
  }

  /** Settings travel in variables, which keeps a password out of the argument list and off the disk. */
  #environment(): Variables {
    const inherited = Object.entries(this.#fetching.runtime.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name))
    const env: Record<string, string | undefined> = Object.fromEntries(inherited)
    let count = Number(env.GIT_CONFIG_COUNT) || 0
    for (const [key, value] of this.#settings()) {
      env[`GIT_CONFIG_KEY_${count}`] = key
      env[`GIT_CONFIG_VALUE_${count++}`] = value
    }
    return {
      GIT_HTTP_LOW_SPEED_LIMIT: '1',
      GIT_HTTP_LOW_SPEED_TIME: '60',
      ...env,
      ...(this.#mayLogIn ? {} : { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
      ...this.#sshCommand(),
      GIT_CONFIG_COUNT: String(count),
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    }
  }

  #settings(): Setting[] {
    const settings: Setting[] = [['core.autocrlf', 'false']]
    if (!this.#mayLogIn) settings.push(['credential.helper', ''], ['core.askPass', ''])
    const login = isWeb(this.#url) && loginOf(this.#url)
    if (!login) return settings
    if (!secretOfLogin(this.#url)) return [...settings, [`credential.${this.#url.origin}.username`, login.username]]
    const header = basicAuthorization(login)
    this.#fetching.protect(header.slice('Basic '.length))
    return [...settings, [`http.${this.#url.origin}/.extraHeader`, `Authorization: ${header}`]]
  }

  /** go-getter's `sshkey` parameter holds a private key in base64. */
  #sshCommand(): Variables {
    const encoded = this.#url.searchParams.get('sshkey')?.replaceAll(' ', '+')
    if (!encoded) return {}
    const { scratch, env } = this.#fetching.runtime
    const HF_SSH_KEY = scratch.file('key', Buffer.from(encoded, 'base64'))
    return { HF_SSH_KEY, GIT_SSH_COMMAND: `${env.GIT_SSH_COMMAND || 'ssh'} -i "$HF_SSH_KEY"` }
  }
}

/** What git is told to contact. An ssh address keeps its user. */
export function gitAddress(url: URL): string {
  const bare = isWeb(url) ? withoutLogin(url) : new URL(url)
  return Object.assign(bare, { password: '', search: '', hash: '' }).href
}

function isWeb(url: URL): boolean {
  return url.protocol === 'https:' || url.protocol === 'http:'
}
