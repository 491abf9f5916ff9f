import { describe, expect, test } from 'vitest'
import {
  canReadReleases,
  findReleases,
  labelRelease,
  readHistory,
  readReleases,
} from '../../../src/clients/cluster/releases.ts'
import { connect, limitedUser } from '../../rig/connect.ts'
import { freshNamespace, helm, kubectl, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { makeProject } from '../../rig/project.ts'

const chart = makeProject({
  'Chart.yaml': '{apiVersion: v2, name: web, version: 1.2.3, appVersion: "4"}',
  'README.md': 'read me',
  'templates/settings.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: {{ .Release.Name }}}\ndata: {"{{ .Values.key | default "key" }}": grüß}`,
  'templates/hook.yaml': 'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: check, annotations: {helm.sh/hook: test}}',
})

describe.each([
  [3, 'secret'],
  [4, ''],
  [4, 'configmap'],
] as const)('helm %i with HELM_DRIVER=%s', (major, driver) => {
  test('a release is read through its upgrades, a failure and a change of labels', async () => {
    const env = { ...(await testEnvironment({ helm: major })), HELM_DRIVER: driver }
    const shop = { namespace: await freshNamespace(env), name: 'shop' }
    const run = (...args: string[]) => helm(env, [...args, '-n', shop.namespace])
    const { cluster } = await connect(env)
    await run('install', 'shop', chart, '--labels', 'team=red')
    await run('upgrade', 'shop', chart, '--set', 'key=two', '--description', 'why')

    const [absent, deployed] = await readReleases(cluster, [{ ...shop, name: 'mail' }, shop])
    expect(absent).toBeUndefined()
    expect(deployed).toMatchObject({ ...shop, revision: 2, status: 'deployed', modified: expect.any(Date) })
    expect(deployed.labels).toEqual({ team: 'red' })
    const content = await deployed.content()
    expect(content.manifest.trim()).toBe((await run('get', 'manifest', 'shop')).trim())
    expect(content).toMatchObject({
      config: { key: 'two' },
      description: 'why',
      hooks: [{ name: 'check', events: ['test'] }],
      chart: {
        name: 'web',
        version: '1.2.3',
        appVersion: '4',
        files: [{ name: 'README.md', data: Buffer.from('read me') }],
      },
    })

    await labelRelease(cluster, deployed, { team: null, digest: 'abc' })
    expect(await run('list', '--short', '--selector', 'digest=abc')).toBe('shop\n')
    await expect(run('upgrade', 'shop', chart, '--set', 'key=not valid')).rejects.toThrow()
    expect(await readReleases(cluster, [shop])).toMatchObject([
      { revision: 3, status: 'failed', lastDeployed: { revision: 2 } },
    ])
    expect((await readHistory(cluster, shop)).map(({ status }) => status)).toEqual(['superseded', 'deployed', 'failed'])
  })
})

test('a user who may read only some namespaces gets the same releases as an administrator', async () => {
  const env = await testEnvironment()
  const admin = (await connect(env)).cluster
  const namespaces = Array.from({ length: 9 }, () => uniqueName())
  await Promise.all(namespaces.map((name) => admin.create({ apiVersion: 'v1', kind: 'Namespace', metadata: { name } })))
  const selector = `project=${uniqueName()}`
  await helm(env, ['install', 'shop', chart, '-n', namespaces[1], '--labels', selector])
  await helm(env, ['install', 'stranger', chart, '-n', namespaces[1]])
  const limited = (await connect(await limitedUser(env, { namespaces, verbs: ['list'], resources: ['secrets'] })))
    .cluster

  for (const cluster of [admin, limited]) {
    const releases = await readReleases(
      cluster,
      namespaces.map((namespace) => ({ namespace, name: 'shop' })),
    )
    expect(releases.map((release) => release?.revision)).toEqual(
      namespaces.map((_, index) => (index === 1 ? 1 : undefined)),
    )
    expect(await findReleases(cluster, selector, namespaces)).toMatchObject({
      releases: [{ name: 'shop' }],
      complete: cluster === admin,
    })
  }
  await expect(readReleases(limited, [{ namespace: 'default', name: 'shop' }])).rejects.toThrow(
    /cannot list resource "secrets"/,
  )
})

test('a release with only a superseded record is installed, and a damaged record is named', async () => {
  const env = await testEnvironment()
  const namespace = await freshNamespace(env)
  await helm(env, ['install', 'shop', chart, '-n', namespace])
  const damage = JSON.stringify({
    metadata: { labels: { status: 'superseded' } },
    stringData: { release: btoa('{secret') },
  })
  await kubectl(env, ['patch', 'secret', 'sh.helm.release.v1.shop.v1', '-n', namespace, '-p', damage])
  const [release] = await readReleases((await connect(env)).cluster, [{ namespace, name: 'shop' }])
  expect(release.status).toBe('superseded')
  await expect(release.content()).rejects.toThrow(/sh.helm.release.v1.shop.v1 is damaged and cannot be decoded$/)
})

test('a superseded record is the latest if only a failed one is left before it, as for helm', async () => {
  const env = await testEnvironment()
  const namespace = await freshNamespace(env)
  const { cluster } = await connect(env)
  for (const [index, status] of ['failed', 'superseded'].entries()) {
    const labels = { owner: 'helm', name: 'shop', status, version: `${index + 1}` }
    const metadata = { namespace, name: `sh.helm.release.v1.shop.v${index + 1}`, labels }
    await cluster.create({ apiVersion: 'v1', kind: 'Secret', metadata })
  }
  expect(await readReleases(cluster, [{ namespace, name: 'shop' }])).toMatchObject([{ revision: 2 }])
})

test('the SQL driver is left to helm', async () => {
  expect(canReadReleases((await connect({ ...(await testEnvironment()), HELM_DRIVER: 'sql' })).cluster)).toBe(false)
})
