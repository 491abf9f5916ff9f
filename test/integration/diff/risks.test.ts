import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { connect } from '../../rig/connect.ts'
import { object, podTemplate, workload } from '../../rig/plans.ts'
import { chartOf, definition, liveProject } from './live-project.ts'

const RBAC = 'rbac.authorization.k8s.io'
const claimSpec = (storage, more = {}) => ({
  accessModes: ['ReadWriteOnce'],
  resources: { requests: { storage } },
  ...more,
})
const claim = (name, spec = claimSpec('1Gi'), metadata = {}) =>
  object('v1', 'PersistentVolumeClaim', name, { spec }, metadata)
const job = (name, image, metadata = {}) =>
  object(
    'batch/v1',
    'Job',
    name,
    { spec: { suspend: false, template: podTemplate(name, { image }, { restartPolicy: 'Never' }) } },
    metadata,
  )
const service = (name, spec = {}) => object('v1', 'Service', name, { spec: { ports: [{ port: 80 }], ...spec } })
const stateful = (name, storage, more = {}) =>
  workload('StatefulSet', name, {
    replicas: 0,
    volumeClaimTemplates: [{ metadata: { name: 'd' }, spec: claimSpec(storage) }],
    ...more,
  })
const binding = (name, role) =>
  object(`${RBAC}/v1`, 'RoleBinding', name, { roleRef: { apiGroup: RBAC, kind: 'Role', name: role } })

async function risksOf({ run }, ...args) {
  const { exitCode, stdout, stderr } = await run('doctor', '--output', 'json', ...args)
  expect(stdout, stderr).not.toBe('')
  const { risks } = JSON.parse(stdout)
  return {
    exitCode,
    risks,
    found: risks.map((risk) => `${risk.level} ${risk.category} ${risk.object?.name ?? ''}`.trim()).sort(),
  }
}

test('a field is called immutable exactly where the API server refuses its change', async () => {
  const project = await liveProject()
  const pairs = [
    [workload('Deployment', 'selector'), workload('Deployment', 'selector', { app: 'other' })],
    [workload('Deployment', 'image'), workload('Deployment', 'image', { container: { image: 'app:v2' } })],
    [workload('DaemonSet', 'daemon'), workload('DaemonSet', 'daemon', { app: 'other' })],
    [stateful('grown', '1Gi'), stateful('grown', '2Gi')],
    [stateful('respelled', '1Gi'), stateful('respelled', '1024Mi', { podManagementPolicy: 'OrderedReady' })],
    [stateful('parallel', '1Gi'), stateful('parallel', '1Gi', { podManagementPolicy: 'Parallel' })],
    [job('job', 'app:v1'), job('job', 'app:v2')],
    [service('headless'), service('headless', { clusterIP: 'None' })],
    [service('port'), service('port', { ports: [{ port: 81 }] })],
    [
      claim('class', claimSpec('1Gi', { storageClassName: 'a' })),
      claim('class', claimSpec('1Gi', { storageClassName: 'b' })),
    ],
    [claim('shrunk', claimSpec('2Gi')), claim('shrunk')],
    [object('v1', 'Secret', 'typed'), object('v1', 'Secret', 'typed', { type: 'example.test/other' })],
    [object('v1', 'Secret', 'opaque'), object('v1', 'Secret', 'opaque', { type: 'Opaque' })],
    ...['Secret', 'ConfigMap'].map((kind) =>
      ['b25l', 'dHdv'].map((a) => object('v1', kind, `frozen-${kind.toLowerCase()}`, { immutable: true, data: { a } })),
    ),
    [binding('bound', 'a'), binding('bound', 'b')],
  ]
  const hook = (image) => job('hook', image, { annotations: { 'helm.sh/hook': 'post-rollback' } })
  project.write(chartOf('shop', [...pairs.map(([before]) => before), hook('app:v1')]))
  await project.apply()
  project.write(chartOf('shop', [...pairs.map(([, after]) => after), hook('app:v2')]))

  const { cluster } = await connect(project.env)
  const options = { namespace: project.namespace, dryRun: true, force: true, fieldManager: 'helm' }
  const refused = await Promise.all(
    pairs.map(([, after]) =>
      cluster.apply(after, options).then(
        () => [],
        (error) => (error.status === 422 ? [`high immutable-field ${after.metadata.name}`] : Promise.reject(error)),
      ),
    ),
  )
  expect(refused.flat()).toHaveLength(12)
  expect(await risksOf(project)).toMatchObject({ exitCode: 2, found: refused.flat().sort() })
  const { exitCode, stdout } = await project.run('apply')
  expect(exitCode).toBe(1)
  expect(stdout).toMatch(/^High risk .*\n( {2}.*\n)* {2}.*spec.selector.*immutable.*refused.*Deployment selector/m)
})

test('what a deploy deletes, stops, grants and exposes is said before, and then happens', async () => {
  const project = await liveProject()
  const { namespace, write, kubectl } = project
  const [group, stale] = [`${namespace}.example.test`, `old.${namespace}.example.test`]
  const helmfile = (installed) =>
    `releases: [{name: shop, chart: ./shop}, {name: mail, chart: ./mail, installed: ${installed}}]`
  const keep = { annotations: { 'helm.sh/resource-policy': 'keep' } }
  write({
    'helmfile.yaml': helmfile(true),
    'shop/crds/a.yaml': stringify(definition(stale)),
    ...chartOf('mail', [service('mail')]),
    ...chartOf('shop', [
      ...[
        claim('data'),
        claim('kept', undefined, keep),
        definition(group),
        object('v1', 'Namespace', `${namespace}-x`),
      ],
      ...[workload('Deployment', 'idle', { replicas: 1 }), workload('Deployment', 'agent'), service('front')],
    ]),
  })
  await project.apply()
  const rules = [{ apiGroups: [''], resources: ['secrets'], verbs: ['list'] }]
  const roleRef = { apiGroup: RBAC, kind: 'ClusterRole', name: namespace }
  write({
    'helmfile.yaml': helmfile(false),
    'shop/crds/a.yaml': stringify(definition(stale, { added: { type: 'string' } })),
    ...chartOf(
      'shop',
      [
        workload('Deployment', 'idle', { replicas: 0 }),
        workload('Deployment', 'agent', { pod: { hostPID: true } }),
        service('front', { type: 'NodePort' }),
        object(`${RBAC}/v1`, 'ClusterRole', namespace, { rules }),
        object(`${RBAC}/v1`, 'ClusterRoleBinding', namespace, {
          roleRef,
          subjects: [{ kind: 'User', name: namespace }],
        }),
      ],
      '2.0.0',
    ),
  })

  const { exitCode, found } = await risksOf(project, '--force')
  expect(exitCode).toBe(0)
  expect(found).toEqual([
    ...['data', `${namespace}-x`, `widgets.${group}`].sort().map((name) => `high data-loss ${name}`),
    'high release-removed',
    'high scaled-to-zero idle',
    ...Array(2).fill(`medium cluster-rbac ${namespace}`),
    `medium crds-not-upgraded widgets.${stale}`,
    'medium exposure front',
    'medium major-version',
    'medium privileged agent',
  ])

  await project.apply()
  const get = (name, path) => kubectl('get', name, '--ignore-not-found', '-o', `jsonpath={${path}}`)
  // One read, since an object that is being deleted may go between two.
  const remains = async (name) => {
    const metadata = await get(name, '.metadata')
    return metadata !== '' && !JSON.parse(metadata).deletionTimestamp
  }
  const names = ['pvc/kept', 'pvc/data', `ns/${namespace}-x`, `crd/widgets.${group}`, 'svc/mail']
  expect(await Promise.all(names.map(remains))).toEqual([true, false, false, false, false])
  expect(await get(`crd/widgets.${stale}`, '.spec')).not.toContain('added')
  expect(await get('deploy/idle', '.spec.replicas')).toBe('0')
  expect(await get('deploy/agent', '.spec.template.spec.hostPID')).toBe('true')
  expect(await get('svc/front', '.spec.ports[0].nodePort')).toMatch(/^\d+$/)
  expect(await kubectl('auth', 'can-i', 'list', 'secrets', '-A', '--as', namespace)).toBe('yes\n')

  write(chartOf('shop', [service('front')], '1.5.0'))
  expect(await risksOf(project)).toMatchObject({ exitCode: 0, found: ['medium downgrade'] })
})

test('an API that is not served and an object of another release are said, and helm does refuse them', async () => {
  const project = await liveProject()
  const { write, run } = project
  const shared = object('v1', 'ConfigMap', 'shared')
  write(chartOf('shop', [shared]))
  await project.apply()
  const helmfile = (keys) => `releases: [{name: shop, chart: ./shop}, {name: mail, chart: ./mail, ${keys}}]`

  write({ 'helmfile.yaml': helmfile(''), ...chartOf('mail', [object('policy/v1beta1', 'PodDisruptionBudget', 'old')]) })
  expect((await risksOf(project)).found).toEqual(['high api-not-served old'])
  expect(await run('apply')).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('no matches for kind') })

  write(chartOf('mail', [shared]))
  expect(await run('apply')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/High risk in mail: ConfigMap shared is owned by release .*\/shop/),
    stderr: expect.stringContaining('cannot be imported'),
  })
  write({ 'helmfile.yaml': helmfile('takeOwnership: true') })
  const { stdout, stderr } = await project.apply('--output', 'simple')
  expect(stdout).toContain('shared, ConfigMap (v1) to change ownership.')
  expect(stderr).toMatch(/^Risk in mail: ConfigMap shared is taken over/m)
})

test('a CRD that the run itself brings, in templates or in crds/, is no risk', async () => {
  const project = await liveProject()
  const [one, two] = ['one', 'two'].map((word) => `${word}.${project.namespace}.example.test`)
  project.write({
    'helmfile.yaml': 'releases: [{name: types, chart: ./types}, {name: shop, chart: ./shop, needs: [types]}]',
    'shop/crds/a.yaml': stringify(definition(two)),
    ...chartOf('types', [definition(one)]),
    ...chartOf('shop', [object(`${one}/v1`, 'Widget', 'a'), object(`${two}/v1`, 'Widget', 'b')]),
  })
  expect(await risksOf(project, '--validate')).toMatchObject({ exitCode: 0, found: [] })
})

test('the cluster tells whether a Job is gone, and whether a disabled release still runs without its need', async () => {
  const project = await liveProject()
  const helmfile = (isOn) => ({
    'helmfile.yaml': `values: [{wiki: {enabled: ${isOn}}, never: {enabled: false}}]
releases:
  - {name: shop, chart: ./shop}
  - {name: store, chart: ./empty, installed: ${isOn}}
  - {name: wiki, chart: ./empty, condition: wiki.enabled, needs: [store]}
  - {name: never, chart: ./empty, condition: never.enabled, needs: [store]}
`,
  })
  project.write({ ...helmfile(true), ...chartOf('empty', []), ...chartOf('shop', [job('migrate', 'app:v1')]) })
  await project.apply()
  await project.kubectl('delete', 'job', 'migrate')
  project.write({ ...helmfile(false), ...chartOf('shop', [job('migrate', 'app:v2')]) })
  const { found, risks } = await risksOf(project)
  expect(found).toEqual(['high release-removed', 'medium need-uninstalled'])
  expect(risks.at(-1).description).toBe('it is a need of wiki, which will keep running without it')
})
