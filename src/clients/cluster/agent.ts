import http from 'node:http'
import https from 'node:https'
import { isIP } from 'node:net'
import tls from 'node:tls'
import { UserError } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { bareHost } from '../http/address.ts'
import { proxyAddressFor } from '../http/proxy.ts'
import { ANY_ANCHOR, systemAuthorities } from '../http/tls.ts'
import type { Connection } from './connection.ts'

/** A pool of kept-alive connections to the server, through its proxy if it has one. */
export async function agentFor(connection: Connection, env: Variables): Promise<http.Agent> {
  const url = new URL(connection.server)
  const secure = url.protocol === 'https:'
  const proxy = connection.proxyUrl || proxyAddressFor(url, env)
  // Node reuses no connection for a request that brings a certificate check of its own, so the agent holds it.
  const options = { keepAlive: true, ...(secure && trustOptions(connection, env)) }
  if (!proxy) return secure ? new https.Agent(options) : new http.Agent(options)
  // The address is left out of the message, since it may hold a password.
  if (!/^(https?|socks5h?):\/\//.test(proxy) || !URL.canParse(proxy)) {
    throw new UserError("the cluster's proxy must be an http, https or socks5 URL")
  }
  if (proxy.startsWith('socks')) {
    const { SocksProxyAgent } = await import('socks-proxy-agent')
    // Go lets the proxy resolve names under both schemes.
    return new SocksProxyAgent(proxy.replace(/^socks5:/, 'socks5h:'), options)
  }
  return tunnelAgent(proxy, url, options)
}

async function tunnelAgent(proxy: string, server: URL, options: https.AgentOptions): Promise<http.Agent> {
  const { HttpsProxyAgent } = await import('https-proxy-agent')
  // What its constructor is given applies to the connection to the proxy, so the trust in the server is set afterwards.
  const agent = new HttpsProxyAgent(proxy, { keepAlive: true })
  Object.assign(agent.options, options)
  agent.protocol = server.protocol
  // It would pass a refusal on as the server's own answer, and a 404 would then say that an object does not exist.
  agent.on('proxyConnect', ({ statusCode }: { statusCode: number }, request: http.ClientRequest) => {
    if (statusCode !== 200) request.destroy(new Error(`the proxy answered ${statusCode}`))
  })
  return agent
}

/** How to check the server's certificate. */
function trustOptions(
  { server, certificateAuthority, insecure, serverName }: Connection,
  env: Variables,
): https.AgentOptions {
  const name = serverName || bareHost(new URL(server))
  return {
    ca: certificateAuthority ?? (insecure ? undefined : systemAuthorities(env)),
    ...ANY_ANCHOR,
    rejectUnauthorized: !insecure,
    // TLS allows no address as a server name, but a certificate may be checked against one.
    servername: isIP(name) ? '' : name,
    checkServerIdentity: (_, certificate) => tls.checkServerIdentity(name, certificate),
  }
}
