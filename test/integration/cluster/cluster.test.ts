import { expect, test } from 'vitest'
import { startCluster } from '../../rig/cluster.ts'
import { connect } from '../../rig/connect.ts'
import { freshNamespace, helm, kubectl, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { makeProject } from '../../rig/project.ts'
import { afterThisTest, temporaryFolder } from '../../rig/temporary.ts'

const env = await testEnvironment()
const namespace = await freshNamespace(env)
const type = { apiVersion: 'v1', kind: 'ConfigMap' }
const configMap = (name: string, data = {}, labels = {}) => ({ ...type, metadata: { name, namespace, labels }, data })

test.each([3, 4] as const)('the version and API versions are those that helm %i gives a chart', async (major) => {
  const chart = makeProject({
    'Chart.yaml': '{apiVersion: v2, name: probe, version: 1.0.0}',
    'templates/NOTES.txt': '{{ .Capabilities.KubeVersion.Version }} {{ join " " .Capabilities.APIVersions }}',
  })
  const output = await helm(await testEnvironment({ helm: major }), ['install', 'probe', chart, '--dry-run=server'])
  const [version, ...helms] = output.split('NOTES:')[1].trim().split(' ')
  const { cluster } = await connect(env)
  // Other tests add and remove CRDs meanwhile.
  const builtIn = (name: string) => /^([a-z\d]+|[\w.]+\.k8s\.io)(\/|$)/.test(name)
  expect((await cluster.apiVersions()).filter(builtIn)).toEqual(helms.filter(builtIn).sort())
  expect(helms).toContain('apps/v1/Scale')
  expect((await cluster.version()).gitVersion).toBe(version)
})

test('the identity is the UID of kube-system, or the address for a user who may not read it', async () => {
  const uid = await kubectl(env, ['get', 'namespace', 'kube-system', '-o', 'jsonpath={.metadata.uid}'])
  expect(await (await connect(env)).cluster.identity()).toBe(uid)
  const { cluster } = await connect({ ...env, HELM_KUBEASUSER: 'nobody' })
  expect(await cluster.identity()).toBe(cluster.server)
})

test('the API server accepts a client certificate, and a wrong token is explained', async () => {
  const own = await testEnvironment()
  await kubectl(own, ['config', 'set-context', 'test', '--user=certified'])
  const review = { apiVersion: 'authentication.k8s.io/v1', kind: 'SelfSubjectReview' }
  expect(await (await connect(own)).cluster.create(review)).toMatchObject({
    status: { userInfo: { username: 'certified' } },
  })
  const { cluster } = await connect({ ...env, HELM_KUBETOKEN: 'wrong' })
  await expect(cluster.list(type)).rejects.toMatchObject({
    status: 401,
    message: expect.stringContaining('does not accept the credentials'),
  })
})

test('objects are created, changed and deleted, and refusals are typed', async () => {
  const { cluster } = await connect(env)
  const ref = { ...type, namespace, name: 'one' }
  await cluster.create(configMap('one'), { dryRun: true })
  expect(await cluster.get(ref)).toBeUndefined()
  const created = await cluster.create(configMap('one', { a: '1', b: '1' }))
  await expect(cluster.create(configMap('one'))).rejects.toMatchObject({ status: 409, reason: 'AlreadyExists' })
  expect((await cluster.patch(ref, { data: { b: null } })).data).toEqual({ a: '1' })
  await expect(cluster.update(created)).rejects.toMatchObject({ status: 409, reason: 'Conflict' })
  await expect(cluster.apply(configMap('one', { a: '2' }), { fieldManager: 'other' })).rejects.toMatchObject({
    status: 409,
  })
  expect((await cluster.apply(configMap('one', { a: '2' }), { fieldManager: 'other', force: true })).data).toEqual({
    a: '2',
  })
  await expect(cluster.delete(ref, { preconditions: { uid: 'other' } })).rejects.toMatchObject({ status: 409 })
  expect(await cluster.delete(ref, { dryRun: true })).toBe(true)
  expect(await cluster.delete({ ...ref, name: '' })).toBe(false)
  await expect(cluster.delete({ ...ref, name: '..' })).rejects.toThrow('not a valid name')
  expect([await cluster.delete(ref), await cluster.delete(ref)]).toEqual([true, false])
})

test('a list of several compressed pages comes whole', async () => {
  const { cluster } = await connect(env)
  const many = Array.from({ length: 510 }, (_, index) =>
    configMap(`many-${index}`, { text: 'x'.repeat(300) }, { many: 'yes' }),
  )
  await Promise.all(many.map((one) => cluster.create(one)))
  const listed = await cluster.list({ ...type, namespace, labelSelector: 'many' })
  expect(listed).toHaveLength(510)
  expect(listed[0]).toMatchObject(many[0])
})

test('a kind whose CRD came after discovery is found', async () => {
  const { cluster } = await connect(env)
  const group = `${uniqueName()}.example.com`
  expect(await cluster.resourceType(`${group}/v1`, 'Mouse')).toBeUndefined()
  await expect(cluster.list({ apiVersion: `${group}/v1`, kind: 'Mouse' })).rejects.toMatchObject({
    reason: 'NoKindMatch',
  })
  await cluster.create({
    apiVersion: 'apiextensions.k8s.io/v1',
    kind: 'CustomResourceDefinition',
    metadata: { name: `mice.${group}` },
    spec: {
      group,
      scope: 'Cluster',
      names: { kind: 'Mouse', plural: 'mice' },
      versions: [{ name: 'v1', served: true, storage: true, schema: { openAPIV3Schema: { type: 'object' } } }],
    },
  })
  const found = () => cluster.resourceType(`${group}/v1`, 'Mouse')
  await expect.poll(found, { timeout: 30_000 }).toMatchObject({ plural: 'mice', namespaced: false })
})

test('a watch outlives a restart of the API server', async () => {
  const own = await startCluster(temporaryFolder())
  afterThisTest(() => own.stop())
  const { cluster } = await connect(await testEnvironment({ cluster: own.kubeconfig }))
  const informer = cluster.informer({ ...type, namespace: 'default', labelSelector: 'watched' })
  const leave = informer.listen(() => {})
  await informer.filled
  await own.stopApiServer()
  await expect.poll(() => informer.lost, { timeout: 30_000 }).toMatch(/cannot reach the cluster/)
  await own.startApiServer()
  await cluster.create({ ...type, metadata: { name: 'after', labels: { watched: 'yes' } } })
  await expect
    .poll(() => [[...informer.objects.keys()], informer.lost], { timeout: 30_000 })
    .toEqual([['after'], undefined])
  leave()
  expect(informer.isStopped).toBe(true)
})
