import { readFileSync } from 'node:fs'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { type JsonObject, listAt, textAt } from '../../base/json.ts'
import { findProgram, runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import type { Connection } from './connection.ts'
import type { Identity } from './identity.ts'

export interface Credential {
  readonly authorization?: string | undefined
  readonly cert?: Buffer | string | undefined
  readonly key?: Buffer | string | undefined
  /** In milliseconds since the epoch. */
  readonly expires: number
}

/** Long enough for a login in the browser. */
const PLUGIN_TIMEOUT_MS = 300_000
/** The kubelet rotates a mounted token. */
const TOKEN_FILE_LIFE_MS = 60_000

/** Gets a credential once, however many requests wait for it, and again when it has expired or was refused. */
export class Credentials {
  readonly #connection: Connection
  readonly #identity: () => Identity
  readonly #runtime: Runtime
  #current: Promise<Credential> | undefined

  /** `identity` is asked each time, since a hook may log in again. */
  constructor(connection: Connection, identity: () => Identity, runtime: Runtime) {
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

  async #obtain(): Promise<Credential> {
    const { token, tokenFile, basic, cert, key, plugin } = this.#identity()
    if (tokenFile) {
      const authorization = `Bearer ${readToken(tokenFile, token)}`
      return { authorization, cert, key, expires: Date.now() + TOKEN_FILE_LIFE_MS }
    }
    if (plugin && !token && !basic && !cert) return runPlugin(plugin, this.#connection, this.#runtime)
    const authorization = token ? `Bearer ${token.trim()}` : basic && `Basic ${Buffer.from(basic).toString('base64')}`
    return { authorization, cert, key, expires: Number.POSITIVE_INFINITY }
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

/** Kubernetes' ExecCredential protocol. */
async function runPlugin(plugin: JsonObject, connection: Connection, runtime: Runtime): Promise<Credential> {
  const name = textAt(plugin, 'command')
  const command = findProgram(name, runtime)
  if (!command) {
    const hint = textAt(plugin, 'installHint').trim() || undefined
    throw new UserError(`the kubeconfig's credential plugin ${name} was not found`, { hint })
  }
  const spec = { interactive: false, cluster: plugin.provideClusterInfo === true ? clusterInfo(connection) : undefined }
  const env = {
    ...runtime.env,
    ...Object.fromEntries(listAt(plugin, 'env').map((entry) => [textAt(entry, 'name'), textAt(entry, 'value')])),
    KUBERNETES_EXEC_INFO: JSON.stringify({ kind: 'ExecCredential', apiVersion: plugin.apiVersion, spec }),
  }
  const signal = runtime.signal.aborted ? undefined : runtime.signal
  const options = { cwd: runtime.cwd, env, signal, timeoutMs: PLUGIN_TIMEOUT_MS }
  const result = await runProgram(command, listAt(plugin, 'args').map(String), options)
  if (result.exitCode !== 0) {
    throw new UserError(
      `the credential plugin ${name} failed with exit code ${result.exitCode}: ${result.stderr.trim()}`,
    )
  }
  const credential = parseCredential(result.stdout)
  if (!credential) throw new UserError(`the credential plugin ${name} printed neither a token nor a certificate`)
  return credential
}

function clusterInfo(connection: Connection): JsonObject {
  return {
    server: connection.server,
    'tls-server-name': connection.serverName,
    'insecure-skip-tls-verify': connection.insecure || undefined,
    'certificate-authority-data': connection.certificateAuthority?.toString('base64'),
    'proxy-url': connection.proxyUrl,
    config: connection.pluginConfig ?? null,
  }
}

function parseCredential(output: string): Credential | undefined {
  const answer = jsonIn(output)
  const field = (name: string): string | undefined => textAt(answer, 'status', name) || undefined
  const [token, cert] = [field('token'), field('clientCertificateData')]
  if (!token && !cert) return undefined
  const expires = Date.parse(field('expirationTimestamp') ?? '') || Number.POSITIVE_INFINITY
  return { authorization: token && `Bearer ${token}`, cert, key: field('clientKeyData'), expires }
}
