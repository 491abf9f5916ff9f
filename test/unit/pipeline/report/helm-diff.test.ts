import { expect, test } from 'vitest'
import { FORMATS, helmDiffPlan } from '../../../../src/pipeline/report/helm-diff/formats.ts'
import { painter } from '../../../../src/pipeline/report/paint.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { changesOf, configMap, object, planWith, releaseOf, workload } from '../../../rig/plans.ts'

const HEAD = 'Comparing release=shop, chart=./web, namespace=ns\n'
const changes = await changesOf(
  [
    workload('Deployment', 'shop'),
    configMap('gone', {}),
    configMap('kept', {}, { annotations: { 'helm.sh/resource-policy': 'keep' } }),
  ],
  [object('v1', 'Service', 'fresh'), workload('Deployment', 'shop', { container: { image: 'app:v2', args: ['-v'] } })],
)

function output(format, view = {}) {
  const plan = planWith([releaseOf('shop', changes, { view: { hiddenKinds: [], hiddenLines: [], ...view } })])
  const text = helmDiffPlan(plan, FORMATS[format], painter(false), false)
  expect(text.startsWith(HEAD)).toBe(true)
  return text.slice(HEAD.length)
}

test('two objects whose masked names read the same are not shown as one that changes', async () => {
  const redactor = new Redactor()
  const names = ['q7first91x', 'z3second55k']
  for (const name of names) redactor.add(name)
  const [before, after] = names.map((name) => [configMap(name, {})])
  const plan = planWith([releaseOf('shop', await changesOf(before, after, after, { redactor }))])
  expect(helmDiffPlan(plan, FORMATS.simple, painter(false), false)).toContain('1 to add, 0 to change, 1 to destroy')
})

test('simple lists changed, removed and added objects, and sums them up', () => {
  expect(output('simple')).toBe(`ns, shop, Deployment (apps) to be changed.
ns, gone, ConfigMap (v1) to be removed.
ns, fresh, Service (v1) to be added.
Plan: 1 to add, 1 to change, 1 to destroy, 0 to change ownership.

`)
})

test('json has the layout of its template', () => {
  expect(output('json')).toMatch(
    /^\[\{\n {2}"api": "apps",\n {2}"kind": "Deployment",\n {2}"namespace": "ns",\n {2}"name": "shop",\n {2}"change": "MODIFY"\n\},\{\n/,
  )
})

test('structured gives each field by position', () => {
  const [changed, removed] = JSON.parse(output('structured', { hiddenKinds: ['ConfigMap'] }))
  const path = 'spec.template.spec.containers[0]'
  expect(changed.changes).toEqual([
    { path: `${path}.args`, field: '0', change: 'add', newValue: '-v' },
    { path, field: 'image', change: 'replace', oldValue: 'registry.example.test/app:v1', newValue: 'app:v2' },
  ])
  expect(removed).toEqual({
    ...{ apiVersion: 'v1', kind: 'ConfigMap', namespace: 'ns', name: 'gone', changeType: 'REMOVE' },
    resourceStatus: { oldExists: true, newExists: false },
    changesSuppressed: true,
  })
})

test('diff shows whole objects, or dots for what lies outside the context', () => {
  expect(output('diff')).toContain('has changed:\n  apiVersion: apps/v1\n')
  expect(output('diff', { context: 1 })).toContain('has changed:\n...\n          - name: main\n-')
})

test('suppressed kinds and lines leave the words that helm-diff leaves', () => {
  const text = output('diff', { hiddenKinds: ['Service'], hiddenLines: ['(?i)IMAGE:', 'args:|-v'] })
  expect(text).toContain('Deployment (apps) has changed, but diff is empty after suppression.\nns, gone')
  expect(text).toContain('has been added:\n+ Changes suppressed on sensitive content of type Service\n')
})
