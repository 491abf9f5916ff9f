import { existsSync, readFileSync } from 'node:fs'
import { secretsIn } from '../../../base/url-credentials.ts'
import { type Login, loginOf, parseUrl, withoutLogin } from '../../../clients/http/address.ts'
import type { TlsSettings } from '../../../clients/http/tls.ts'
import type { LoaderContext } from '../../helmfile/loader-context.ts'
import { originOf } from '../../helmfile/places.ts'
import type { HelmfileState } from '../../helmfile/project.ts'
import type { Repository } from '../../helmfile/spec.ts'
import { listField, parseFields, textField } from '../content/fields.ts'
import { pathIn } from '../request.ts'
import { repositoriesFile } from './helm-home.ts'

/** How to reach a repository, whoever declared it. */
export interface Access {
  /** Empty if it is known by its address only. */
  readonly name: string
  /** With no login and no slash at the end. `oci://` for a registry. */
  readonly url: string
  readonly login: Login | undefined
  readonly tls: TlsSettings
  readonly passCredentials?: boolean | undefined
  readonly plainHttp?: boolean | undefined
  readonly registryConfig?: string | undefined
  readonly verify?: boolean | undefined
  readonly keyring?: string | undefined
}

export function isRegistry({ url }: Pick<Access, 'url'>): boolean {
  return url.startsWith('oci://')
}

export function hostOf({ url }: Pick<Access, 'url'>): string {
  return new URL(url).host
}

export function accessByAddress(address: string, host: LoaderContext): Access {
  const url = parseUrl(address)
  for (const secret of secretsIn(url)) host.secrets.protect(secret)
  // An ssh address needs its user.
  const login = /ssh:$/.test(url.protocol) ? undefined : loginOf(url)
  const bare = login ? withoutLogin(url) : url
  return { name: '', url: bare.href.replace(/\/+(\?|$)/, '$1'), login, tls: {} }
}

export function declaredAccess(repository: Repository, state: HelmfileState, host: LoaderContext): Access {
  const { name = '', url = '', username, password, passCredentials, plainHttp, verify } = repository
  const address = repository.oci ? `oci://${url.replace(/^\w+:\/\//, '')}` : url
  parseUrl(address, originOf(repository, 'url'))
  const byAddress = accessByAddress(address, host)
  if (password) host.secrets.protect(password)
  return {
    name,
    url: byAddress.url,
    login: username && password ? { username, password } : byAddress.login,
    tls: {
      caFile: pathIn(state, repository.caFile),
      certFile: pathIn(state, repository.certFile),
      keyFile: pathIn(state, repository.keyFile),
      insecure: repository.skipTLSVerify,
    },
    passCredentials,
    plainHttp,
    verify,
    keyring: pathIn(state, repository.keyring),
    registryConfig: pathIn(state, repository.registryConfig),
  }
}

/** What the user has added with `helm repo add`. */
export function helmRepositories(host: LoaderContext): Access[] {
  const path = repositoriesFile(host.runtime)
  const entries = existsSync(path) ? listField(parseFields(readFileSync(path), path, true), 'repositories') : []
  return entries
    .filter((entry) => URL.canParse(textField(entry, 'url')))
    .map((entry) => {
      const text = (key: string): string | undefined => textField(entry, key) || undefined
      const byAddress = accessByAddress(textField(entry, 'url'), host)
      const [username, password] = [text('username'), text('password')]
      const insecure = text('insecure_skip_tls_verify') === 'true'
      return {
        name: textField(entry, 'name'),
        url: byAddress.url,
        login: username && password ? { username, password } : byAddress.login,
        tls: { caFile: text('caFile'), certFile: text('certFile'), keyFile: text('keyFile'), insecure },
        passCredentials: text('pass_credentials_all') === 'true',
      }
    })
}
