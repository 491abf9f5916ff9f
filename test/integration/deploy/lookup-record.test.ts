import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { helm as runHelm } from '../../rig/environment.ts'
import { configMap } from '../../rig/plans.ts'
import { chartOf, definition, liveProject } from '../diff/live-project.ts'

const KEPT_PASSWORD = `apiVersion: v1
kind: Secret
metadata: {name: shop}
data:
  password: {{ lookup "v1" "Secret" .Release.Namespace "shop" | dig "data" "password" (randAlphaNum 20 | b64enc) }}
`
const CHECKSUM = '{{ include (print .Template.BasePath `/secret.yaml`) . | sha256sum }}'
const WORD = 'is-{{ lookup `v1` `ConfigMap` .Release.Namespace `source` | dig `data` `word` `missing` }}'
const ACCOUNTS =
  'of{{ range (lookup `v1` `ServiceAccount` .Release.Namespace ``).items }}-{{ .metadata.name }}{{ end }}'

async function watchedProject(helm = 4) {
  const project = await liveProject(helm)
  const diff = async () => {
    const { exitCode, stdout, stderr } = await project.run('diff', '--detailed-exitcode', '--debug')
    return { exitCode, stdout, renders: stderr.match(/helm template /g)?.length ?? 0 }
  }
  const record = () =>
    project.kubectl(
      'get',
      'secret',
      '-l',
      'status=deployed,name=shop',
      '-o',
      'jsonpath={.items[0].metadata.annotations}',
    )
  return { ...project, diff, record }
}

const SKIPPED = { exitCode: 0, renders: 0 }
const showing = (text) => ({ exitCode: 2, stdout: expect.stringContaining(text) })

test.each([3, 4])('a release is skipped until an answer to its lookups changes, on Helm %i', async (helm) => {
  const { write, apply, kubectl, diff, record } = await watchedProject(helm)
  await kubectl('wait', '--for=create', 'serviceaccount/default')
  write({
    ...chartOf('shop', [configMap('shop', { word: WORD, accounts: ACCOUNTS, sum: CHECKSUM })]),
    'shop/templates/secret.yaml': KEPT_PASSWORD,
  })
  await apply()
  expect(await diff()).toMatchObject(SKIPPED)

  await kubectl('create', 'configmap', 'source', '--from-literal=word=created')
  expect(await diff()).toMatchObject(showing('is-created'))
  await apply()
  expect(await diff()).toMatchObject(SKIPPED)

  await kubectl('patch', 'configmap', 'source', '-p', '{"data": {"word": "edited"}}')
  expect(await diff()).toMatchObject(showing('is-edited'))
  await kubectl('delete', 'configmap', 'source')
  expect(await diff()).toMatchObject(showing('is-missing'))
  await apply()

  await kubectl('create', 'serviceaccount', 'robot')
  expect(await diff()).toMatchObject(showing('of-default-robot'))
  await kubectl('delete', 'serviceaccount', 'robot')
  expect(await diff()).toMatchObject(SKIPPED)

  const password = await kubectl('get', 'secret', 'shop', '-o', 'jsonpath={.data.password}')
  const hashes = [password, atob(password)].map((text) => createHash('sha256').update(text).digest('hex').slice(0, 12))
  const stored = await record()
  expect(stored).toContain('/secrets/shop')
  for (const text of [password, atob(password), ...hashes]) expect(stored).not.toContain(text)
  await kubectl('patch', 'secret', 'shop', '-p', '{"stringData": {"password": "set-by-hand"}}')
  expect(await diff()).toMatchObject(showing('sum'))
})

test('a new answer is a change even where it shows only in a random value', async () => {
  const { write, apply, run, kubectl, diff } = await watchedProject()
  const hash = '{{ lookup `v1` `Secret` .Release.Namespace `login` | dig `data` `password` `` | bcrypt }}'
  await kubectl('create', 'secret', 'generic', 'login', '--from-literal=password=first')
  write({ ...chartOf('shop', [configMap('shop', { hash })]), 'shop/templates/secret.yaml': KEPT_PASSWORD })
  await apply()
  await kubectl('label', 'secret', 'login', 'shop', 'backup=daily')
  expect(await diff()).toMatchObject({ exitCode: 0 })
  await kubectl('patch', 'secret', 'login', '-p', '{"stringData": {"password": "second"}}')
  expect(await diff()).toMatchObject(showing('only generated values differ'))
  await apply()
  expect(await diff()).toMatchObject(SKIPPED)

  const password = () => kubectl('get', 'secret', 'shop', '-o', 'jsonpath={.data.password}')
  const kept = await password()
  await kubectl('delete', 'secret', 'shop')
  expect((await run('diff')).stdout).toContain('replaces the password')
  await apply('--drift')
  expect(await password()).toBe(kept)
})

test('an answer that changes during the deploy is not taken for the one that was deployed', async () => {
  const { namespace, write, apply, kubectl, diff } = await watchedProject()
  const hook = { 'helm.sh/hook': 'post-install' }
  write({
    'helmfile.yaml': `releases:
      - name: shop
        chart: ./shop
        hooks: [{events: [postsync], command: kubectl, args: [-n, ${namespace}, create, configmap, source, --from-literal=word=late]}]`,
    ...chartOf('shop', [
      configMap('shop', { word: WORD }),
      { apiVersion: 'v1', kind: 'ServiceAccount', metadata: { name: 'hooked', annotations: hook } },
    ]),
  })
  await apply()
  expect(await diff()).toMatchObject(showing('is-late'))

  // The list is read before the upgrade adds to it, so the revision is not what the same lookup would give now.
  await kubectl('wait', '--for=create', 'serviceaccount/default')
  write({
    'helmfile.yaml': 'releases: [{name: shop, chart: ./shop}]',
    ...chartOf('shop', [
      configMap('shop', { accounts: ACCOUNTS }),
      { apiVersion: 'v1', kind: 'ServiceAccount', metadata: { name: 'own' } },
    ]),
  })
  await apply()
  expect(await diff()).toMatchObject(showing('-own'))
})

test('a revision without a record gains one in an apply that makes no new revision', async () => {
  const { write, apply, kubectl, diff, record } = await watchedProject()
  write({ ...chartOf('shop', [configMap('shop', { word: WORD })]), 'shop/templates/secret.yaml': KEPT_PASSWORD })
  await apply()
  await kubectl('annotate', 'secret', 'sh.helm.release.v1.shop.v1', 'hf-action/lookups-')
  expect(await diff()).toMatchObject({ exitCode: 0, renders: 1 })
  expect(await record()).toBe('')
  await apply()
  expect(await diff()).toMatchObject(SKIPPED)
  expect(await kubectl('get', 'secrets', '-l', 'owner=helm', '-o', 'name')).not.toContain('.v2')
})

test("a new API or label does not bring back the install's checksum, and is shown where the chart asks for it", async () => {
  const { cwd, namespace, write, apply, kubectl, diff } = await watchedProject()
  const has = `is-{{ .Capabilities.APIVersions.Has \`wanted.${namespace}.example.test/v1\` }}`
  const tier = 'is-{{ lookup `v1` `Secret` .Release.Namespace `shop` | dig `metadata` `labels` `tier` `none` }}'
  write({
    ...chartOf('shop', [configMap('shop', { has, tier, sum: CHECKSUM })]),
    'shop/templates/secret.yaml': KEPT_PASSWORD,
  })
  await apply()
  await kubectl('label', 'secret', 'shop', 'tier=gold')
  expect(await diff()).toMatchObject(showing('is-gold'))
  await kubectl('label', 'secret', 'shop', 'tier-', 'backup=daily')
  expect((await apply()).stdout).toContain('No changes')
  const serve = async (group) => {
    write({ 'crd.json': JSON.stringify(definition(group)) })
    await kubectl('create', '-f', `${cwd}/crd.json`)
    await expect.poll(() => kubectl('api-versions'), { timeout: 30_000 }).toContain(group)
  }
  await serve(`other.${namespace}.example.test`)
  expect(await diff()).toMatchObject({ exitCode: 0 })
  await serve(`wanted.${namespace}.example.test`)
  expect(await diff()).toMatchObject(showing('is-true'))
})

test('an upgrade is rendered a second time only if it draws a random value', async () => {
  const { cwd, env, write, apply, diff } = await watchedProject()
  const token = '{{ if .Values.draws }}{{ randAlpha 20 }}{{ else }}fixed{{ end }}'
  const release = (values: string) => ({
    'helmfile.yaml': `releases: [{name: shop, chart: ./shop-1.0.0.tgz, values: [${values}]}]`,
  })
  write({
    ...release('{word: a}'),
    ...chartOf('shop', [configMap('shop', { token, word: 'is-{{ tpl .Values.word . }}' })]),
  })
  await runHelm(env, ['package', 'shop'], cwd)
  await apply()
  write(release('{word: b}'))
  expect(await diff()).toMatchObject({ ...showing('is-b'), renders: 1 })
  for (const values of ['{word: b, draws: true}', '{word: "{{ randAlpha 20 }}"}']) {
    write(release(values))
    expect(await diff()).toMatchObject(showing('<generated>'))
  }
})

test('a lookup is watched in a value for tpl, in a subchart and in a hook', async () => {
  const { write, apply, kubectl, diff } = await watchedProject()
  const wordOf = (name: string): string => WORD.replace('source', name)
  write({
    'helmfile.yaml': `releases: [{name: shop, chart: ./shop, values: [{word: "${wordOf('value')}"}]}]`,
    ...chartOf('shop', [
      configMap('shop', { word: 'it-{{ tpl .Values.word . }}' }),
      configMap('hooked', { word: wordOf('hook') }, { annotations: { 'helm.sh/hook': 'pre-upgrade' } }),
    ]),
    ...chartOf('shop/charts/sub', [configMap('below', { word: wordOf('subchart') })]),
    'shop/charts/sub/Chart.yaml': '{apiVersion: v2, name: sub, version: 1.0.0}',
  })
  await apply()
  expect(await diff()).toMatchObject(SKIPPED)
  for (const name of ['value', 'subchart', 'hook']) {
    await kubectl('create', 'configmap', name, `--from-literal=word=${name}`)
    expect(await diff()).toMatchObject(showing(`is-${name}`))
    await kubectl('delete', 'configmap', name)
  }
})

test('a name that a chart reads in a Secret stays out of the record', async () => {
  const { write, apply, kubectl, record } = await watchedProject()
  await kubectl('create', 'secret', 'generic', 'pointer', '--from-literal=name=tenant-x7k2')
  const name = '(lookup `v1` `Secret` .Release.Namespace `pointer` | dig `data` `name` `` | b64dec)'
  write(chartOf('shop', [configMap('shop', { word: WORD.replace('`source`', name) })]))
  await apply()
  expect(await record()).not.toContain('tenant-x7k2')
})
