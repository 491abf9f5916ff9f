import type { Origin } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'

export interface Login {
  readonly username: string
  readonly password: string
}

const MIN_TOKEN_LENGTH = 20

export function parseUrl(text: string, origin?: Origin): URL {
  if (URL.canParse(text)) return new URL(text)
  // The line may hold a password that cannot be parsed out and masked, so show no excerpt of it.
  const place = origin && text.includes('@') ? { ...origin, file: { ...origin.file, secret: true } } : origin
  throw new UserError(`${displayAddress(text)} is not a valid URL`, { origin: place })
}

/** An address for messages: without its login and its query, since either may hold a credential. */
export function displayAddress(address: string | URL): string {
  return String(address)
    .replace(/\?.*/s, '')
    .replace(/(:\/\/)(?:[^/]*@|[^/:@]*:(?!\d+(?:\/|$)).*@)/, '$1')
}

/** The host's name or address, without the brackets that a URL puts round IPv6. */
export function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, '')
}

export function loginOf(url: URL): Login | undefined {
  if (!url.username && !url.password) return undefined
  return { username: percentDecoded(url.username), password: percentDecoded(url.password) }
}

export function withoutLogin(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' })
}

export function basicAuthorization({ username, password }: Login): string {
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`
}

/** The password, or a token given as the user name. A short name alone, as in Azure's clone URLs, is no secret. */
export function secretOfLogin({ username, password }: URL): string {
  return password || (username.length >= MIN_TOKEN_LENGTH ? username : '')
}

/** The parts of an address that may be credentials, as written and decoded. */
export function secretsIn(url: URL): string[] {
  const secret = secretOfLogin(url)
  const parameters = [...url.searchParams].filter(([name]) =>
    /token|secret|passw|(ssh|api|access)[_-]?key$|^sig$|signature|credential/i.test(name),
  )
  const values = parameters.flatMap(([, value]) => [value, encodeURIComponent(value)])
  return [secret, percentDecoded(secret), ...values].filter(Boolean)
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
