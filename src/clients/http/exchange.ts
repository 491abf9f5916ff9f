import http from 'node:http'
import https from 'node:https'
import type { SecureContext } from 'node:tls'
import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { basicAuthorization, loginOf, withoutLogin } from './address.ts'

export interface Exchange {
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
  /** Makes it a POST. */
  readonly body: string | undefined
  /** Default: GET, or POST with a body. */
  readonly method?: string
  readonly proxy: URL | undefined
  readonly tls: { readonly secureContext: SecureContext; readonly rejectUnauthorized: boolean } | undefined
  readonly idleMs: number
  readonly signal: AbortSignal
}

export interface Answer {
  readonly url: URL
  readonly status: number
  readonly headers: http.IncomingHttpHeaders
  readonly body: Buffer
}

/** The largest chart index in public use is a tenth of this. */
const MAX_BYTES = 500 * 2 ** 20

export const MAX_REDIRECTS = 10

/** Where an answer sends its client, if anywhere. */
export function redirectOf({ url, status, headers: { location } }: Answer): URL | undefined {
  return location && [301, 302, 303, 307, 308].includes(status) ? new URL(location, url) : undefined
}

/** Why an exchange failed. A name with several addresses fails with one error for each, and no message of its own. */
export function reasonOf(error: unknown): string {
  return messageOf(error instanceof AggregateError ? error.errors[0] : error).trim()
}

/** One request and its whole answer. A connection that breaks, stalls or ends early is an error. */
export async function exchange(request: Exchange): Promise<Answer> {
  const { url, idleMs } = request
  const outgoing = await open(request)
  // The socket's own timeout would not cover a proxy that never opens its tunnel.
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise<Answer>((done, fail) => {
      timer = setTimeout(() => fail(new Error(`no answer for ${idleMs / 1000} s`)), idleMs)
      outgoing.on('error', fail).end(request.body)
      outgoing.on('response', (incoming) => {
        const { statusCode: status = 0, headers } = incoming
        readBody(incoming, request, () => timer?.refresh()).then((body) => done({ url, status, headers, body }), fail)
      })
    })
  } finally {
    clearTimeout(timer)
    outgoing.destroy()
  }
}

async function open({ url, method, headers, body, proxy, tls, signal }: Exchange): Promise<http.ClientRequest> {
  const options = { method: method ?? (body === undefined ? 'GET' : 'POST'), headers, signal, agent: false, ...tls }
  if (!proxy) return clientFor(url).request(url, options)
  if (url.protocol === 'https:') {
    const { HttpsProxyAgent } = await import('https-proxy-agent')
    return https.request(url, { ...options, agent: new HttpsProxyAgent(proxy, { signal }) })
  }
  const login = loginOf(proxy)
  const forProxy = { ...headers, host: url.host, ...(login && { 'proxy-authorization': basicAuthorization(login) }) }
  return clientFor(proxy).request(withoutLogin(proxy), { ...options, path: url.href, headers: forProxy })
}

function clientFor(url: URL): typeof http | typeof https {
  if (url.protocol === 'https:') return https
  if (url.protocol === 'http:') return http
  throw new UserError(`cannot use ${displayAddress(url)}: only http and https are supported here`)
}

async function readBody(incoming: http.IncomingMessage, request: Exchange, onProgress: () => void): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of incoming.on('aborted', () => incoming.destroy(new Error('the download was cut short')))) {
    onProgress()
    chunks.push(chunk)
    size += chunk.length
    if (size > MAX_BYTES) throw new UserError(`${displayAddress(request.url)} is larger than the limit of 500 MB`)
  }
  const body = Buffer.concat(chunks)
  // Some servers label a .tgz as gzip-encoded, so only what we asked to be compressed is unpacked.
  const compressed = request.headers['accept-encoding'] && incoming.headers['content-encoding'] === 'gzip'
  return compressed && size > 0 ? promisify(gunzip)(body, { maxOutputLength: MAX_BYTES }) : body
}
