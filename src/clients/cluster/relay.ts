import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Variables } from '../../base/system/runtime.ts'
import type { Scratch } from '../../base/system/scratch.ts'
import type { RawAnswer } from './transport.ts'

export interface Relay {
  /** They send helm to the relay. */
  readonly variables: Variables
  /** Helm has asked something, and each request got the cluster's own answer. */
  hasServedAll(): boolean
  close(): void
}

/** Gets the path and query of a read. Undefined says that there is no such object. */
export type Answerer = (target: string, accept: string | undefined) => Promise<RawAnswer | undefined>

/** In the API server's own words, which helm repeats when a chart looks up an unknown kind. */
const NOT_FOUND = JSON.stringify({
  kind: 'Status',
  message: 'the server could not find the requested resource',
  apiVersion: 'v1',
  status: 'Failure',
  reason: 'NotFound',
  code: 404,
})

/** They would lead helm past the relay, or make it expect TLS there. Our own client obeys them in helm's place. */
const CONNECTION_VARIABLES = [
  ...['HELM_KUBEAPISERVER', 'HELM_KUBETOKEN', 'HELM_KUBECONTEXT', 'HELM_KUBEASUSER', 'HELM_KUBEASGROUPS'],
  ...['HELM_KUBECAFILE', 'HELM_KUBETLS_SERVER_NAME', 'HELM_KUBEINSECURE_SKIP_TLS_VERIFY'],
]

/**
 * An API server on loopback for one render, which takes nothing but reads. Helm sends no credentials without TLS, so
 * the password is the first part of the server's path. It is in a private file, and ends with the relay.
 */
export async function openRelay(
  { context, namespace }: { readonly context: string; readonly namespace: string },
  answer: Answerer,
  scratch: Scratch,
): Promise<Relay> {
  const prefix = `/${randomBytes(24).toString('hex')}`
  const seen = { requests: 0, failures: 0 }
  const reply = async ({ url = '', method, headers }: IncomingMessage): Promise<[status: number, RawAnswer?]> => {
    if (!startsWithSecret(url, `${prefix}/`)) return [401]
    seen.requests++
    try {
      if (method !== 'GET') throw new Error('a render has no reason to write')
      const found = await answer(url.slice(prefix.length), headers.accept)
      return found ? [200, found] : [404, { contentType: 'application/json', body: Buffer.from(NOT_FOUND) }]
    } catch {
      // The caller then lets helm ask the cluster itself, and so gets the error in helm's words.
      seen.failures++
      return [403]
    }
  }
  const server = createServer(async (request, response) => {
    const [status, found] = await reply(request)
    response.writeHead(status, { 'content-type': found?.contentType ?? 'text/plain' }).end(found?.body)
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const kubeconfig = {
    apiVersion: 'v1',
    kind: 'Config',
    'current-context': context,
    clusters: [
      { name: 'relay', cluster: { server: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}` } },
    ],
    contexts: [{ name: context, context: { cluster: 'relay', namespace } }],
  }
  return {
    variables: {
      ...Object.fromEntries(CONNECTION_VARIABLES.map((name) => [name, ''])),
      KUBECONFIG: scratch.file('kubeconfig', JSON.stringify(kubeconfig)),
      // Helm keeps a cache for each address, which would pile up in the home folder.
      KUBECACHEDIR: scratch.folder('discovery'),
    },
    hasServedAll: () => seen.requests > 0 && seen.failures === 0,
    close: () => server.close().closeAllConnections(),
  }
}

function startsWithSecret(text: string, secret: string): boolean {
  const [start, wanted] = [Buffer.from(text.slice(0, secret.length)), Buffer.from(secret)]
  return start.length === wanted.length && timingSafeEqual(start, wanted)
}
