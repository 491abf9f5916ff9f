import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withCustody } from '../../../../src/pipeline/plan/risks/custody.ts'
import { withPlainRisks } from '../../../../src/pipeline/plan/risks/plain.ts'
import { RISK_KINDS } from '../../../../src/pipeline/plan/risks/risk.ts'
import { riskLines } from '../../../../src/pipeline/report/account/warnings.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { changesOf, object, planWith, releaseOf, workload } from '../../../rig/plans.ts'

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

const web = (image = 'app:1.0.0', more = {}) => workload('Deployment', 'web', { container: { image }, ...more })
const scaler = (kind, name) => object('autoscaling/v2', kind, name, { spec: { scaleTargetRef: { name: 'web' } } })
const hpa = scaler('HorizontalPodAutoscaler', 'web')
const budget = (name, app) =>
  object('policy/v1', 'PodDisruptionBudget', name, { spec: { selector: { matchLabels: { app } } } })
const policy = object('networking.k8s.io/v1', 'NetworkPolicy', 'all', { spec: { podSelector: {} } })
const held = (image) => workload('StatefulSet', 'a', { container: { image }, updateStrategy: { type: 'OnDelete' } })
const job = (image, more = {}) => ({
  ...workload('Job', 'a', { container: { image }, ...more }),
  apiVersion: 'batch/v1',
})
const named = (name, one) => ({ ...one, metadata: { ...one.metadata, name } })
const fenced = object(
  'networking.k8s.io/v1',
  'Ingress',
  'a',
  {},
  {
    annotations: { 'nginx.ingress.kubernetes.io/whitelist-source-range': '10.0.0.0/8' },
  },
)
const living = (ttlSecondsAfterFinished) => ['a:1', 'a:2'].map((image) => [job(image, { ttlSecondsAfterFinished })])

test.each([
  ['an autoscaler that goes', [web(), hpa], [web()], ['medium autoscaler-lost']],
  ['an autoscaler that goes with its workload', [web(), hpa], [], []],
  ['an autoscaler that gives way to another kind', [web(), hpa], [web(), scaler('ScaledObject', 'b')], []],
  ['a budget that goes', [web(), budget('a', 'web')], [web(), budget('b', 'mail')], ['medium disruption-budget-lost']],
  ['a budget that is renamed', [web(), budget('a', 'web')], [web(), budget('b', 'web')], []],
  ['a policy for all pods that goes', [web(), policy], [], ['medium network-policy-lost']],
  ['an Ingress that loses its ranges', [fenced], [ingress()], ['medium exposure']],
  ['a host inside the cluster', [], [ingress('gate.tools.svc')], []],
  ['a renamed Ingress', [ingress('a.test')], [named('b', ingress('a.test'))], []],
  ['a renamed privileged pod', [agent('a:1', true)], [named('b', agent('a:1', true))], []],
  ['the right to write events', [], [role(['create'], ['events'])], []],
  ['the right to impersonate', [], [role(['impersonate'], ['users'])], ['high cluster-rbac']],
  ['a major version', [web()], [web('mirror.test:5000/app:2.0.0')], ['medium image-major-version']],
  ["a database's bare major version", [web('postgres:15')], [web('postgres:16')], ['medium image-major-version']],
  ['a build number', [web('app:41')], [web('app:42')], []],
  ['a new year', [web('app:2025.12.1')], [web('app:2026.1.0')], []],
  ['pods that wait to be deleted', [held('a:1.0')], [held('a:1.1')], ['medium pods-not-replaced']],
  ['a Job that stays', ...living(undefined), ['high immutable-field']],
  ['a Job that stays for a day', ...living(86_400), ['medium immutable-field']],
  ['a Job that deletes itself at once', ...living(0), []],
])('%s', async (_, before, after, expected) => {
  const { risks } = releaseOf('shop', await changesOf(before, after), { action: 'upgrade' })
  expect(risks.map(({ severity, kind }) => `${severity} ${kind}`)).toEqual(expected)
})

test('a release has one line for each kind, by harm, and the worst object leads it', async () => {
  const roles = [role(['get'], ['pods']), named('b', role(['get'], ['nodes', 'secrets']))]
  const release = releaseOf('shop', await changesOf([web(), hpa], [web(), ...roles]), { action: 'upgrade' })
  expect(riskLines([planWith([release])]).map(({ sentence }) => sentence.join(''))).toEqual([
    expect.stringContaining('loses its autoscaler'),
    expect.stringMatching(/ClusterRole b newly allows get secrets, get nodes: .* See also ClusterRole a/),
  ])
})

test('of two claims whose masked names read the same, the one that is deleted keeps its risk', async () => {
  const redactor = new Redactor()
  const claims = ['q7held91x', 'z3lost55k'].map((name) => {
    redactor.add(name)
    return object('v1', 'PersistentVolumeClaim', name)
  })
  const release = releaseOf('shop', await changesOf(claims, [], [], { redactor }))
  expect(riskLines([planWith([release])])[0].sentence.join('')).toContain('Likewise PersistentVolumeClaim ***')
  const held = { apiVersion: 'v1', kind: 'PersistentVolumeClaim', namespace: 'ns', name: 'q7held91x' }
  const removals = [{ change: held, live: held, isKept: false, wasNeverTaken: false, holders: ['ns/other'] }]
  const custody = { server: '', namespace: 'ns', release: 'ns/shop', removals, takes: [] }
  const settled = withCustody(release, custody, [custody])
  expect(settled.changes.map(({ name, keptFor }) => [name, keptFor])).toEqual([
    ['***', 'ns/other'],
    ['***', undefined],
  ])
  expect(settled.risks.map(({ kind }) => kind)).toContain('data-loss')
  expect(JSON.stringify(settled)).not.toMatch(/held|lost55/)
})

test('the manual lists every kind, in the order of harm', () => {
  const manual = readFileSync(new URL('../../../../docs/reference/risks.md', import.meta.url), 'utf8')
  expect([...manual.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, kind]) => kind)).toEqual(RISK_KINDS)
})
