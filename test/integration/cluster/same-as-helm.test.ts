import { createServer as createPlainServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { createServer } from 'node:https'
import { connect, createServer as createTcpServer, type Socket } from 'node:net'
import { delimiter } from 'node:path'
import type { TLSSocket } from 'node:tls'
import { afterAll, describe, expect, test } from 'vitest'
import { Clusters } from '../../../src/clients/cluster/clusters.ts'
import { readReleases } from '../../../src/clients/cluster/releases.ts'
import { selfSignedCertificate } from '../../rig/certificate.ts'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { listenOnLoopback } from '../../rig/ports.ts'
import { makeProject } from '../../rig/project.ts'
import { testRuntime } from '../../rig/runtime.ts'

// Real helm and our client each list releases at a server that records who asked, for what, and by which way.
const serving = selfSignedCertificate('cluster.test')
const stranger = selfSignedCertificate('stranger')
const client = selfSignedCertificate('certified')
const tunnels = new Map<number | undefined, string>()
let lastRequest: Record<string, unknown> | undefined

function record(request: IncomingMessage, response: ServerResponse) {
  const socket = request.socket as TLSSocket
  lastRequest = {
    path: request.url?.split('?')[0],
    certificate: socket.getPeerCertificate?.().subject?.CN,
    serverName: socket.servername || undefined,
    proxy: tunnels.get(socket.remotePort),
    ...Object.fromEntries(
      Object.entries(request.headers).filter(([name]) => /^(authorization|impersonate-)/.test(name)),
    ),
  }
  const answer = request.url?.includes('/version')
    ? { major: '1', minor: '36' }
    : { kind: 'SecretList', apiVersion: 'v1' }
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answer))
}

function tunnel(socket: Socket, label: string, greeting: string | Buffer) {
  const onward = connect(port, '127.0.0.1', () => {
    tunnels.set(onward.localPort, label)
    socket.write(greeting)
    socket.pipe(onward).pipe(socket)
  })
  for (const end of [socket, onward]) end.on('error', () => {})
}

const servers = [
  createServer({ ...serving, requestCert: true, rejectUnauthorized: false }, record),
  createPlainServer(record),
  createPlainServer().on('connect', ({ headers }, socket) => {
    tunnel(socket as Socket, `http ${headers['proxy-authorization'] ?? ''}`.trim(), 'HTTP/1.1 200 OK\r\n\r\n')
  }),
  createTcpServer((socket) =>
    socket.once('data', () => {
      socket.write(Buffer.from([5, 0]))
      socket.once('data', () => tunnel(socket, 'socks', Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0])))
    }),
  ),
]
const [port, plainPort, proxyPort, socksPort] = await Promise.all(servers.map(listenOnLoopback))
afterAll(() => {
  for (const server of servers) server.close()
})

const origin = `https://127.0.0.1:${port}`
const trusted = { 'certificate-authority-data': btoa(serving.cert) }
const secrets = (cluster: string, namespace = 'default') => `/${cluster}/api/v1/namespaces/${namespace}/secrets`

function config({ name = 'main', at = name, cluster = {}, user = { token: name }, context = {}, current = name } = {}) {
  return JSON.stringify({
    apiVersion: 'v1',
    kind: 'Config',
    'current-context': current,
    clusters: [{ name, cluster: { server: `${origin}/${at}`, ...trusted, ...cluster } }],
    users: [{ name, user }],
    contexts: [{ name, context: { cluster: name, user: name, ...context } }],
  })
}

const plugin = (status: string) => `#!/usr/bin/env node
const request = JSON.parse(process.env.KUBERNETES_EXEC_INFO)
console.log(JSON.stringify({ apiVersion: request.apiVersion, kind: 'ExecCredential', status: ${status} }))`
const exec = { apiVersion: 'client.authentication.k8s.io/v1', command: './plugin', interactiveMode: 'Never' }
const noAuthority = { 'certificate-authority-data': undefined }
const list = (...paths: string[]) => paths.join(delimiter)

const cases = {
  'the first file of a list wins, and missing or repeated files are no error': {
    files: { a: config({ at: 'first' }), b: config({ at: 'second', user: { token: 'second' } }), empty: '' },
    env: { KUBECONFIG: list('missing', 'empty', '', 'a', 'b', 'a') },
    sees: { path: secrets('first'), authorization: 'Bearer main' },
  },
  'a later file gives the current context, and a context may use entries of other files': {
    files: {
      a: config({ current: '' }),
      b: config({ name: 'other', context: { cluster: 'main', namespace: 'shop' } }),
    },
    env: { KUBECONFIG: list('a', 'b') },
    sees: { path: secrets('main', 'shop'), authorization: 'Bearer other' },
  },
  'without KUBECONFIG, the file in the home folder': {
    files: { '.kube/config': config() },
    env: { KUBECONFIG: '' },
    sees: { path: secrets('main') },
  },
  '--kubeconfig replaces the list': {
    files: { config: config(), flag: config({ name: 'flag' }) },
    kubeconfig: 'flag',
    sees: { path: secrets('flag') },
  },
  'HELM_KUBECONTEXT and HELM_NAMESPACE beat the file': {
    files: { a: config(), b: config({ name: 'other', context: { namespace: 'shop' } }) },
    env: { KUBECONFIG: list('a', 'b'), HELM_KUBECONTEXT: 'other', HELM_NAMESPACE: 'mail' },
    sees: { path: secrets('other', 'mail') },
  },
  "a release's context beats HELM_KUBECONTEXT": {
    files: { a: config(), b: config({ name: 'other' }) },
    env: { KUBECONFIG: list('a', 'b'), HELM_KUBECONTEXT: 'main' },
    context: 'other',
    sees: { path: secrets('other') },
  },
  'paths start from the folder of their own file': {
    files: {
      'deep/config': config({
        cluster: { ...noAuthority, 'certificate-authority': 'ca' },
        user: { 'client-certificate': '../cert', 'client-key': 'key', tokenFile: 'token' },
      }),
      'deep/ca': serving.cert,
      cert: client.cert,
      'deep/key': client.key,
      'deep/token': 'from-file\n',
    },
    env: { KUBECONFIG: 'deep/config' },
    sees: { certificate: 'certified', authorization: 'Bearer from-file' },
  },
  'variables alone, with no kubeconfig': {
    files: { ca: serving.cert },
    env: { HELM_KUBEAPISERVER: `${origin}/variable`, HELM_KUBETOKEN: 'variable', HELM_KUBECAFILE: 'ca' },
    sees: { path: secrets('variable'), authorization: 'Bearer variable' },
  },
  "HELM_KUBEAPISERVER keeps the file's user and authority, and drops its server name": {
    files: { config: config({ cluster: { 'tls-server-name': 'wrong.test' } }) },
    env: { HELM_KUBEAPISERVER: `${origin}/variable` },
    sees: { path: secrets('variable'), authorization: 'Bearer main', serverName: undefined },
  },
  "HELM_KUBECAFILE and HELM_KUBETLS_SERVER_NAME replace the file's": {
    files: { config: config({ cluster: { 'certificate-authority-data': btoa(stranger.cert) } }), ca: serving.cert },
    env: { HELM_KUBECAFILE: 'ca', HELM_KUBETLS_SERVER_NAME: 'cluster.test' },
    sees: { serverName: 'cluster.test' },
  },
  HELM_KUBEINSECURE_SKIP_TLS_VERIFY: {
    files: { config: config({ cluster: { 'certificate-authority-data': btoa(stranger.cert) } }) },
    env: { HELM_KUBEINSECURE_SKIP_TLS_VERIFY: 'true' },
    sees: { authorization: 'Bearer main' },
  },
  'HELM_KUBETOKEN makes a plugin needless': {
    files: { config: config({ user: { exec } }), plugin: plugin('{ token: "plugin" }') },
    env: { HELM_KUBETOKEN: 'variable' },
    sees: { authorization: 'Bearer variable' },
  },
  'a token file beats a token': {
    files: { config: config({ user: { token: 'inline', tokenFile: 'token' } }), token: 'from-file' },
    sees: { authorization: 'Bearer from-file' },
  },
  'a name and a password': {
    files: { config: config({ user: { username: 'name', password: 'word' } }) },
    sees: { authorization: `Basic ${btoa('name:word')}` },
  },
  'impersonation from the file': {
    files: {
      config: config({
        user: { token: 'x', as: 'ann', 'as-uid': '7', 'as-groups': ['a', 'b'], 'as-user-extra': { 'a/b': ['c'] } },
      }),
    },
    sees: { 'impersonate-user': 'ann', 'impersonate-group': 'a, b', 'impersonate-uid': '7' },
  },
  'HELM_KUBEASUSER and HELM_KUBEASGROUPS beat the file': {
    files: { config: config({ user: { token: 'x', as: 'ann', 'as-groups': ['a'] } }) },
    env: { HELM_KUBEASUSER: 'bob', HELM_KUBEASGROUPS: 'c,d' },
    sees: { 'impersonate-user': 'bob', 'impersonate-group': 'c, d' },
  },
  "a plugin gets its arguments, the run's variables and the cluster's details": {
    files: {
      'deep/config': config({
        cluster: { extensions: [{ name: 'client.authentication.k8s.io/exec', extension: { audience: 'aud' } }] },
        user: { exec: { ...exec, args: ['arg'], env: [{ name: 'OWN', value: 'own' }], provideClusterInfo: true } },
      }),
      'deep/plugin': plugin(
        '{ token: [process.argv[2], process.env.OWN, process.env.RUN, request.spec.cluster.config.audience, request.spec.cluster.server].join() }',
      ),
    },
    env: { KUBECONFIG: 'deep/config', RUN: 'run' },
    sees: { authorization: `Bearer arg,own,run,aud,${origin}/main` },
  },
  'a plugin gives a client certificate': {
    files: {
      config: config({ user: { exec } }),
      plugin: plugin(JSON.stringify({ clientCertificateData: client.cert, clientKeyData: client.key })),
    },
    sees: { certificate: 'certified' },
  },
  'no credential goes to a server without TLS': {
    files: { config: config({ cluster: { server: `http://127.0.0.1:${plainPort}/plain` } }) },
    sees: { path: secrets('plain') },
  },
  'proxy-url, with a password': {
    files: {
      config: config({
        cluster: { 'proxy-url': `http://a:b@127.0.0.1:${proxyPort}`, 'tls-server-name': 'cluster.test' },
      }),
    },
    sees: { proxy: `http Basic ${btoa('a:b')}`, serverName: 'cluster.test' },
  },
  'a SOCKS proxy': {
    files: { config: config({ cluster: { 'proxy-url': `socks5://127.0.0.1:${socksPort}` } }) },
    sees: { proxy: 'socks' },
  },
  HTTPS_PROXY: {
    files: { config: config({ cluster: { server: 'https://cluster.test/far' } }) },
    env: { HTTPS_PROXY: `127.0.0.1:${proxyPort}`, NO_PROXY: 'other.test' },
    sees: { proxy: 'http', path: secrets('far') },
  },
  'HTTPS_PROXY is not for loopback': {
    files: { config: config() },
    env: { HTTPS_PROXY: `http://127.0.0.1:${proxyPort}` },
    sees: { proxy: undefined },
  },
}

async function bothClients({ files, env: variables, kubeconfig, context }, major: 3 | 4) {
  const cwd = makeProject(files)
  const env = {
    ...(await testEnvironment({ helm: major, cluster: false })),
    HOME: cwd,
    KUBECONFIG: 'config',
    ...variables,
  }
  const flags = [...(kubeconfig ? ['--kubeconfig', kubeconfig] : []), ...(context ? ['--kube-context', context] : [])]
  const clusters = new Clusters(testRuntime({ cwd, env }), kubeconfig)
  return {
    byHelm: () => helm(env, ['list', ...flags], cwd),
    byUs: async () =>
      readReleases(await clusters.connect(context), [{ namespace: '', name: 'shop' }]).finally(() => clusters.close()),
  }
}

async function requestOf(client: () => Promise<unknown>) {
  // A direct connection may get the port of an earlier tunnel, and would then pass for one.
  tunnels.clear()
  lastRequest = undefined
  await client()
  return lastRequest
}

describe.each([3, 4] as const)('we connect as helm %i does', (major) => {
  test.each(Object.entries(cases))('%s', async (_, setting) => {
    const { byHelm, byUs } = await bothClients(setting, major)
    const helms = await requestOf(byHelm)
    const ours = await requestOf(byUs)
    expect(ours).toEqual(helms)
    expect(ours).toMatchObject(setting.sees)
  })
})

test.each([
  ['another authority', { 'certificate-authority-data': btoa(stranger.cert) }, /self-signed certificate/],
  ['another server name', { 'tls-server-name': 'wrong.test' }, /wrong\.test/],
  ['no authority', noAuthority, /self-signed certificate/],
  ['an authority that is not to be checked', { 'insecure-skip-tls-verify': true }, /both set/],
])('neither helm nor we accept %s', async (_, cluster, message) => {
  const { byHelm, byUs } = await bothClients({ files: { config: config({ cluster }) } }, 4)
  await expect(byHelm()).rejects.toThrow()
  await expect(byUs()).rejects.toThrow(message)
})
