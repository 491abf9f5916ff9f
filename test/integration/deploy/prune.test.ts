import { expect, test } from 'vitest'
import { git, Origin } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { helmfileOf, newSite } from './site.ts'

const pruned = ({ plan }) => plan.releases.flatMap(({ name, action }) => (action === 'uninstall' ? name : []))
const plain = (...names: string[]) => helmfileOf(...names.map((name) => `${name}, chart: ./chart`))

test('an orphan is reported, shown in the plan, and pruned from any checkout of the repository', async () => {
  const site = await newSite({})
  const origin = new Origin({
    'helmfile.yaml': plain('shop', 'mail, namespace: mail-$NS'.replace('$NS', site.namespace)),
  })
  const checkout = (url: string) => {
    const cwd = origin.checkout('main')
    git(cwd, 'remote', 'set-url', 'origin', url)
    return { cwd }
  }
  await site.succeed('apply', checkout(`git@git.test:Acme/${site.namespace}.git`))
  origin.commit('main', { 'helmfile.yaml': plain('shop') })
  const inCi = checkout(`https://token@git.test/acme/${site.namespace}`)

  const reported = await site.succeed('diff --detailed-exitcode', inCi)
  expect(reported.stdout).toContain(`left running until --prune: mail-${site.namespace}/mail`)
  const shown = await site.run('diff --prune --detailed-exitcode', inCi)
  expect(shown.exitCode).toBe(2)
  expect(shown.plan.releases[1]).toMatchObject({ name: 'mail', action: 'uninstall', changes: [{ change: 'remove' }] })
  expect(pruned(await site.succeed('diff --prune', checkout('https://git.test/acme/other')))).toEqual([])

  const offline = (flags: string) => site.succeed(`diff --against HEAD~1${flags}`, { cwd: origin.folder })
  expect((await offline('')).plan.releases[1].action).toBe('abandon')
  expect((await offline(' --prune')).plan.releases[1]).toMatchObject({
    action: 'uninstall',
    changes: [{ change: 'remove' }],
  })

  await site.succeed('apply --prune', inCi)
  expect([await site.installed(), await site.installed(`mail-${site.namespace}`)]).toEqual([['shop'], []])
})

test('a plan that prunes a release which Helmfile 0.x would install says so', async () => {
  const site = await newSite(plain('shop', 'cache'))
  await site.succeed('apply')
  site.write({
    'first.yaml': 'environments: {default: {values: [{names: [shop, cache]}]}}',
    'second.yaml': 'environments: {default: {values: [{names: [shop]}]}}',
    'helmfile.yaml': 'helmfiles: [apps.yaml.gotmpl]',
    'apps.yaml.gotmpl':
      'bases: [first.yaml, second.yaml]\n---\nreleases: [{{ range .Values.names }} {name: {{ . }}, chart: ./chart}, {{ end }}]',
  })
  const warning = /Helmfile 0\.x would install \S*cache/
  for (const command of ['diff --prune', 'apply --prune']) {
    const result = await site.succeed(command)
    expect(pruned(result), command).toEqual(['cache'])
    expect(result.plan.notes, command).toContainEqual(expect.stringMatching(warning))
    expect(result.stdout, command).toMatch(warning)
  }
})

test('pruning spares whatever this run cannot be sure of', async () => {
  const environments = 'environments: {default: {}, other: {}}\n---\n'
  const site = await newSite({
    'helmfile.yaml': `${environments}helmfiles: [a.yaml, b.yaml]\n${plain('shop', 'gone', 'paused')}`,
    'a.yaml': `${environments}${plain('moved')}`,
    'b.yaml': `${environments}${plain('skipped')}`,
  })
  await site.succeed('apply -e other')
  site.write({
    'helmfile.yaml': `${environments}helmfiles: [a.yaml, b.yaml]\n${plain('shop', 'moved', 'paused, condition: "false"')}`,
    'a.yaml': `${environments}${plain()}`,
    'b.yaml': plain('skipped'),
  })
  const prunes = async (flags: string, env = {}) =>
    pruned(await site.succeed(`diff --prune --allow-no-matching-release ${flags}`, { env }))
  expect(await prunes('-e other')).toEqual(['gone'])
  for (const flags of [
    '-e default',
    '-e other -l name=shop',
    '-e other -n $NS',
    '-e other --kube-context test',
    '-e other -f a.yaml',
    '-e other --project x',
  ]) {
    expect(await prunes(flags), flags).toEqual([])
  }
  expect(await prunes('-e other', { HELM_NAMESPACE: `${site.namespace}-mine` })).toEqual([])

  expect((await site.succeed('apply -e other --prune')).stdout).toContain('skipped is not pruned')
  expect(await site.installed()).toEqual(['moved', 'paused', 'shop', 'skipped'])
})

test('a named project survives a move, adopts what it finds unchanged, and can lose its last release', async () => {
  const site = await newSite(plain('shop'))
  const elsewhere = await newSite({ 'helmfile.yaml': plain(), 'part.yaml': plain() })
  await site.succeed('apply')
  await site.succeed('apply --project $NS')
  expect(await site.statuses('shop')).toEqual(['deployed'])
  expect((await site.run('apply --prune --project $NS -f part.yaml', { cwd: elsewhere.cwd })).exitCode).toBe(3)
  await site.succeed('apply --prune --project $NS', { cwd: elsewhere.cwd })
  expect(await site.installed()).toEqual([])
})

test("a copy in a namespace that a variable chose is not another copy's orphan", async () => {
  const site = await newSite({ 'helmfile.yaml.gotmpl': plain('shop, namespace: $NS-{{ env "PR" }}') })
  await site.succeed('apply', { env: { PR: '1' } })
  const { plan } = await site.succeed('diff --prune', { env: { PR: '2' } })
  expect(plan).toMatchObject({ releases: [{ action: 'install' }], notes: [expect.stringContaining('is not pruned')] })
})

test('a release that moved to a helmfile of its own is spared, but not one that a neighbour has too', async () => {
  const site = await newSite({})
  const [moved, both] = ['moved', 'both'].map((name) => `${name}-${site.namespace}`)
  const { folder: cwd } = new Origin({ 'helmfile.yaml': plain('shop', moved, both), 'twin.yaml': plain(both) })
  await site.succeed('apply', { cwd })
  await site.succeed('apply -f twin.yaml -n $NS-twin', { cwd })
  writeFiles(cwd, { 'helmfile.yaml': plain('shop'), 'other/helmfile.yaml': plain(moved) })
  const result = await site.succeed('diff --prune', { cwd })
  expect([pruned(result), result.plan.notes]).toEqual([
    [both],
    [expect.stringContaining('other/helmfile.yaml declares it')],
  ])
})

test('a renamed release is not pruned, because that would delete what its heir has taken over', async () => {
  const map = '{apiVersion: v1, kind: ConfigMap, metadata: {name: kept}}'
  const site = await newSite({ 'helmfile.yaml': plain('shop'), 'chart/templates/kept.yaml': map })
  await site.succeed('apply')
  site.write({ 'helmfile.yaml': plain('store, takeOwnership: true') })
  expect((await site.succeed('diff --prune')).stdout).toContain('store takes over objects of it')
  expect((await site.run('sync --prune')).said).toContain('it is not pruned: its ConfigMap kept now belongs to')
  expect((await site.succeed('apply --prune')).stdout).toContain('its ConfigMap kept now belongs to')
  expect(await site.object('ConfigMap', 'kept', 'v1')).toBeDefined()
})

test('an older commit changes nothing that a newer one has deployed or found unchanged, unless asked', async () => {
  const site = await newSite({})
  const at = (tag: string, ...more: string[]) => ({ 'helmfile.yaml': plain(`shop, values: [{tag: ${tag}}]`, ...more) })
  const origin = new Origin(at('v1'))
  const clone = () => ({ cwd: origin.checkout('main') })
  const first = clone()
  origin.commit('main', at('v2'))
  const second = clone()
  origin.commit('main', at('v1'))
  await site.succeed('apply', first)
  await site.succeed('apply', clone())

  const refused = await site.run('apply', second)
  expect([refused.exitCode, refused.said]).toEqual([1, expect.stringMatching(/is older than .* would upgrade .*shop/)])
  expect((await site.run('sync', second)).exitCode).toBe(1)
  expect(await site.statuses('shop')).toEqual(['deployed'])
  await site.succeed('apply --allow-older-commit', second)
  expect(await site.statuses('shop')).toEqual(['superseded', 'deployed'])
})
