import { expect, test } from 'vitest'
import { withPlainRisks } from '../../../../src/pipeline/plan/risks/plain.ts'
import { changesOf, object, releaseOf, workload } from '../../../rig/plans.ts'

const RBAC = 'rbac.authorization.k8s.io/v1'
const role = (verbs, resources) => object(RBAC, 'ClusterRole', 'a', { rules: [{ apiGroups: ['*'], verbs, resources }] })
const bound = (name, ...users) =>
  object(RBAC, 'ClusterRoleBinding', 'a', { roleRef: { name }, subjects: users.map((user) => ({ name: user })) })
const balancer = (spec = {}, annotations = {}) =>
  object('v1', 'Service', 'a', { spec: { type: 'LoadBalancer', ...spec } }, { annotations })
const ingress = (...hosts) =>
  object('networking.k8s.io/v1', 'Ingress', 'a', { spec: { rules: hosts.map((host) => ({ host })) } })
const agent = (image, privileged) =>
  workload('DaemonSet', 'a', { container: { image, securityContext: { privileged } } })
const claim = (annotations) => object('v1', 'PersistentVolumeClaim', 'a', {}, { annotations })
const database = (replicas, persistentVolumeClaimRetentionPolicy = {}) =>
  workload('StatefulSet', 'a', { replicas, persistentVolumeClaimRetentionPolicy, volumeClaimTemplates: [{}] })
const office = { loadBalancerSourceRanges: ['10.0.0.0/8'] }

test.each([
  ['an image bump, also of a privileged pod', agent('a:1', true), agent('a:2', true), []],
  ['a container that becomes privileged', agent('a:1', false), agent('a:1', true), ['high privileged']],
  ['a role that loses rights', role(['*'], ['pods']), role(['get'], ['pods']), []],
  ['a role that gains a verb', role(['get'], ['pods']), role(['get', 'delete'], ['pods']), ['medium cluster-rbac']],
  ['a role that may do anything', undefined, role(['*'], ['*']), ['high cluster-rbac']],
  ['one more cluster-admin', bound('cluster-admin', 'x'), bound('cluster-admin', 'x', 'z'), ['high cluster-rbac']],
  ['one subject fewer', bound('view', 'x', 'z'), bound('view', 'x'), []],
  ['an internal load balancer', undefined, balancer({}, { 'networking.gke.io/load-balancer-type': 'Internal' }), []],
  ['source ranges that go', balancer(office), balancer(), ['medium exposure']],
  ['source ranges that come', balancer(), balancer(office), []],
  ['a new host', ingress('a.test'), ingress('a.test', 'b.test'), ['medium exposure']],
  ['a workload that starts at zero', undefined, workload('Deployment', 'a', { replicas: 0 }), []],
  [
    'zero for the default of one',
    workload('Deployment', 'a'),
    workload('Deployment', 'a', { replicas: 0 }),
    ['high scaled-to-zero'],
  ],
  ['a claim that goes', claim({}), undefined, ['high data-loss']],
  ['a StatefulSet that goes with its claims', database(3, { whenDeleted: 'Delete' }), undefined, ['high data-loss']],
  ['a StatefulSet that leaves its claims', database(3, { whenScaled: 'Delete' }), undefined, []],
  ['a scale-down that deletes claims', database(3), database(2, { whenScaled: 'Delete' }), ['high data-loss']],
  ['a scale-down that keeps them', database(3), database(2, { whenDeleted: 'Delete' }), []],
  ['a scale-up', database(2), database(3, { whenScaled: 'Delete' }), []],
  ['a claim that is kept', claim({ 'helm.sh/resource-policy': 'keep' }), undefined, []],
])('%s', async (_, before, after, expected) => {
  const { risks } = releaseOf('shop', await changesOf(before ? [before] : [], after ? [after] : []))
  expect(risks.map(({ severity, kind }) => `${severity} ${kind}`)).toEqual(expected)
})

test.each([
  ['1.9.0', '1.10.0', []],
  ['0.3.0', '0.4.0', []],
  ['v1.2.0', 'v2.0.0', ['major-version']],
  ['2.0.0', '2.0.0-rc.1', ['downgrade']],
])('chart %s to %s', (fromVersion, toVersion, expected) => {
  expect(releaseOf('shop', [], { action: 'upgrade', fromVersion, toVersion }).risks.map(({ kind }) => kind)).toEqual(
    expected,
  )
})

test("an immutable field's consequence follows the release's settings", async () => {
  const changes = await changesOf([workload('StatefulSet', 'a')], [workload('StatefulSet', 'a', { serviceName: 'b' })])
  const said = (settings) =>
    withPlainRisks({ ...releaseOf('shop', changes), risks: [] }, settings).risks[0].sentence.join('')
  expect(said({ force: true })).toContain('refused, even with force')
  expect(said({ reinstallIfForbidden: true })).toContain('uninstalled and installed again')
})
