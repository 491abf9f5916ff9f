import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { dig, isObject, type JsonObject, listAt, textAt } from '../../base/json.ts'
import type { Variables } from '../../base/system/runtime.ts'
import type { UserEntry } from './kubeconfig.ts'

/** The ways in which a kubeconfig's user proves who they are. */
export interface Identity {
  readonly token?: string | undefined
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

/** An OIDC token is used as it stands: refreshing it here would spend the refresh token that helm needs next. */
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
