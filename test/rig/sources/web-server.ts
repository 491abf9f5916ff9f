import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { createServer as createTlsServer, type ServerOptions } from 'node:https'
import { basicAuthorization, type Login } from '../../../src/clients/http/address.ts'
import { listenOnLoopback } from '../ports.ts'
import { afterThisTest } from '../temporary.ts'

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown

export interface WebOptions {
  readonly login?: Login
  readonly tls?: ServerOptions
  /** Answers what is not in `files`. Default: 404. */
  readonly otherwise?: Handler
}

export interface WebServer {
  readonly url: string
  /** By path, from the first slash. */
  readonly files: Map<string, string | Buffer | Handler>
  readonly requests: IncomingMessage[]
  /** How many requests had this in their address. */
  count(part: string): number
  /** Lets `handler` answer the next request for a path that holds `part`. */
  once(part: string, handler: Handler): void
  stop(): Promise<void>
}

/** Serves files on loopback and counts requests. It stops after the current test. */
export async function startWebServer({ login, tls, otherwise }: WebOptions = {}): Promise<WebServer> {
  const files: WebServer['files'] = new Map()
  const requests: IncomingMessage[] = []
  const faults: { part: string; handler: Handler }[] = []
  const answer: Handler = (request, response) => {
    requests.push(request)
    const path = (request.url ?? '').replace(/\?.*/, '')
    const fault = faults.findIndex(({ part }) => path.includes(part))
    if (fault >= 0) return faults.splice(fault, 1)[0]?.handler(request, response)
    if (login && request.headers.authorization !== basicAuthorization(login)) {
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="test"' }).end()
    }
    const file = files.get(path) ?? otherwise ?? answerWith(404)
    return typeof file === 'function' ? file(request, response) : response.end(file)
  }
  const server = tls ? createTlsServer(tls, answer) : createServer(answer)
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${await listenOnLoopback(server)}`
  const stop = () =>
    new Promise<void>((done) => {
      server.close(() => done())
      server.closeAllConnections()
    })
  afterThisTest(stop)
  return {
    url,
    files,
    requests,
    stop,
    count: (part) => requests.filter((request) => request.url?.includes(part)).length,
    once: (part, handler) => void faults.push({ part, handler }),
  }
}

export function answerWith(status: number, headers: Record<string, string> = {}, body = ''): Handler {
  return (_, response) => response.writeHead(status, headers).end(body)
}

export const cutShort: Handler = (_, response) => {
  response.writeHead(200, { 'content-length': '1000' }).write('half', () => response.destroy())
}
