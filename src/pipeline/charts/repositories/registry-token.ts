import { BlockList, isIP } from 'node:net'
import { UserError } from '../../../base/errors/user-error.ts'
import { textAt } from '../../../base/json.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { bareHost, basicAuthorization, type Login, parseUrl } from '../../../clients/http/address.ts'
import type { Answer } from '../../../clients/http/exchange.ts'
import { bodyOf, type Http } from '../../../clients/http/http.ts'
import { jsonIn } from '../../../manifest/json-in.ts'
import { IDENTITY_TOKEN } from './registry-logins.ts'
import { type Access, hostOf } from './repository.ts'

/** Where a registry sends its clients for a token, and what they should ask for. */
export interface TokenService {
  readonly realm: URL
  readonly service: string
  readonly scopes: readonly string[]
}

const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,"]+))/g

/** Undefined for a `WWW-Authenticate` that asks for no token. */
export function tokenServiceIn(challenge: string, repository: string, access: Access): TokenService | undefined {
  if (!/^bearer\b/i.test(challenge)) return undefined
  const parameters = [...challenge.matchAll(PARAMETER)]
  const parameter = (name: string): string => {
    const [, , quoted, bare = ''] = parameters.find(([, key]) => key?.toLowerCase() === name) ?? []
    return quoted?.replace(/\\(.)/g, '$1') ?? bare
  }
  const realm = parseUrl(parameter('realm'))
  checkRealm(realm, access)
  const scopes = parameter('scope').split(' ').filter(Boolean)
  return {
    realm,
    service: parameter('service'),
    scopes: scopes.length > 0 ? scopes : [`repository:${repository}:pull`],
  }
}

export function askForToken(
  { realm, service, scopes }: TokenService,
  login: Login | undefined,
  { tls }: Access,
  http: Http,
): Promise<Answer> {
  if (login?.username === IDENTITY_TOKEN) {
    const grant = { grant_type: 'refresh_token', refresh_token: login.password, client_id: 'hf' }
    const form = new URLSearchParams({ service, scope: scopes.join(' '), ...grant })
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    return http.send(realm, { tls, headers, body: String(form) })
  }
  const url = new URL(realm)
  if (service) url.searchParams.set('service', service)
  for (const scope of scopes) url.searchParams.append('scope', scope)
  return http.send(url, { tls, credentials: login && { authorization: basicAuthorization(login) } })
}

export function tokenIn(answer: Answer): string {
  const granted = jsonIn(bodyOf(answer).toString())
  const token = textAt(granted, 'access_token') || textAt(granted, 'token')
  if (token) return token
  throw new UserError(`${displayAddress(answer.url)} gave no token`)
}

/**
 * The token service's answer is sent to the registry. So a remote registry must not name a service local to this
 * machine, and none may send a login over plain HTTP unless `plainHttp` is set.
 */
function checkRealm(realm: URL, access: Access): void {
  const registry = hostOf(access)
  if (realm.protocol !== 'https:' && !access.plainHttp)
    throw new UserError(`${registry} wants a login sent without TLS, to ${displayAddress(realm)}`)
  if (isOwnAddress(realm) && !isOwnAddress(parseUrl(`https://${registry}`)))
    throw new UserError(`${registry} wants a token from ${displayAddress(realm)}, which is local to this machine`)
}

/** Loopback, link-local or unspecified. */
function isOwnAddress(url: URL): boolean {
  const host = bareHost(url)
  if (!isIP(host)) return host === 'localhost'
  const own = new BlockList()
  own.addSubnet('0.0.0.0', 8)
  own.addSubnet('127.0.0.0', 8)
  own.addSubnet('169.254.0.0', 16)
  own.addSubnet('::', 127, 'ipv6')
  own.addSubnet('fe80::', 10, 'ipv6')
  return own.check(host, isIP(host) === 4 ? 'ipv4' : 'ipv6')
}
