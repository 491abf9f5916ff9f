import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeError } from '../../../../src/base/errors/describe.ts'
import { Clusters } from '../../../../src/clients/cluster/clusters.ts'
import { resolveConnection } from '../../../../src/clients/cluster/connection.ts'
import { loadKubeconfig } from '../../../../src/clients/cluster/kubeconfig.ts'
import { selfSignedCertificate } from '../../../rig/certificate.ts'
import { makeProject } from '../../../rig/project.ts'
import { testRuntime } from '../../../rig/runtime.ts'
import { answerWith, startWebServer } from '../../../rig/sources/web-server.ts'

const config = `
clusters: [{name: one, cluster: {server: "https://one.test/"}}]
contexts: [{name: production, context: {cluster: one}}]
`

function clustersWith(text: string) {
  return new Clusters(testRuntime({ cwd: makeProject({ config: text }), env: { KUBECONFIG: 'config' } }))
}

test('with no configuration there is no cluster, not even localhost:8080', async () => {
  const clusters = new Clusters(testRuntime())
  expect(clusters.isConfigured()).toBe(false)
  await expect(clusters.connect()).rejects.toThrow('no cluster is configured')
})

test('a context that is not chosen or does not exist is explained', async () => {
  const clusters = clustersWith(config)
  expect(clusters.isConfigured()).toBe(true)
  await expect(clusters.connect()).rejects.toThrow('no current context')
  await expect(clusters.connect('prodution')).rejects.toMatchObject({ hint: 'did you mean "production"?' })
})

test('the current context is one cluster under both its names', async () => {
  const clusters = clustersWith(`${config}current-context: production`)
  expect(await clusters.connect()).toBe(await clusters.connect('production'))
  expect((await clusters.connect()).server).toBe('https://one.test')
})

test('a file named by --kubeconfig must exist', async () => {
  await expect(new Clusters(testRuntime(), 'missing').connect()).rejects.toThrow('cannot read the kubeconfig')
})

test('a broken kubeconfig is located and not quoted', async () => {
  const error = await clustersWith('users:\n- user: {token: hunter2}}\n')
    .connect()
    .catch((cause) => cause)
  expect(describeError(error, '/')).toMatch(/config:2: this is not a valid kubeconfig$/)
})

test("in a pod with no kubeconfig, the pod's service account and namespace are used", () => {
  const serviceAccount = makeProject({ token: 'x', 'ca.crt': 'authority', namespace: 'runners\n' })
  const runtime = testRuntime({ env: { KUBERNETES_SERVICE_HOST: '::1', KUBERNETES_SERVICE_PORT: '443' } })
  expect(resolveConnection({ ...runtime, kubeconfig: loadKubeconfig(runtime), serviceAccount }, '')).toMatchObject({
    server: 'https://[::1]:443',
    defaultNamespace: 'runners',
    certificateAuthority: Buffer.from('authority'),
    identity: { tokenFile: expect.stringContaining(serviceAccount) },
  })
})

test.each([config, btoa(config.repeat(3)), '{"users": []}'])(
  'content in place of a path is not shown (%#)',
  async (KUBECONFIG) => {
    const clusters = new Clusters(testRuntime({ env: { KUBECONFIG } }))
    await expect(clusters.connect()).rejects.toThrow(/^KUBECONFIG must be a path, but holds a file's content$/)
  },
)

test('a cluster whose entry names no authority is trusted by SSL_CERT_FILE, and not without it', async () => {
  const certificate = selfSignedCertificate()
  const server = await startWebServer({ tls: certificate, otherwise: answerWith(200, {}, '{"major": "1"}') })
  const cwd = makeProject({ config: config.replace('https://one.test/', server.url), 'ca.pem': certificate.cert })
  const versionWith = async (env) => {
    const clusters = new Clusters(testRuntime({ cwd, env: { KUBECONFIG: 'config', ...env } }))
    return (await clusters.connect('production')).version().finally(() => clusters.close())
  }
  expect(await versionWith({ SSL_CERT_FILE: join(cwd, 'ca.pem') })).toMatchObject({ major: '1' })
  await expect(versionWith({})).rejects.toThrow(/self.signed certificate/)
})
