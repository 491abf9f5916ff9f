import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { selfSignedCertificate } from '../../../rig/certificate.ts'
import { freePort } from '../../../rig/ports.ts'
import { answerWith, startWebServer } from '../../../rig/sources/web-server.ts'
import { workflowBench } from '../../../rig/valet.ts'

function curl(spec, options?) {
  const steps = [{ curl: { attempts: 1, delay: '1ms', timeout: '10s', ...spec } }]
  return workflowBench({ 'w.yaml': JSON.stringify({ steps }) }, options)
}

test('the method, headers, host and body are sent, to a server with any certificate', async () => {
  const server = await startWebServer({
    tls: await selfSignedCertificate(),
    otherwise: async (request, response) => {
      const { method, url, headers } = request
      response.writeHead(201).end(` ${method} ${url} ${headers.host} ${headers['x-team']} ${await text(request)}\n`)
    },
  })
  const request = { method: 'PUT', path: '/a?b=c', host: 'shop.test', headers: { 'X-Team': 7 }, body: 'é' }
  const bench = curl({ url: server.url, ...request, statusCode: 201, responseBody: 'PUT /a?b=c shop.test 7 é ' })
  expect(await bench.run()).toBe('')
})

test.each([
  [{ statusCode: 404 }, 'answered 200, not 404\nhello world'],
  [{ responseBody: 'hello' }, 'a body that is not "hello":\nhello world'],
  [{ responseBodySubstring: 'moon' }, 'a body that does not contain "moon":\nhello world'],
])('%j is tried `attempts` times, and the last answer is shown', async (expectation, message) => {
  const server = await startWebServer({ otherwise: answerWith(200, {}, 'hello world') })
  expect(await curl({ url: server.url, attempts: 3, ...expectation }).run()).toContain(message)
  expect(server.requests).toHaveLength(3)
})

test('a dropped connection and a bad status are tried again, and redirects are followed', async () => {
  const server = await startWebServer()
  server.files.set('/', answerWith(302, { location: '/home' })).set('/home', 'welcome home')
  server.once('/', (request) => request.destroy())
  server.once('/', answerWith(503))
  expect(await curl({ url: server.url, attempts: 3, responseBodySubstring: ' home ' }).run()).toBe('')
})

test('a silent server and an endless redirect both end', async () => {
  const server = await startWebServer({ otherwise() {} })
  server.files.set('/loop', answerWith(307, { location: '/loop' }))
  expect(await curl({ url: server.url, timeout: '50ms' }).run()).toMatch(/no answer (within 50ms|for)/)
  expect(await curl({ url: server.url, path: '/loop' }).run()).toContain('redirects more than 10 times')
})

const FORWARDER = `[ -e warm ] || { touch warm; echo 'pod is not running' >&2; exit 1; }
echo $$ > pid; exec node -e 'require("http").createServer((_, r) => r.end("forwarded")).listen(parseInt(process.argv[1]), "127.0.0.1")' "$5"`

test('a port-forward is started again if kubectl gives up, and is ended afterwards', async () => {
  const port = await freePort()
  const portForward = { deploymentName: 'web', namespace: 'shop', port }
  const bench = curl(
    { portForward, attempts: 400, delay: '50ms', responseBody: 'forwarded' },
    { standIns: { kubectl: FORWARDER } },
  )
  expect(await bench.run()).toBe('')
  expect(bench.calls()).toEqual(Array(2).fill(`kubectl port-forward -n shop deploy/web ${port}`))
  expect(() => process.kill(Number(bench.read('pid')), 0)).toThrow('ESRCH')
})

test("a server that already has the port does not answer in the deployment's place", async () => {
  const server = await startWebServer({ otherwise: answerWith(200) })
  const { port } = new URL(server.url)
  const bench = curl(
    { portForward: { deploymentName: 'web', port }, attempts: 10, delay: '50ms' },
    { standIns: { kubectl: 'echo deployment not found >&2; exit 1' } },
  )
  expect(await bench.run()).toContain('kubectl port-forward: deployment not found')
  expect(bench.calls()[0]).toMatch(new RegExp(`deploy/web \\d+:${port}$`))
  expect(server.requests).toEqual([])
})
