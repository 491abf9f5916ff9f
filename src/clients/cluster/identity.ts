import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { jsonIn } from '../../manifest/json-in.ts'
import type { UserEntry } from './kubeconfig.ts'

export interface Credential {
  readonly authorization?: string | undefined
  readonly cert?: Buffer | string | undefined
  readonly key?: Buffer | string | undefined
  /** In milliseconds since the epoch. */
  readonly expires: number
  /** The user had to answer a plugin's question for it. */
  readonly isAnswered?: boolean
}

/** The ways in which a kubeconfig's user proves who they are. */
export interface Identity {
  readonly token?: string | undefined
  /** Set for an OIDC token that has a refresh token: from when it counts as expired, in milliseconds since the epoch. */
  readonly renewAt?: number | undefined
  readonly tokenFile?: string | undefined
  /** `name:password`. */
  readonly basic?: string | undefined
  readonly cert?: Buffer | undefined
  readonly key?: Buffer | undefined
  /** The `exec` entry, with a relative command made absolute. */
  readonly plugin?: JsonObject | undefined
}

export function identityOf(user: UserEntry | undefined, env: Variables): Identity {
  if (!user) return { token: env.HELM_KUBETOKEN }
  const field = (key: string): string => textAt(user.fields, key)
  const tokenFile = field('tokenFile')
  return {
    token: env.HELM_KUBETOKEN || field('token') || providerToken(user),
    renewAt: env.HELM_KUBETOKEN || field('token') ? undefined : renewalOf(user),
    tokenFile: tokenFile && resolve(user.folder, tokenFile),
    basic: field('username') ? `${field('username')}:${field('password')}` : undefined,
    cert: readPem(field('client-certificate-data'), field('client-certificate'), user.folder),
    key: readPem(field('client-key-data'), field('client-key'), user.folder),
    plugin: pluginOf(user),
  }
}

function pluginOf({ fields: { exec }, folder }: UserEntry): JsonObject | undefined {
  if (!isObject(exec)) return undefined
  const command = textAt(exec, 'command')
  return { ...exec, command: /[\\/]/.test(command) ? resolve(folder, command) : command }
}

/** client-go renews a token this long before its end. */
const EXPIRY_MARGIN_MS = 10_000

function renewalOf({ fields }: UserEntry): number | undefined {
  const setting = (key: string): string => textAt(fields, 'auth-provider', 'config', key)
  if (!setting('refresh-token')) return undefined
  if (!setting('id-token')) return 0
  const expiry = dig(jsonIn(Buffer.from(setting('id-token').split('.')[1] ?? '', 'base64url').toString()), 'exp')
  return typeof expiry === 'number' ? expiry * 1000 - EXPIRY_MARGIN_MS : undefined
}

function providerToken(user: UserEntry): string | undefined {
  const provider = textAt(user.fields, 'auth-provider', 'name')
  if (provider === 'oidc') return textAt(user.fields, 'auth-provider', 'config', 'id-token')
  if (!provider) return undefined
  throw new UserError(
    `the kubeconfig's user "${user.name}" has the auth-provider "${provider}", which helm has dropped`,
    {
      hint: 'use a credential plugin, such as gke-gcloud-auth-plugin or kubelogin',
    },
  )
}

export function impersonationHeaders(user: UserEntry | undefined, env: Variables): Record<string, string | string[]> {
  const name = env.HELM_KUBEASUSER || textAt(user?.fields, 'as')
  if (!name) return {}
  const overriding = (env.HELM_KUBEASGROUPS ?? '').split(',').filter(Boolean)
  const uid = textAt(user?.fields, 'as-uid')
  const extra = dig(user?.fields, 'as-user-extra')
  const extras = Object.keys(isObject(extra) ? extra : {}).map((key) => [
    `impersonate-extra-${encodeURIComponent(key)}`,
    listAt(extra, key).map(String),
  ])
  return {
    'impersonate-user': name,
    'impersonate-group': overriding.length > 0 ? overriding : listAt(user?.fields, 'as-groups').map(String),
    ...(uid && { 'impersonate-uid': uid }),
    ...Object.fromEntries(extras),
  }
}

/** A certificate or key, given in base64 or as a path from `folder`. */
export function readPem(data: string | undefined, path: string | undefined, folder: string): Buffer | undefined {
  if (data) return Buffer.from(data, 'base64')
  try {
    return path ? readFileSync(resolve(folder, path)) : undefined
  } catch (cause) {
    throw new UserError(`cannot read a certificate or key for the cluster: ${messageOf(cause)}`, { cause })
  }
}
