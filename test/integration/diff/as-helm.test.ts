import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { labelRelease } from '../../../src/clients/cluster/releases.ts'
import { configMap } from '../../rig/plans.ts'
import { newSite } from '../deploy/site.ts'
import { chartOf } from './live-project.ts'

const HELMFILE = 'releases: [{name: shop, chart: ./shop}]'
const PASSWORD = '{apiVersion: v1, kind: Secret, metadata: {name: pw}, stringData: {p: "x{{ randAlphaNum 16 }}"} }'

const releaseOf = ({ plan }) => plan.releases[0]

test.each([3, 4])('a diff has the next revision, which alone is no change, on Helm %i', async (helm) => {
  const data = {
    revision: 'r{{ .Release.Revision }}',
    hash: 'h{{ .Release.Revision | toString | sha256sum }}',
    word: 'is-{{ .Values.word }}{{ (lookup `v1` `Namespace` `` `default`).kind }}',
  }
  const site = await newSite({ 'helmfile.yaml': HELMFILE, ...chartOf('shop', [configMap('stamp', data)]) }, { helm })
  await site.succeed('apply')
  expect(releaseOf(await site.succeed('diff')).action).toBe('none')
  const [change] = releaseOf(await site.succeed('apply --set word=new')).changes
  expect(change.after.data).toEqual((await site.object('ConfigMap', 'stamp', 'v1')).data)
  expect(change.after.data.revision).toBe('r2')
  expect(releaseOf(await site.succeed('diff --set word=new')).action).toBe('none')

  await site.killHelmOn('shop')
  expect(releaseOf(await site.succeed('diff')).changes[0].after.data.revision).toBe('r4')
})

test.each([3, 4])('each way to reuse values is planned as Helm %i then deploys it', async (helm) => {
  const chart = chartOf('shop', [configMap('all', { values: 'v{{ toJson .Values | b64enc }}' })])
  const site = await newSite({ 'helmfile.yaml': HELMFILE, ...chart, 'shop/values.yaml': 'base: old' }, { helm })
  const decoded = ({ data }) => JSON.parse(atob(data.values.slice(1)))
  const deploy = async (flags: string) => {
    const planned = decoded(releaseOf(await site.succeed(`apply ${flags}`)).changes[0].after)
    expect(decoded(await site.object('ConfigMap', 'all', 'v1'))).toEqual(planned)
    return planned
  }
  await site.succeed('apply --set a=1')
  site.write({ 'shop/values.yaml': '{base: new, added: new}' })
  expect(await deploy('--set b=2 --reuse-values')).toEqual({ base: 'old', a: 1, b: 2 })
  expect(await deploy('--set c=3 --args=--reuse-values')).toEqual({ base: 'old', a: 1, b: 2, c: 3 })
  expect(await deploy('--set a=4 --sync-args=--reset-then-reuse-values')).toEqual({
    base: 'new',
    added: 'new',
    a: 4,
    b: 2,
    c: 3,
  })
  expect(await deploy('--set a=4 --reuse-values --args=--reset-values')).toEqual({ base: 'new', added: 'new', a: 4 })

  // Helm refuses a dry run of a pending release.
  site.write({ 'shop/values.yaml': '{base: newest, late: newest}' })
  await site.killHelmOn('shop')
  const { after } = releaseOf(await site.succeed('diff --set d=5 --reuse-values')).changes[0]
  expect(decoded(after)).toEqual({ base: 'new', added: 'new', a: 4, d: 5 })
})

test('a value that diffArgs hide from the diff is not recorded as deployed', async () => {
  const site = await newSite('releases: [{name: shop, chart: ./web}]')
  await site.succeed('apply')
  expect(releaseOf(await site.succeed('apply --set tag=v2 --diff-args=--set=tag=v1')).action).toBe('none')
  await site.succeed('apply --set tag=v2')
  expect(await site.tag('shop')).toBe('v2')
})

test('another helm replaces no password, whichever hf labelled the release and whatever the chart prints', async () => {
  const site = await newSite({
    'helmfile.yaml': `releases:
      - {name: shop, chart: ./shop}
      - {name: prints, chart: ./prints}
      - {name: patched, chart: ./patched, forceNamespace: $NS}`,
    ...chartOf('patched', [configMap('patched', { key: 'k{{ randAlphaNum 16 }}' })]),
    ...chartOf('shop', [configMap('first', { install: 'is-{{ .Release.IsInstall }}' })]),
    'shop/templates/pw.yaml': PASSWORD,
    ...chartOf('prints', [configMap('helm', { version: 'is-{{ .Values.helm }}', key: 'k{{ randAlphaNum 16 }}' })]),
    newer: `#!/bin/sh
case $1 in version) echo v4.1.99 ;; template) exec helm "$@" --set helm=newer ;; *) exec helm "$@" ;; esac`,
  })
  chmodSync(join(site.cwd, 'newer'), 0o755)
  await site.succeed('apply')
  const [first] = await site.history('shop')
  expect(first.labels['hf-action/declared']).toMatch(/^v1\.1\.[\da-f]{32}\.4\.\d+\.\d+$/)
  await labelRelease(site.cluster, first, { 'hf-action/declared': null })

  const { outcome, said } = await site.succeed('-b ./newer apply')
  expect(outcome.releases).toEqual([])
  expect(said.match(/\w+ is left as it is/g)).toEqual(['prints is left as it is'])
  expect((await site.history('shop'))[0].labels['hf-action/declared']).toMatch(/\.4\.1\.99$/)
  expect((await site.succeed('apply')).outcome.releases).toEqual([])
  expect((await site.succeed('-b ./newer apply --set edit=1')).outcome.releases).toHaveLength(3)
})

test('a broken file in crds/ does not stop the upgrade of a patched chart either', async () => {
  const patch = '{apiVersion: apps/v1, kind: Deployment, metadata: {name: shop, labels: {patched: "yes"}}}'
  const site = await newSite(`releases: [{name: shop, chart: ./web, strategicMergePatches: [${patch}]}]`)
  await site.succeed('apply')
  site.write({ 'web/crds/later.yaml': '{{- if .Values.crds }}\nkind: CustomResourceDefinition\n{{- end }}\n' })
  await site.succeed('apply --set tag=v2')
  expect(await site.tag('shop')).toBe('v2')
})
