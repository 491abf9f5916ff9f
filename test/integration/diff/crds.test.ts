import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { testEnvironment } from '../../rig/environment.ts'
import { hf } from '../../rig/hf.ts'
import { configMap, object } from '../../rig/plans.ts'
import { ageKey, encrypt } from '../secrets/fixtures.ts'
import { chartOf, definition, liveProject } from './live-project.ts'

/** Its bound is beyond 2^53, as in Traefik's CRDs. */
const SIZE = { size: { type: 'integer', maximum: 2 ** 63 - 1024 } }

function withVersions(crd, ...versions) {
  return { ...crd, spec: { ...crd.spec, versions: versions.map((one) => ({ ...crd.spec.versions[0], ...one })) } }
}

test('--upgrade-crds applies crds/ of the chart and its enabled subcharts, and deletes none', async () => {
  const { namespace, write, apply, run, kubectl } = await liveProject()
  const [own, sub, off, gone] = ['own', 'sub', 'off', 'gone'].map((word) => `${word}.${namespace}.example.test`)
  const dependencies = ['sub', 'idle'].map((name) => ({ name, version: '1.0.0', condition: `${name}.enabled` }))
  write({
    ...chartOf('shop', []),
    ...chartOf('shop/charts/sub', []),
    'shop/Chart.yaml': stringify({ apiVersion: 'v2', name: 'shop', version: '1.0.0', dependencies }),
    'shop/values.yaml': 'idle: {enabled: false}',
    'shop/charts/sub/Chart.yaml': '{apiVersion: v2, name: sub, version: 1.0.0}',
    'shop/charts/idle/Chart.yaml': '{apiVersion: v2, name: idle, version: 1.0.0}',
    'shop/charts/idle/crds/a.yaml': stringify(definition(off)),
    'shop/crds/a.yaml': stringify(definition(own, { old: { type: 'string', nullable: false }, ...SIZE })),
    'shop/crds/b.yaml': stringify(definition(gone)),
  })
  await apply()
  expect((await run('diff', '--upgrade-crds', '--detailed-exitcode')).exitCode).toBe(0)

  // A field that is only dropped is a change too, and needs no new revision.
  write({ 'shop/crds/a.yaml': stringify(definition(own, SIZE)), 'shop/crds/b.yaml': '' })
  expect((await apply()).stdout).toMatch(/^Risk in shop: .*widgets\.own.* changed in crds\/.*--upgrade-crds/m)
  expect((await run('diff', '--drift')).stdout).toContain(`widgets.${own} changed in crds/`)
  await run('diff', '--plan-file', 'without.json')
  expect((await run('apply', '--upgrade-crds', '--reviewed', 'without.json')).stderr).toContain('differs in its flags')
  const { stdout } = await run('diff', '--upgrade-crds', '--plan-file', 'with.json')
  expect(stdout).toMatch(/widgets\.own.*CustomResourceDefinition.* has changed[\s\S]*^-.*old/m)
  await apply('--upgrade-crds', '--reviewed', 'with.json')
  expect(await kubectl('get', 'crd', `widgets.${own}`, '-o', 'jsonpath={.spec}')).not.toContain('"old"')
  expect(await kubectl('get', 'secrets', '-o', 'name')).not.toContain('shop.v2')

  // The release uses a subchart's new CRD at once, so that must be established before helm runs.
  write({
    'shop/charts/sub/crds/a.yaml': stringify(definition(sub, SIZE)),
    'shop/templates/all.yaml': stringify(object(`${sub}/v1`, 'Widget', 'first', { spec: { size: 1 } })),
  })
  expect((await apply('--upgrade-crds')).stdout).not.toMatch(/risk/i)
  const names = await kubectl('get', 'crds', '-o', 'name')
  expect([own, sub, gone, off].map((group) => names.includes(group))).toEqual([true, true, true, false])
  expect((await run('diff', '--drift')).stdout).not.toMatch(/risk/i)
})

test.each([3, 4])('on Helm %i it refuses to drop a stored version, and leaves a CRD to its release', async (helm) => {
  const { namespace, write, apply, run, kubectl } = await liveProject(helm)
  const group = `${namespace}.example.test`
  const versions = () => kubectl('get', 'crd', `widgets.${group}`, '-o', 'jsonpath={.spec.versions[*].name}')
  write({
    ...chartOf('shop', []),
    'shop/crds/a.yaml': stringify(definition(group)),
    'shop/crds/b.yaml': stringify(object('v1', 'ConfigMap', 'beside')),
  })
  await apply('--upgrade-crds')
  expect(await kubectl('get', 'configmaps', '-o', 'name')).toContain('beside')

  write({ 'shop/crds/a.yaml': stringify(withVersions(definition(group), { name: 'v2' })) })
  for (const command of ['apply', 'sync']) {
    const { exitCode, stderr } = await run(command, '--upgrade-crds')
    expect(exitCode).toBe(1)
    expect(stderr).toContain('drops the version v1, which is still stored')
  }
  expect(await versions()).toBe('v1')

  write({
    'helmfile.yaml': 'releases: [{name: shop, chart: ./shop}, {name: mail, chart: ./mail}]',
    'shop/crds/a.yaml': stringify(withVersions(definition(group), { name: 'v2' }, { storage: false })),
    ...chartOf('mail', []),
    'mail/crds/a.yaml': stringify(definition(group, SIZE)),
  })
  expect((await apply('--upgrade-crds')).stdout).toContain(`only release ${namespace}/shop upgrades it`)
  expect(await versions()).toBe('v2 v1')
  expect(await kubectl('get', 'crd', `widgets.${group}`, '-o', 'yaml')).toContain(
    `hf-action/crds-of: v1.${namespace}/shop`,
  )
})

test('a patched chart with two aliases of a subchart has its CRD upgraded, and its unread values named', async () => {
  const { cwd, namespace, write, kubectl } = await liveProject()
  const key = await ageKey()
  const env = { ...(await testEnvironment({ tools: ['sops', 'kustomize'] })), SOPS_AGE_KEY: key.identity }
  const apply = () => hf(['-n', namespace, 'apply', '--upgrade-crds'], { cwd, env })
  const group = `${namespace}.example.test`
  const dependencies = ['one', 'two'].map((alias) => ({ name: 'sub', version: '1.0.0', alias }))
  const label = { op: 'add', path: '/metadata/labels', value: { patched: 'here' } }
  const jsonPatches = [{ target: { kind: 'CustomResourceDefinition' }, patch: [label] }]
  write({
    'helmfile.yaml': stringify({ releases: [{ name: 'shop', chart: './shop', secrets: ['s.yaml'], jsonPatches }] }),
    'shop/Chart.yaml': stringify({ apiVersion: 'v2', name: 'shop', version: '1.0.0', dependencies }),
    'shop/charts/sub/Chart.yaml': '{apiVersion: v2, name: sub, version: 1.0.0}',
    'shop/charts/sub/values.yaml': '{password: none, global: {region: north}}',
    'shop/charts/sub/templates/a.yaml': stringify(
      configMap('of-{{ .Chart.Name }}', { both: 'is {{ .Values.password }} {{ .Values.global.region }}' }),
    ),
    'shop/charts/sub/crds/a.yaml': stringify(definition(group)),
  })
  await encrypt(cwd, 's.yaml', 'one:\n  password: hunter2hunter2\n', key)
  expect(await apply()).toMatchObject({ exitCode: 0 })

  write({ 'shop/charts/sub/crds/a.yaml': stringify(definition(group, SIZE)) })
  await encrypt(cwd, 's.yaml', 'two:\n  pasword: swordfish99\nglobal:\n  regoin: southwest\n', key)
  const { stdout, stderr } = await hf(['-n', namespace, 'diff', '--upgrade-crds'], { cwd, env })
  expect(stdout, stderr).toMatch(/two\.pasword \(s\.yaml:2\) has no effect.* two\.password/)
  expect(stdout).toMatch(/global\.regoin \(s\.yaml:4\) has no effect.* global\.region/)
  expect(stdout + stderr).not.toMatch(/hunter2|swordfish|southwest/)
  expect(await apply()).toMatchObject({ exitCode: 0 })
  expect(await kubectl('get', 'crd', `widgets.${group}`, '-o', 'yaml')).toMatch(/patched: here[\s\S]*size:/)
})
