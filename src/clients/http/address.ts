import type { Origin } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { displayAddress, percentDecoded } from '../../base/url-credentials.ts'

export interface Login {
  readonly username: string
  readonly password: string
}

export function parseUrl(text: string, origin?: Origin): URL {
  if (URL.canParse(text)) return new URL(text)
  // The line may hold a password that cannot be parsed out and masked, so show no excerpt of it.
  const place = origin && text.includes('@') ? { ...origin, file: { ...origin.file, secret: true } } : origin
  throw new UserError(`${displayAddress(text)} is not a valid URL`, { origin: place })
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
