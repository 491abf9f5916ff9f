import { isIPv6 } from 'node:net'
import { UserError } from '../../../base/errors/user-error.ts'
import { fromBytes, toBytes } from '../../go/bytes.ts'
import { percentEncode } from '../../go/hex.ts'
import type { Dict } from '../datum.ts'
import { type FunctionTable, fn, receive } from '../signature.ts'

// Go's `net/url` differs from the WHATWG parser: it adds no slash, drops no default port and takes relative references.

const unsafeIn = {
  userinfo: /[^\w.~$&+,;=-]+/gu,
  host: /[^\w.~!$&'()*+,;=:[\]<>"-]+/gu,
  path: /[^\w.~$&+,/:;=@-]+/gu,
  fragment: /[^\w.~$&+,/:;=?@!()*-]+/gu,
}

/** A URL may hold a password, so the message does not quote it. */
function refuse(problem: string): never {
  throw new UserError(`unable to parse the URL: ${problem}`)
}

function percentDecode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) refuse('it has a bad escape')
  const decoded = text.replace(/(?:%..)+/g, (run) => fromBytes(Buffer.from(run.replaceAll('%', ''), 'hex')))
  return fromBytes(toBytes(decoded))
}

function cut(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator)
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)]
}

function normalizeUserinfo(text: string): string {
  if (/[^\w.:~!$&'()*+,;=%@-]/.test(text)) refuse('its user name or password has a bad character')
  const parts = cut(text, ':').filter((part) => part !== undefined)
  return parts.map((part) => percentEncode(percentDecode(part), unsafeIn.userinfo)).join(':')
}

function parseHost(text: string, scheme: string): { host: string; hostname: string } {
  const bracketed = /^\[([^\]]*)\](?::\d*)?$/.exec(text)?.[1]
  if (text.includes('[') && !(bracketed && isIPv6(bracketed.replace(/%25.+/, ''))))
    refuse('its IPv6 address is malformed')
  const port = /^https?$/.test(scheme) ? text.indexOf(':') : text.lastIndexOf(':')
  if (!bracketed && port >= 0 && !/^\d*$/.test(text.slice(port + 1))) refuse('its port is not a number')
  if (/[\0- #/?@\\^`{|}]|%(?!25)[0-7]/.test(text)) refuse('its host name has a bad character')
  const host = percentDecode(text)
  return { host, hostname: host.replace(/:\d*$/, '').replace(/^\[(.*)\]$/, '$1') }
}

function parseUrl(text: string): Dict {
  const [reference, fragment = ''] = cut(text, '#')
  if (/[^ -~\x80-\uffff]/.test(reference)) refuse('it has a control character')
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(reference)?.[0].toLowerCase() ?? ''
  const [rest, query = ''] = cut(scheme ? reference.slice(scheme.length + 1) : reference, '?')
  const parts = {
    scheme,
    query,
    fragment: percentDecode(fragment),
    host: '',
    hostname: '',
    userinfo: '',
    path: '',
    opaque: '',
  }
  const authority = scheme || !rest.startsWith('///') ? /^\/\/([^/]*)/.exec(rest)?.[1] : undefined
  if (!scheme && /^[^/]*:/.test(rest)) refuse('its scheme is missing or malformed')
  if (scheme && !rest.startsWith('/')) parts.opaque = rest
  else parts.path = percentDecode(authority === undefined ? rest : rest.slice(authority.length + 2))
  if (authority) {
    const at = authority.lastIndexOf('@')
    Object.assign(parts, parseHost(authority.slice(at + 1), scheme))
    parts.userinfo = normalizeUserinfo(authority.slice(0, Math.max(at, 0)))
  }
  return new Map(Object.entries(parts))
}

function joinUrl(parts: Dict): string {
  const part = (name: string) => String(parts.has(name) ? receive('string', parts.get(name) ?? null) : '')
  const [scheme, host, query, fragment] = [part('scheme'), part('host'), part('query'), part('fragment')]
  const user = part('userinfo') && `${normalizeUserinfo(part('userinfo'))}@`
  let path = part('path') === '*' ? '*' : percentEncode(part('path'), unsafeIn.path)
  if (host && path && !path.startsWith('/')) path = `/${path}`
  const authority = host || user || (scheme && path) ? `//${user}${percentEncode(host, unsafeIn.host)}` : ''
  if (!scheme && !authority && /^[^/]*:/.test(path)) path = `./${path}`
  const ending = (query && `?${query}`) + (fragment && `#${percentEncode(fragment, unsafeIn.fragment)}`)
  return (scheme && `${scheme}:`) + (part('opaque') || authority + path) + ending
}

export const urlFunctions: FunctionTable = {
  urlParse: fn(['string'], parseUrl),
  urlJoin: fn(['dict'], joinUrl),
}
