import http from 'node:http'
import https from 'node:https'
import { isIP } from 'node:net'
import tls from 'node:tls'
import { UserError } from '../../base/errors/user-error.ts'
import type { Variables } from '../../base/system/runtime.ts'
import { bareHost } from '../http/address.ts'
import { proxyAddressFor } from '../http/proxy.ts'
import { systemAuthorities } from '../http/tls.ts'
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
  const { HttpProxyAgent, HttpsProxyAgent } = await import('hpagent')
  return secure ? new HttpsProxyAgent({ ...options, proxy }) : new HttpProxyAgent({ ...options, proxy })
}

/** How to check the server's certificate. */
function trustOptions(
  { server, certificateAuthority, insecure, serverName }: Connection,
  env: Variables,
): https.AgentOptions {
  const name = serverName || bareHost(new URL(server))
  return {
    ca: certificateAuthority ?? (insecure ? undefined : systemAuthorities(env)),
    rejectUnauthorized: !insecure,
    // TLS allows no address as a server name, but a certificate may be checked against one.
    servername: isIP(name) ? '' : name,
    checkServerIdentity: (_, certificate) => tls.checkServerIdentity(name, certificate),
  }
}
