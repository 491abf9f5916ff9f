import { readFileSync } from 'node:fs'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import type { Connection } from './connection.ts'
import { runPlugin } from './credential-plugin.ts'
import type { Credential, Identity } from './identity.ts'

/** The kubelet rotates a mounted token. */
const TOKEN_FILE_LIFE_MS = 60_000

/** Gets a credential once, however many requests wait for it, and again when it has expired or was refused. */
export class Credentials {
  readonly #connection: Connection
  readonly #identity: () => Promise<Identity>
  readonly #runtime: Runtime
  #current: Promise<Credential> | undefined
  #fromPlugin: Credential | undefined

  /** `identity` is asked each time, since a hook may log in again. */
  constructor(connection: Connection, identity: () => Promise<Identity>, runtime: Runtime) {
    this.#identity = identity
    this.#connection = connection
    this.#runtime = runtime
  }

  async get(refused?: Credential): Promise<Credential> {
    const known = this.#current
    const credential = await known?.catch(() => undefined)
    if (credential && credential !== refused && credential.expires > Date.now()) return credential
    if (!this.#current || this.#current === known) this.#current = this.#obtain()
    return this.#current
  }

  /** Helm has no terminal to ask its own questions on, so it gets a token for which the user had to answer one. */
  helmVariables(): Variables {
    const { authorization, isAnswered, expires = 0 } = this.#fromPlugin ?? {}
    return isAnswered && authorization && expires > Date.now()
      ? { HELM_KUBETOKEN: authorization.slice('Bearer '.length) }
      : {}
  }

  async #obtain(): Promise<Credential> {
    const { token, tokenFile, basic, cert, key, plugin, renewAt } = await this.#identity()
    if (tokenFile) {
      const authorization = `Bearer ${readToken(tokenFile, token)}`
      return { authorization, cert, key, expires: Date.now() + TOKEN_FILE_LIFE_MS }
    }
    if (plugin && !token && !basic && !cert) {
      this.#fromPlugin = await runPlugin(plugin, this.#connection, this.#runtime)
      return this.#fromPlugin
    }
    const authorization = token ? `Bearer ${token.trim()}` : basic && `Basic ${Buffer.from(basic).toString('base64')}`
    return { authorization, cert, key, expires: renewAt ?? Number.POSITIVE_INFINITY }
  }
}

function readToken(path: string, fallback: string | undefined): string {
  try {
    return readFileSync(path, 'utf8').trim()
  } catch (cause) {
    if (fallback) return fallback
    throw new UserError(`cannot read the cluster's token: ${messageOf(cause)}`, { cause })
  }
}
