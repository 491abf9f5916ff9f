import type { ServerResponse } from 'node:http'
import { createServer } from 'node:https'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { refusal } from '../../../../src/clients/cluster/cluster-error.ts'
import { Clusters } from '../../../../src/clients/cluster/clusters.ts'
import { selfSignedCertificate } from '../../../rig/certificate.ts'
import { listenOnLoopback } from '../../../rig/ports.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'
import { afterThisTest } from '../../../rig/temporary.ts'

// What a healthy API server cannot be made to do: each request gets the next step of a script.
type Step = (response: ServerResponse) => void

const certificate = selfSignedCertificate()
const pods = { apiVersion: 'v1', kind: 'Pod', namespace: 'shop' }
const ref = { ...pods, name: 'one' }
const pod = (resourceVersion: string) => ({ metadata: { name: 'one', resourceVersion } })
const answer =
  (body: unknown, status = 200): Step =>
  (response) =>
    response.writeHead(status).end(JSON.stringify(body))
const drop: Step = (response) => response.destroy()
const silence: Step = () => {}

async function serving(steps: Step[], { user = {}, files = {}, silenceMs = 10_000, prompt = undefined } = {}) {
  const requests: { url: string; authorization?: string }[] = []
  const server = createServer(certificate, ({ url = '', headers }, response) => {
    requests.push({ url, authorization: headers.authorization })
    const step = steps.shift() ?? silence
    step(response)
  })
  const cluster = {
    server: `https://127.0.0.1:${await listenOnLoopback(server)}`,
    'certificate-authority-data': btoa(certificate.cert),
  }
  const config = JSON.stringify({
    clusters: [{ name: 'a', cluster }],
    users: [{ name: 'a', user }],
    contexts: [{ name: 'a', context: { cluster: 'a', user: 'a' } }],
  })
  const runtime = testRuntime({ cwd: makeProject({ config, ...files }) })
  const clusters = new Clusters({ ...runtime, prompt }, 'config', { silenceMs })
  afterThisTest(() => {
    clusters.close()
    server.close()
  })
  return { cluster: await clusters.connect('a'), requests, runtime }
}

test('a read is tried again after throttling, a gateway error and an answer that breaks off', async () => {
  const cutShort: Step = (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('{}').subarray(0, 12))
  const { cluster } = await serving([answer({}, 429), answer('bad gateway', 502), cutShort, answer(pod('1'))])
  expect(await cluster.get(ref)).toEqual(pod('1'))
})

test('a server that throttles the very first request is waited for, as long as its header asks', async () => {
  const busy: Step = (response) => response.writeHead(429, { 'retry-after': '0.01' }).end('Too many requests')
  const { cluster } = await serving([busy, busy, busy, busy, answer(pod('1'))])
  expect(await cluster.get(ref)).toEqual(pod('1'))
  expect(refusal('server', 429, 'Too many requests', '8').details).toEqual({ retryAfterSeconds: '8' })
})

test('a fault of the server is tried again if its header says when', async () => {
  const status = JSON.stringify({ reason: 'InternalError', details: { kind: 'pods' } })
  const later: Step = (response) => response.writeHead(500, { 'retry-after': '0.01' }).end(status)
  const { cluster } = await serving([later, answer(pod('1'))])
  expect(await cluster.get(ref)).toEqual(pod('1'))
})

test('a create that may have taken effect is not sent twice', async () => {
  const { cluster, requests } = await serving([answer({}), drop, answer({})])
  await cluster.version()
  await expect(cluster.create({ ...pods, ...pod('') })).rejects.toMatchObject({ status: 0, reason: 'ECONNRESET' })
  expect(requests).toHaveLength(2)
})

test('a silent server gives a timeout', async () => {
  const { cluster } = await serving([], { silenceMs: 50 })
  await expect(cluster.get(ref)).rejects.toThrow(/cannot reach the cluster at .*: it did not answer in time/)
})

test('an interrupt ends a read under way, and a lock can still be released', async () => {
  const { cluster, runtime } = await serving([() => runtime.abort(), answer({})])
  await expect(cluster.get(ref)).rejects.toMatchObject({ name: 'AbortError' })
  expect(await cluster.delete(ref)).toBe(true)
})

test('a plugin runs once for many requests, and again when its token is refused', async () => {
  const script = `const fs = require('node:fs'); fs.appendFileSync('runs', 'x')
    console.log(JSON.stringify({ status: { token: fs.readFileSync('runs', 'utf8') } }))`
  const user = { exec: { command: process.execPath, args: ['-e', script] } }
  const { cluster, requests } = await serving([answer({}), answer({}), answer({}, 401), answer({})], { user })
  await Promise.all([cluster.get(ref), cluster.get(ref)])
  await cluster.get(ref)
  expect(requests.map(({ authorization }) => authorization)).toEqual(['Bearer x', 'Bearer x', 'Bearer x', 'Bearer xx'])
})

test.each([
  ['IfAvailable', 'Code: ', true, 'true'],
  ['IfAvailable', 'Open the page\n', true, undefined],
  ['Always', '', true, 'true'],
  ['Never', 'Code: ', false, undefined],
])('on a terminal, a plugin of mode %s shows %j, and helm gets what was asked for', async (mode, words, may, lent) => {
  const script = `process.stderr.write(process.argv[1])
    console.log(JSON.stringify({ status: { token: String(JSON.parse(process.env.KUBERNETES_EXEC_INFO).spec.interactive) } }))`
  const user = { exec: { command: process.execPath, args: ['-e', script, words], interactiveMode: mode } }
  const shown = []
  const { cluster, requests } = await serving([answer({})], { user, prompt: (text) => shown.push(text) })
  await cluster.get(ref)
  expect([shown.join(''), requests[0].authorization]).toEqual([words, `Bearer ${may}`])
  expect(cluster.pin.helmVariables().HELM_KUBETOKEN).toBe(lent)
})

test.each([
  [{ command: process.execPath, interactiveMode: 'Always' }, /standard input is no terminal/],
  [{ command: 'absent-plugin', installHint: 'install it' }, /absent-plugin was not found/],
  [{ command: process.execPath, args: ['-e', 'console.error("log in"); process.exit(3)'] }, /exit code 3: log in$/],
  [{ command: process.execPath, args: ['-p', '"hunter2"'] }, /printed neither a token nor a certificate$/],
])('a plugin that fails is explained (%#)', async (exec, message) => {
  const { cluster } = await serving([], { user: { exec } })
  await expect(cluster.get(ref)).rejects.toThrow(message)
})

test('a watch resumes where it broke, and lists again when that is too long ago', async () => {
  const line = (type: string, object: unknown) => `${JSON.stringify({ type, object })}\n`
  const { cluster, requests } = await serving([
    answer({ metadata: { resourceVersion: '1' }, items: [] }),
    (response) =>
      response.write(line('ADDED', pod('2')) + line('BOOKMARK', pod('3')), () => setTimeout(drop, 20, response)),
    (response) => response.end(line('ERROR', { code: 410 })),
    answer({ metadata: { resourceVersion: '9' }, items: [pod('8')] }),
    (response) => response.write(line('DELETED', pod('10'))),
  ])
  const seen: string[] = []
  for await (const { type } of cluster.watch(pods, new AbortController().signal)) {
    seen.push(type)
    if (type === 'deleted') break
  }
  expect(seen).toEqual(['listed', 'changed', 'lost', 'resumed', 'listed', 'deleted'])
  expect(requests.map(({ url }) => /resourceVersion=(\d+)/.exec(url)?.[1])).toEqual([
    undefined,
    '1',
    '3',
    undefined,
    '9',
  ])
})

test('a list whose snapshot expires between pages starts again', async () => {
  const first = answer({ metadata: { continue: 'more' }, items: [pod('1')] })
  const { cluster } = await serving([first, answer({}, 410), answer({ items: [pod('2')] })])
  expect(await cluster.list(pods)).toMatchObject([pod('2')])
})

test('a server without aggregated discovery is asked group by group, and one broken group is no error', async () => {
  const byPath: Step = (response) => {
    const answers = {
      '/api': answer({ versions: ['v1'] }),
      '/apis': answer({ groups: [{ versions: [{ groupVersion: 'metrics.k8s.io/v1beta1' }] }] }),
      '/api/v1': answer({
        resources: [
          { name: 'nodes/proxy', kind: 'Node' },
          { name: 'nodes', kind: 'Node' },
        ],
      }),
    }
    const step = answers[response.req.url] ?? answer({}, 503)
    step(response)
  }
  const { cluster } = await serving(Array(4).fill(byPath))
  expect(await cluster.apiVersions()).toEqual(['metrics.k8s.io/v1beta1', 'v1', 'v1/Node'])
  expect(await cluster.resourceType('v1', 'Node')).toMatchObject({ plural: 'nodes', namespaced: false })
})

test('requests share a connection', async () => {
  const port: Step = (response) => answer({ port: response.socket?.remotePort })(response)
  const { cluster } = await serving([port, port])
  expect(await cluster.get(ref)).toEqual(await cluster.get(ref))
})
