import { BlockList, isIP } from 'node:net'
import type { Variables } from '../../base/system/runtime.ts'
import { bareHost, parseUrl } from './address.ts'

export function proxyFor(url: URL, env: Variables): URL | undefined {
  const address = proxyAddressFor(url, env)
  return address === undefined ? undefined : parseUrl(address)
}

/** The proxy that a Go program such as helm would use for `url`. Like Go, it never uses one for loopback. */
export function proxyAddressFor(url: URL, env: Variables): string | undefined {
  const secure = url.protocol === 'https:'
  const proxy = secure ? env.HTTPS_PROXY || env.https_proxy : env.HTTP_PROXY || env.http_proxy
  if (!proxy) return undefined
  const host = bareHost(url)
  const port = url.port || (secure ? '443' : '80')
  if (host === 'localhost' || inRange(host, '127.0.0.0', 8) || inRange(host, '::1', 128)) return undefined
  const exceptions = (env.NO_PROXY || env.no_proxy || '').toLowerCase().split(',')
  if (exceptions.some((entry) => matches(entry.trim(), host, port))) return undefined
  return proxy.includes('://') ? proxy : `http://${proxy}`
}

function matches(entry: string, host: string, port: string): boolean {
  if (entry === '*') return true
  const [, network, bits] = /^(.+)\/(\d+)$/.exec(entry) ?? []
  if (network) return inRange(host, network, Number(bits))
  const [, name = entry, onlyPort] = /^\[(.+)\]:(\d+)$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? []
  if (!name || (onlyPort && onlyPort !== port)) return false
  if (isIP(name)) return inRange(host, name, isIP(name) === 4 ? 32 : 128)
  const domain = name.replace(/^\*\./, '.')
  return domain.startsWith('.') ? host.endsWith(domain) : host === domain || host.endsWith(`.${domain}`)
}

function inRange(host: string, network: string, bits: number): boolean {
  const version = isIP(network)
  if (version === 0 || isIP(host) !== version || bits > (version === 4 ? 32 : 128)) return false
  const family = version === 4 ? 'ipv4' : 'ipv6'
  const range = new BlockList()
  range.addSubnet(network, bits, family)
  return range.check(host, family)
}
