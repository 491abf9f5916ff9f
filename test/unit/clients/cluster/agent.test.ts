import { createServer } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import { connect } from 'node:net'
import { expect, test } from 'vitest'
import { Clusters } from '../../../../src/clients/cluster/clusters.ts'
import { selfSignedCertificate } from '../../../rig/certificate.ts'
import { listenOnLoopback } from '../../../rig/ports.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'
import { afterThisTest } from '../../../rig/temporary.ts'

const certificate = selfSignedCertificate()
const pod = { apiVersion: 'v1', kind: 'Pod', namespace: 'shop', name: 'one' }

async function behindProxy({ scheme = 'https', status = 200, trusted = certificate } = {}) {
  const answer = (_, response) => response.end('{"kind": "Pod"}')
  const server = scheme === 'https' ? createSecureServer(certificate, answer) : createServer(answer)
  const port = await listenOnLoopback(server)
  const tunnels = []
  const proxy = createServer().on('connect', ({ headers }, socket) => {
    tunnels.push(headers['proxy-authorization'])
    socket.on('error', () => {}).write(`HTTP/1.1 ${status} Words\r\n\r\n`)
    if (status === 200) socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket)
    else socket.end()
  })
  const cluster = {
    server: `${scheme}://127.0.0.1:${port}`,
    'certificate-authority-data': btoa(trusted.cert),
    'proxy-url': `http://a:b@127.0.0.1:${await listenOnLoopback(proxy)}`,
  }
  const config = { clusters: [{ name: 'a', cluster }], contexts: [{ name: 'a', context: { cluster: 'a' } }] }
  const clusters = new Clusters(testRuntime({ cwd: makeProject({ config: JSON.stringify(config) }) }), 'config')
  afterThisTest(() => {
    clusters.close()
    for (const one of [server, proxy]) one.close()
  })
  return { cluster: await clusters.connect('a'), tunnels }
}

test.each(['https', 'http'])('requests over %s share one tunnel, which has its own login', async (scheme) => {
  const { cluster, tunnels } = await behindProxy({ scheme })
  expect([await cluster.get(pod), await cluster.get(pod)]).toMatchObject([{ kind: 'Pod' }, { kind: 'Pod' }])
  expect(tunnels).toEqual(['Basic YTpi'])
})

test("the server's certificate is checked through the tunnel", async () => {
  const { cluster } = await behindProxy({ trusted: selfSignedCertificate('other.test') })
  await expect(cluster.get(pod)).rejects.toThrow(/certificate/)
})

test("a proxy's 404 does not mean that the object is absent", async () => {
  const { cluster } = await behindProxy({ status: 404 })
  await expect(cluster.get(pod)).rejects.toThrow('the proxy answered 404')
})
