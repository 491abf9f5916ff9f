import type { Origin } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { displayAddress, percentDecoded } from '../../../base/url-credentials.ts'
import { parseUrl } from '../../../clients/http/address.ts'

/** A go-getter address, or a plain URL. */
export interface Location {
  readonly getter: 'git' | 'http' | 's3'
  /** The repository, archive, folder or file to fetch, with its login and its query. */
  readonly url: URL
  /** What is wanted inside it. Empty for all of it. */
  readonly path: string
  /** It was written with a getter, as in `https::https://…`, so go-getter's parameters apply. */
  readonly forced: boolean
}

const GETTERS: Readonly<Record<string, Location['getter']>> = { git: 'git', http: 'http', https: 'http', s3: 's3' }

export function isRemote(text: string): boolean {
  return /^([a-z]\w*::\S|(https?|s3):\/\/)/i.test(text)
}

/** Reads `getter::scheme://host/source@path?query`. go-getter's own `source//path` works too. */
export function parseLocation(text: string, origin?: Origin): Location {
  const [, forced, rest = text] = /^(\w+)::(.*)$/s.exec(text) ?? []
  const url = parseUrl(rest.replace(/^([\w.-]+@[\w.-]+):(?!\/\/)\/?/, 'ssh://$1/'), origin)
  const name = (forced ?? url.protocol.slice(0, -1)).toLowerCase()
  const getter = Object.hasOwn(GETTERS, name) ? GETTERS[name] : undefined
  if (!getter) {
    throw new UserError(`cannot fetch ${displayAddress(text)}: hf has no "${name}" getter`, {
      origin,
      hint: 'use git, http, https or s3',
    })
  }
  if (!forced) return { getter, url, path: '', forced: false }

  const [before = '', ...after] = url.pathname.split('@')
  const [source = '', ...below] = before.split(/(?<=.)\/\//)
  const parts = [...below, after.join('@')].flatMap((part) => percentDecoded(part).split(/[/\\]/))
  if (parts.includes('..')) throw new UserError(`${displayAddress(text)} points outside its source`, { origin })
  url.pathname = source
  return { getter, url, path: parts.filter(Boolean).join('/'), forced: true }
}

/** Removes parameters that are meant for us and not for the server, and leaves the others as they were written. */
export function withoutParameters(url: URL, names: readonly string[]): URL {
  const kept = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !names.includes(pair.replace(/=.*/s, '')))
  return Object.assign(new URL(url), { search: kept.join('&') })
}
