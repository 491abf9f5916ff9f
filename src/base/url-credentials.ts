/** The credentials that a URL may carry: how to find them for the redactor, and how to print an address without them. */

import { unescape as decodeLeniently } from 'node:querystring'
import { isSecretQueryParameter } from './secret-names.ts'

/** A user name with no password is a token from this length on. */
const MIN_TOKEN_LENGTH = 16
/** Higher for a source to fetch, since Azure's clone addresses have the organisation's name in the user's place. */
const MIN_TOKEN_LENGTH_IN_SOURCE = 20

/** The password of a source to fetch, or a token in the place of its user. Empty if it has neither. */
export function secretOfLogin({ username, password }: URL): string {
  return passwordOrToken(username, password, MIN_TOKEN_LENGTH_IN_SOURCE)
}

/** The credentials in the login and the query of a source to fetch, as written and decoded. */
export function secretsIn(url: URL): string[] {
  const secret = secretOfLogin(url)
  const parameters = [...url.searchParams].filter(([name]) => isSecretQueryParameter(name))
  const values = parameters.flatMap(([, value]) => [value, encodeURIComponent(value)])
  return [secret, percentDecoded(secret), ...values].filter(Boolean)
}

/** The credential in a chart repository's address, as written and decoded. A registry's has no scheme, so it is no `URL`. */
export function secretsInRepositoryUrl(address: string): string[] {
  const [, username = '', password = ''] = /^(?:[^/]*\/\/)?([^:/@]*)(?::([^/]*))?@/.exec(address) ?? []
  const secret = passwordOrToken(username, password, MIN_TOKEN_LENGTH)
  return [secret, decodeLeniently(secret)].filter(Boolean)
}

/** For any text, such as a connection string. A user name alone does not count, since there it is seldom a token. */
export function passwordsInUrls(text: string): string[] {
  return text.includes('@') ? [...text.matchAll(/:\/\/[^\s:/@]*:([^\s/]+)@/g)].map((found) => found[1] ?? '') : []
}

/** An address for messages: without its login and its query, since either may hold a credential. */
export function displayAddress(address: string | URL): string {
  return String(address)
    .replace(/\?.*/s, '')
    .replace(/(:\/\/)(?:[^/]*@|[^/:@]*:(?!\d+(?:\/|$)).*@)/, '$1')
}

/** Unlike `displayAddress` it keeps a user without a password, as in `ssh://git@host`. */
export function withoutCredentials(address: string): string {
  return address.replace(/(?<=\/\/)[^/@]*:[^/@]*@|\?.*/g, '')
}

/** Unlike `displayAddress` it keeps the query, whose `ref` says which version of a chart is meant. */
export function chartWithoutLogin(chart: string): string {
  return chart.replace(/\/\/[^/@]*@/, '//')
}

/** For another program's message, which may quote any number of addresses. */
export function textWithoutLogins(text: string): string {
  return text.replace(/(?<=:\/\/)[^\s/]*@/g, '')
}

/** Text that is not validly encoded stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function passwordOrToken(username: string, password: string, minTokenLength: number): string {
  return password || (username.length >= minTokenLength ? username : '')
}
