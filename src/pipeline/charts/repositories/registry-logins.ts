import { existsSync, readFileSync } from 'node:fs'
import { UserError } from '../../../base/errors/user-error.ts'
import { textAt } from '../../../base/json.ts'
import { runProgram } from '../../../base/system/program.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import type { Login } from '../../../clients/http/address.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import { dockerLoginsFile, registryLoginsFile } from './helm-home.ts'

/** The user name that marks a password as an OAuth refresh token. */
export const IDENTITY_TOKEN = '<token>'
/** The same for a token that the registry takes as it is. No real name has a colon. */
export const REGISTRY_TOKEN = ':registry-token'

const DOCKER_HUB = ['docker.io', 'index.docker.io', 'registry-1.docker.io']

interface LoginsFile {
  readonly auths?: Readonly<Record<string, Readonly<Record<string, string | undefined>>>>
  readonly credHelpers?: Readonly<Record<string, string>>
  readonly credsStore?: string
}

/** What `helm registry login` or `docker login` saved for a host, in a file or with a credential helper. */
export async function savedLogin(host: string, file: string | undefined, runtime: Runtime): Promise<Login | undefined> {
  const isHost = (key: string): boolean => {
    const named = key.replace(/^\w+:\/\/|\/.*/g, '')
    return named === host || (DOCKER_HUB.includes(host) && DOCKER_HUB.includes(named))
  }
  const entryOf = <T>(entries: Readonly<Record<string, T>> | undefined): [string, T] | undefined =>
    Object.entries(entries ?? {}).find(([key]) => key === host) ??
    Object.entries(entries ?? {}).find(([key]) => isHost(key))

  for (const path of [file ?? registryLoginsFile(runtime), dockerLoginsFile(runtime)]) {
    const logins = readLogins(path)
    const [server = DOCKER_HUB.includes(host) ? 'https://index.docker.io/v1/' : host, saved] =
      entryOf(logins.auths) ?? []
    const helper = entryOf(logins.credHelpers)?.[1] ?? logins.credsStore
    const login = (helper ? await askHelper(helper, server, runtime) : undefined) ?? (saved && decodeLogin(saved))
    if (login) return login
  }
  return undefined
}

function readLogins(path: string): LoginsFile {
  const text = existsSync(path) ? readFileSync(path, 'utf8').trim() : ''
  const logins = jsonIn(text || '{}')
  if (logins === undefined) throw new UserError(`${path} is not valid JSON`)
  return (logins ?? {}) as LoginsFile
}

function decodeLogin(saved: Readonly<Record<string, string | undefined>>): Login | undefined {
  if (saved.registrytoken) return { username: REGISTRY_TOKEN, password: saved.registrytoken }
  if (saved.identitytoken) return { username: IDENTITY_TOKEN, password: saved.identitytoken }
  const pair = /^([^:]*):(.+)$/s.exec(Buffer.from(saved.auth ?? '', 'base64').toString())
  const [, username = saved.username, password = saved.password] = pair ?? []
  return username !== undefined && password ? { username, password } : undefined
}

async function askHelper(helper: string, server: string, runtime: Runtime): Promise<Login | undefined> {
  const program = `docker-credential-${helper}`
  const options = { ...runtime, input: server, timeoutMs: 60_000 }
  const { exitCode, stdout, stderr } = await runProgram(program, ['get'], options)
  if (exitCode !== 0) {
    if (/credentials not found/i.test(stdout + stderr)) return undefined
    throw new UserError(`${program} failed for ${server}: ${stderr.trim() || stdout.trim()}`)
  }
  const saved = jsonIn(stdout)
  if (!saved) throw new UserError(`${program} did not answer with JSON`)
  const password = textAt(saved, 'Secret')
  return password ? { username: textAt(saved, 'Username'), password } : undefined
}
