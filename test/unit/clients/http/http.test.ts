import { createServer } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { displayAddress } from '../../../../src/base/url-credentials.ts'
import { Http } from '../../../../src/clients/http/http.ts'
import { proxyFor } from '../../../../src/clients/http/proxy.ts'
import { selfSignedCertificate } from '../../../rig/certificate.ts'
import { listenOnLoopback } from '../../../rig/ports.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'
import { answerWith, startWebServer } from '../../../rig/sources/web-server.ts'
import { afterThisTest } from '../../../rig/temporary.ts'

test('a redirect to another origin drops the credentials', async () => {
  const [first, second] = [await startWebServer(), await startWebServer()]
  first.files.set('/a', answerWith(302, { location: '/b' })).set('/b', answerWith(307, { location: `${second.url}/c` }))
  second.files.set('/c', 'found')
  const body = await new Http(testRuntime()).get(new URL(`${first.url}/a`), { credentials: { authorization: 'x' } })
  expect(String(body)).toBe('found')
  expect([...first.requests, ...second.requests].map(({ headers }) => headers.authorization)).toEqual([
    'x',
    'x',
    undefined,
  ])
})

test('Retry-After sets the wait, and one that is too long ends the attempt', async () => {
  const server = await startWebServer()
  const runtime = testRuntime()
  server.once('/a', answerWith(429, { 'retry-after': '1' }))
  server.once('/a', answerWith(429, { 'retry-after': '3600' }))
  await expect(new Http(runtime).get(new URL(`${server.url}/a`))).rejects.toThrow(
    '429 Too Many Requests (Retry-After: 3600)',
  )
  expect(runtime.log.messages('info')).toEqual([`${server.url}/a answered 429; trying again in 1 s`])
})

test('a server that says nothing is given up on', async () => {
  const server = await startWebServer({ otherwise: () => {} })
  await expect(new Http(testRuntime(), { idleMs: 30 }).get(new URL(server.url))).rejects.toThrow('no answer for 0.03 s')
})

test('an interruption ends a download', async () => {
  const runtime = testRuntime()
  const server = await startWebServer({ otherwise: () => runtime.abort() })
  await expect(new Http(runtime).get(new URL(server.url))).rejects.toMatchObject({ name: 'AbortError' })
  expect(server.requests).toHaveLength(1)
})

test('only a body that was asked for compressed is unpacked', async () => {
  const packed = gzipSync('text')
  const server = await startWebServer({ otherwise: answerWith(200, { 'content-encoding': 'gzip' }, packed) })
  const http = new Http(testRuntime())
  expect(await http.get(new URL(server.url))).toEqual(packed)
  expect(String(await http.get(new URL(server.url), { headers: { 'accept-encoding': 'gzip' } }))).toBe('text')
})

test('a proxy carries http and tunnels https, with its own login', async () => {
  const certificate = selfSignedCertificate('charts.test')
  const server = await startWebServer({ tls: certificate, otherwise: answerWith(200, {}, 'tunnelled') })
  const seen = []
  const note = ({ url, headers }) => seen.push([url, headers['proxy-authorization']])
  const proxy = createServer((request, response) => note(request) && response.end('carried'))
  proxy.on('connect', (request, socket) => {
    note(request)
    socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n')
    socket.pipe(connect(Number(new URL(server.url).port), '127.0.0.1').on('error', () => {})).pipe(socket)
  })
  const address = `http://a:b@127.0.0.1:${await listenOnLoopback(proxy)}`
  afterThisTest(() => void proxy.close())
  const SSL_CERT_FILE = join(makeProject({ 'ca.pem': certificate.cert }), 'ca.pem')
  const http = new Http(testRuntime({ env: { HTTP_PROXY: address, https_proxy: address, SSL_CERT_FILE } }))
  expect(String(await http.get(new URL('http://charts.test/a')))).toBe('carried')
  expect(String(await http.get(new URL('https://charts.test/a')))).toBe('tunnelled')
  expect(seen).toEqual([
    ['http://charts.test/a', 'Basic YTpi'],
    ['charts.test:443', 'Basic YTpi'],
  ])
})

test.each([
  ['https://a.example.test', 'example.test', false],
  ['https://example.test', '.example.test', true],
  ['https://a.example.test', 'other, *.example.test', false],
  ['https://badexample.test', 'example.test', true],
  ['https://example.test', 'example.test:8443', true],
  ['https://10.1.2.3', '10.0.0.0/8', false],
  ['https://11.1.2.3', '10.0.0.0/8', true],
  ['https://example.test', '*', false],
  ['https://example.test', '', true],
  ['https://a.example.test', 'other.test, EXAMPLE.test', false],
  ['https://example.test', 'example.test:443', false],
  ['https://192.0.2.7', '192.0.2.8,198.51.100.0/24,192.0.2.0/99', true],
  ['https://[2001:db8::1]', '2001:db8:0::1', false],
  ['https://[::1]', '', false],
  ['https://localhost', '', false],
])('%s with NO_PROXY=%s uses the proxy: %s', (url, NO_PROXY, expected) => {
  expect(proxyFor(new URL(url), { HTTPS_PROXY: 'proxy.test:3128', NO_PROXY })?.href).toBe(
    expected ? 'http://proxy.test:3128/' : undefined,
  )
})

test.each([
  ['https://ada:secret@host/a?token=secret', 'https://host/a'],
  ['git::https://secret@host/a.git@file', 'git::https://host/a.git@file'],
  ['https://ada:sec/ret@host/a', 'https://host/a'],
  ['oci://host:5000/web@sha256:abc', 'oci://host:5000/web@sha256:abc'],
])('%s is shown as %s', (address, shown) => {
  expect(displayAddress(address)).toBe(shown)
})

test('a login that trusts its host follows a redirect to another port, but not out of TLS', async () => {
  const login = { username: 'ci', password: 'made-up' }
  const target = await startWebServer({ login, otherwise: answerWith(200) })
  const otherwise = answerWith(302, { location: target.url })
  const [plain, secure] = [
    await startWebServer({ otherwise }),
    await startWebServer({ otherwise, tls: selfSignedCertificate() }),
  ]
  const runtime = testRuntime()
  const request = {
    credentials: { authorization: `Basic ${btoa('ci:made-up')}` },
    trustsHost: true,
    tls: { insecure: true },
  }
  const statusFrom = async ({ url }) => (await new Http(runtime).send(new URL(url), request)).status
  expect([await statusFrom(plain), await statusFrom(secure)]).toEqual([200, 401])
  expect(runtime.log.messages('warn')).toEqual([
    `${secure.url} redirects to ${target.url}, which is not given its login`,
  ])
})
