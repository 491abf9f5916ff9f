import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { object } from '../../rig/plans.ts'
import { writeFiles } from '../../rig/project.ts'
import { chartOf, definition } from './live-project.ts'

const gated = (group) => `{{- if .Capabilities.APIVersions.Has "${group}/v1" }}
apiVersion: ${group}/v1
kind: Widget
metadata: {name: ${group}}
spec: {interval: {{ .Values.interval }}}
{{- end }}
`

function changed(before, after) {
  const { folder: cwd } = new Origin(before)
  writeFiles(cwd, after)
  return async (...args) => {
    const env = await testEnvironment({ cluster: false })
    const result = await hf(['diff', '--against', 'HEAD', '--debug', ...args], { cwd, env })
    return { ...result, rendered: [...result.stderr.matchAll(/helm template (\S+)/g)].map((match) => match[1]) }
  }
}

test("a review serves the project's own CRDs, and marks what an unknown API would bring", async () => {
  const files = {
    'helmfile.yaml': 'releases: [{name: types, chart: ./types}, {name: shop, chart: ./shop}]',
    ...chartOf('types', []),
    'types/crds/a.yaml': stringify(definition('own.test')),
    ...chartOf('shop', []),
    'shop/values.yaml': 'interval: 30s',
    'shop/templates/own.yaml': gated('own.test'),
    'shop/templates/other.yaml': gated('other.test'),
  }
  const diff = changed(files, { 'shop/values.yaml': 'interval: 5m' })

  const { stdout, rendered } = await diff()
  expect(stdout).toMatch(/own\.test, Widget .* has changed:\n(?! {2}#)/)
  expect(stdout).toMatch(/other\.test, Widget .* has changed:\n {2}# only if the cluster serves other\.test\/v1\n/)
  expect(new Set(rendered)).toEqual(new Set(['shop']))
  const simple = (await diff('--output', 'simple', '-l', 'name=shop')).stdout
  expect(simple).toContain('own.test, Widget')
  expect(simple).not.toContain('other.test')
  expect((await changed(files, { 'README.md': 'new' })()).rendered).toEqual([])
})

test('a chart that refuses to render without an unknown API is reviewed as if that were served', async () => {
  const guard = '{{- if not (.Capabilities.APIVersions.Has "other.test/v1") }}{{ fail "no API" }}{{ end }}'
  const diff = changed(
    {
      'helmfile.yaml': 'releases: [{name: shop, chart: ./shop}]',
      ...chartOf('shop', [object('v1', 'ConfigMap', 'a')]),
      'shop/templates/guard.yaml': guard,
    },
    chartOf('shop', [object('v1', 'ConfigMap', 'b')]),
  )
  expect((await diff()).stdout).toMatch(/assumed to serve other\.test\/v1[\s\S]*b, ConfigMap/)
})

test('APIs that the declared kubeVersion has removed are named, at the head and at the base', async () => {
  const helmfile = (version) => `releases: [{name: shop, chart: ./shop, kubeVersion: "${version}"}]`
  const budget = object('policy/v1beta1', 'PodDisruptionBudget', 'kept')
  const job = (apiVersion) => object(apiVersion, 'CronJob', 'moved')
  const diff = changed(
    { 'helmfile.yaml': helmfile('1.24.0'), ...chartOf('shop', [budget, job('batch/v1beta1')]) },
    { 'helmfile.yaml': helmfile('1.25.0'), ...chartOf('shop', [budget, job('batch/v1')]) },
  )
  const { stdout } = await diff()
  expect(stdout).toMatch(/^High risk in shop: PodDisruptionBudget kept uses the API policy\/v1beta1.* 1\.25 removed/m)
  expect(stdout).toMatch(/CronJob moved is at the base in the API batch\/v1beta1/)
})

test('with no cluster, --upgrade-crds shows crds/ as changes, and foresees a refusal', async () => {
  const crd = (name, properties) => stringify(definition('a.test', properties)).replace('name: v1', `name: ${name}`)
  const files = { 'helmfile.yaml': 'releases: [{name: shop, chart: ./shop}]', ...chartOf('shop', []) }
  const diff = changed({ ...files, 'shop/crds/a.yaml': crd('v1') }, { 'shop/crds/a.yaml': crd('v2') })
  const { stdout, exitCode } = await diff('--upgrade-crds', '--detailed-exitcode')
  expect(exitCode).toBe(2)
  expect(stdout).toMatch(/^High risk .*drops the version v1[\s\S]*applied before helm runs/m)
})
