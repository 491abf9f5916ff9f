import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { helmfileOf, newSite } from '../deploy/site.ts'

const map = (name: string) => `{apiVersion: v1, kind: ConfigMap, metadata: {name: ${name}, namespace: $NS}}\n`
const CRD = `{apiVersion: apiextensions.k8s.io/v1, kind: CustomResourceDefinition, metadata: {name: toys.$NS.test},
  spec: {group: $NS.test, scope: Namespaced, names: {kind: Toy, plural: toys},
    versions: [{name: v1, served: true, storage: true, schema: {openAPIV3Schema: {type: object}}}]}}
---
{apiVersion: $NS.test/v1, kind: Toy, metadata: {name: ball, namespace: $NS}}\n`

test('--teardown-on-finish removes what its steps made, and nothing that they found or never reached', async () => {
  const site = await newSite({
    'helmfile.yaml': helmfileOf('old, chart: ./chart', 'solo, chart: ./chart'),
    'objects/both.yaml': `${map('found')}---\n${map('made')}`,
    'crd.yaml': CRD,
    'late.yaml': map('late'),
    'w.yaml': `steps:
      - apply: {namespace: {name: $NS}}
      - apply: {path: objects}
      - apply: {manifest: {path: crd.yaml}}
      - createSecret: {name: login, namespace: $NS, entries: {a: {file: late.yaml}}}
      - installHelmChart: {releaseName: solo, releaseUri: ./chart, namespace: $NS}
      - installHelmChart: {releaseName: extra, releaseUri: ./chart, namespace: $NS}
      - helmfile: {track: false}
      - bash: {path: look.sh}
      - apply: {path: late.yaml}`,
    'look.sh':
      '#!/bin/sh\nhelm list -q > seen\nkubectl get -n $NS cm/made secret/login toys.$NS.test/ball -o name >> seen\nexit 1\n',
  })
  await site.succeed('apply')
  for (const name of ['found', 'late', 'adopted'])
    await site.cluster.create({ apiVersion: 'v1', kind: 'ConfigMap', metadata: { name, namespace: site.namespace } })
  site.declare('old, chart: ./chart', `new, takeOwnership: true, values: [{extra: ['${map('adopted').trim()}']}]`)

  const { exitCode, said } = await site.run('workflow run -f w.yaml --teardown-on-finish')
  expect([exitCode, said]).toEqual([1, expect.stringContaining('step 8 failed')])
  expect(site.read('seen')).toMatch(/^extra\nnew\nold\nsolo\nconfigmap\/made\nsecret\/login\ntoy\S+ball\n$/)
  expect(await site.installed(), said).toEqual(['old', 'solo'])
  const wanted = ['ConfigMap adopted', 'ConfigMap found', 'ConfigMap late', 'ConfigMap made', 'Secret login'].map(
    (one) => one.split(' '),
  )
  const live = await Promise.all(wanted.map(([kind, name]) => site.object(kind, name, 'v1')))
  expect(live.map(Boolean)).toEqual([true, true, true, false, false])
  expect(await site.object('CustomResourceDefinition', `toys.${site.namespace}.test`, 'apiextensions.k8s.io/v1')).toBe(
    undefined,
  )
  expect((await site.object('Namespace', site.namespace, 'v1')).status.phase).toBe('Active')
})

test('--teardown-on-finish undoes a step in the context that it ran in', async () => {
  const site = await newSite({
    'map.yaml': '{apiVersion: v1, kind: ConfigMap, metadata: {name: made}}',
    'w.yaml': 'steps: [{bash: {path: enter.sh}}, {apply: {path: map.yaml}}, {bash: {path: leave.sh}}]',
    'enter.sh': '#!/bin/sh\nkubectl config set-context --current --namespace=$NS\n',
    'leave.sh':
      '#!/bin/sh\nset -e\nkubectl get cm made\nkubectl config set-context nowhere\nkubectl config use-context nowhere\n',
  })
  site.write({ kc: readFileSync(site.env.KUBECONFIG, 'utf8') })
  await site.createNamespace()
  const { said } = await site.succeed('workflow run -f w.yaml --teardown-on-finish', {
    env: { KUBECONFIG: `${site.cwd}/kc` },
  })
  expect(await site.object('ConfigMap', 'made', 'v1'), said).toBeUndefined()
})
