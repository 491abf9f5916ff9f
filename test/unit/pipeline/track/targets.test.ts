import { expect, test } from 'vitest'
import { isStaticKind, isTrackableKind } from '../../../../src/library/kinds.ts'
import { parseManifest } from '../../../../src/manifest/parse.ts'
import { hasBeenChanged } from '../../../../src/pipeline/track/baseline.ts'
import { selectCustomResources, selectTargets, unmatchedEntries } from '../../../../src/pipeline/track/targets.ts'

const resources = parseManifest(
  [
    '{apiVersion: apps/v1, kind: Deployment, metadata: {name: web}, spec: {replicas: 3}}',
    '{apiVersion: apps/v1, kind: StatefulSet, metadata: {name: db, namespace: data}}',
    '{apiVersion: networking.k8s.io/v1, kind: Ingress, metadata: {name: web}}',
    '{apiVersion: cert-manager.io/v1, kind: Certificate, metadata: {name: web}}',
    '{apiVersion: apps.kruise.io/v1, kind: DaemonSet, metadata: {name: lookalike}}',
    '{apiVersion: batch/v1, kind: Job, metadata: {generateName: unknown-}}',
    '{apiVersion: batch/v1, kind: Job, metadata: {name: migrate, annotations: {helm.sh/hook: "pre-install, pre-upgrade"}}}',
  ].join('\n---\n'),
)

test.each([
  [{}, 'Deployment StatefulSet'],
  [{ hookEvents: ['pre-upgrade'] }, 'Deployment StatefulSet Job'],
  [{ hookEvents: ['pre-rollback'] }, 'Deployment StatefulSet'],
  [{ filter: { skipKinds: ['deployment'] } }, 'StatefulSet'],
  [{ filter: { trackKinds: ['DEPLOYMENT', 'StatefulSet'], skipKinds: ['StatefulSet'] } }, 'Deployment'],
  [{ filter: { trackResources: [{ name: 'web' }], skipKinds: ['Deployment'] } }, 'Deployment'],
  [{ filter: { trackResources: [{ namespace: 'shop' }] } }, 'Deployment'],
  [{ filter: { trackResources: [{ kind: 'certificate' }, { kind: 'Ingress' }] } }, 'Certificate'],
  [{ filter: { trackResources: [{}] } }, ''],
])('%j follows %s', (choice, kinds) => {
  expect(
    selectTargets({ resources, namespace: 'shop', ...choice })
      .map(({ kind }) => kind)
      .join(' '),
  ).toBe(kinds)
})

test.each([
  [{}, 'Certificate DaemonSet'],
  [{ skipKinds: ['certificate'] }, 'DaemonSet'],
  [{ trackKinds: ['Certificate'] }, 'Certificate'],
  [{ trackResources: [{ name: 'web' }] }, ''],
])('%j reads the custom resources %s', (filter, kinds) => {
  const selected = selectCustomResources({ resources, namespace: 'shop', filter })
  expect(selected.map(({ kind }) => kind).join(' ')).toBe(kinds)
})

test.each([
  [
    { trackResources: [{ name: 'web' }, { kind: 'Deployment', name: 'db' }] },
    ['trackResources entry {kind: Deployment, name: db}'],
  ],
  [
    { trackResources: [{ kind: 'Ingress' }, { name: 'db', namespace: 'shop' }] },
    ['{kind: Ingress}', 'namespace: shop'],
  ],
  [{ trackResources: [{ kind: 'Job', name: 'migrate' }], trackKinds: ['Unused'] }, []],
  [{ trackKinds: ['Deployments', 'statefulset', 'Certificate'] }, ['trackKinds entry Deployments']],
  [{ trackKinds: ['Deployment'], skipKinds: ['Deployment'] }, ['trackKinds entry Deployment']],
  [{ skipKinds: ['CronJob'] }, []],
])('of %j, these match nothing: %j', (filter, expected) => {
  const reporting = resources.filter(({ kind }) => kind === 'Certificate')
  expect(unmatchedEntries({ resources, namespace: 'shop', filter }, reporting)).toEqual(
    expected.map((text) => expect.stringContaining(text)),
  )
})

test.each([
  ['a new template', { template: 'new', replicas: 1 }, true],
  ["the manifest's replicas", { template: 'old', replicas: 3 }, true],
  ["an autoscaler's replicas", { template: 'old', replicas: 7 }, false],
])('%s count as the work of helm: %j', (_, spec, expected) => {
  const [web] = selectTargets({ resources, namespace: 'shop' })
  const before = { metadata: { uid: 'a', generation: 1 }, spec: { template: 'old', replicas: 1 } }
  expect(hasBeenChanged(web, before, { metadata: { uid: 'a', generation: 2 }, spec })).toBe(expected)
})

test('a kind is trackable, static or neither', () => {
  const kinds = ['ReplicaSet', 'PersistentVolumeClaim', 'CronJob']
  expect(kinds.map(isTrackableKind)).toEqual([true, false, false])
  expect(kinds.map(isStaticKind)).toEqual([false, true, false])
})
