import { describe, expect, test } from 'vitest'
import { positionOf } from '../../../../src/base/errors/source.ts'
import { lockedChartOf, lockFilePath } from '../../../../src/pipeline/helmfile/lock-file.ts'
import { originOf } from '../../../../src/pipeline/helmfile/places.ts'
import { selectReleases } from '../../../../src/pipeline/helmfile/select.ts'
import { load } from './project.ts'

describe('inherit', () => {
  test('an override does not leak into later releases', async () => {
    const helmfile = `
      templates:
        app: {chart: c, timeout: 10, installed: false}
      releases:
        - {name: first, inherit: [{template: app}], timeout: 99, installed: true}
        - {name: second, inherit: [{template: app}]}`
    const { releases } = await load({ 'helmfile.yaml': helmfile })
    expect(releases.map(({ spec, installed }) => [spec.timeout, installed])).toEqual([
      [99, true],
      [10, false],
    ])
  })

  test('a default that is also listed takes the listed place and its except', async () => {
    const helmfile = `
      defaultInherit: [a, b]
      templates:
        a: {chart: c, needs: [a], labels: {from: a}}
        b: {needs: [b]}
      releases:
        - {name: web, inherit: [{template: a, except: [labels]}], needs: [own]}`
    const { release } = await load({ 'helmfile.yaml': helmfile })
    expect([release.needs, release.labels.from]).toEqual([['b', 'a', 'own'], undefined])
    expect([0, 1, 2].map((index) => positionOf(originOf(release.spec, 'needs', index)).line)).toEqual([4, 3, 6])
  })

  test('a lone map works, with a warning', async () => {
    const { release, warnings } = await load({
      'helmfile.yaml': 'templates: {a: {chart: c}}\nreleases: [{inherit: {template: a}}]\n',
    })
    expect([release.chart, warnings()]).toEqual(['c', ['inherit should be a list']])
  })
})

describe('release templates', () => {
  test('follow a chain of keys, and trim the ones that identify a release', async () => {
    const helmfile = `
      releases:
        - name: " web "
          namespace: "{{ .Release.Name }}-ns "
          chart: "r/{{ .Release.Namespace }}"
          labels: {chain: "{{ .Release.Chart }} "}
          needs: ["{{ .Release.Name }}-db"]
          kubeContext: "{{ not rendered }}"`
    const { release } = await load({ 'helmfile.yaml': helmfile })
    expect(release).toMatchObject({ name: 'web', chart: 'r/web-ns', labels: { chain: 'r/web-ns ', chart: 'web-ns' } })
    expect(release.needs).toEqual(['{{ not rendered }}/web-ns/web-db'])
  })

  test('boolean templates overwrite their key, and an empty result is false', async () => {
    const helmfile = `
      releases:
        - {name: a, chart: c, wait: true, waitTemplate: "", verifyTemplate: "{{ print \`yes\` }}", conditionTemplate: "{{ eq 1 2 }}"}`
    const { release } = await load({ 'helmfile.yaml': helmfile })
    expect([release.spec.wait, release.spec.verify, release.enabled]).toEqual([false, true, false])
  })

  test('postRendererArgs of the defaults are rendered for each release that has none', async () => {
    const helmfile = `
      helmDefaults: {postRendererArgs: ["{{ .Release.Name }}"]}
      releases:
        - {name: a, chart: c}
        - {name: b, chart: c, postRendererArgs: ["own-{{ .Release.Name }}"]}`
    const { releases } = await load({ 'helmfile.yaml': helmfile })
    expect(releases.map((one) => [one.defaultPostRendererArgs, one.spec.postRendererArgs])).toEqual([
      [['a'], undefined],
      [[], ['own-b']],
    ])
  })

  test('a change to .Values lasts, as in Helmfile', async () => {
    const helmfile = 'releases: [{name: \'a{{ $_ := set .Values "n" (add 1 1) }}\', chart: c}]\n'
    expect((await load({ 'helmfile.yaml': helmfile })).values).toEqual({ n: 2 })
  })
})

describe('overrides', () => {
  test('--chart replaces the chart, but not its label', async () => {
    const { release } = await load({ 'helmfile.yaml': 'releases: [{name: a, chart: r/own}]\n' }, { chart: './other' })
    expect([release.chart, release.labels.chart, release.spec.chart]).toEqual(['./other', 'own', 'r/own'])
  })

  test('a need keeps its own namespace under -n, and a context with slashes', async () => {
    const helmfile = 'releases: [{name: a, chart: c, needs: [b, other/c, "arn:aws/eks/ns/d", /e, b]}]\n'
    const { release } = await load({ 'helmfile.yaml': helmfile }, { namespace: 'n' })
    expect(release.needs).toEqual(['n/b', 'other/c', 'arn:aws/eks/ns/d', 'e'])
  })
})

describe('repositories', () => {
  test('credentials fall back to variables, and every password is protected', async () => {
    const helmfile = `
      repositories:
        - {name: my-repo, url: "https://ann:p%40ss@charts.test/x"}
        - {name: own, username: bob, password: inline}`
    const { state, host } = await load(
      { 'helmfile.yaml': helmfile },
      {},
      { MY_REPO_USERNAME: 'u', MY_REPO_PASSWORD: 'p', OWN_PASSWORD: 'unused' },
    )
    expect(state.repositories.map(({ username, password }) => [username, password])).toEqual([
      ['u', 'p'],
      ['bob', 'inline'],
    ])
    expect(host.secrets.protected).toEqual(['p', 'p%40ss', 'p@ss', 'inline'])
  })
})

describe('the lock file', () => {
  const files = {
    'helmfile.yaml': `
      lockFilePath: locks/live.lock
      repositories: [{name: r}, {name: o, oci: true}]
      releases:
        - {name: a, chart: r/web, version: ~1.4}
        - {name: b, chart: o/team/db}
        - {name: c, chart: undeclared/web, version: ^9}`,
    'locks/live.lock':
      'dependencies: [{name: web, version: 2.0.0}, {name: web, version: 1.4.7}, {name: db, version: v3.0.0}]\n',
  }

  test('pins the charts of declared repositories', async () => {
    expect((await load(files)).releases.map(({ version }) => version)).toEqual(['1.4.7', 'v3.0.0', '^9'])
  })

  test('can be ignored', async () => {
    expect((await load(files, { ignoreLock: true })).releases.map(({ version }) => version)).toEqual(['~1.4', '', '^9'])
  })

  test('fails a selection, not the load, when it lacks an entry', async () => {
    const { state, failureOf } = await load({
      ...files,
      'locks/live.lock': 'dependencies: [{name: web, version: 2.0.0}]\n',
    })
    expect(await failureOf(() => selectReleases(state))).toMatch(
      /^helmfile.yaml:4: the lock file has no web ~1.4, only 2.0.0.*hf deps/s,
    )
  })

  test.each(['a.yaml', 'a.yml', 'a.yaml.gotmpl', 'a.gotmpl'])('of %s is a.lock', (name) => {
    expect(lockFilePath(`/x/${name}`, '/x', undefined)).toMatch(/[\\/]x[\\/]a\.lock$/)
  })

  test.each(['./r/web', 'web', 'r/a/b/c', 'oci://r/web'])('does not cover %s', (chart) => {
    expect(lockedChartOf(chart, [{ name: 'r' }, { name: 'oci:' }])).toBeUndefined()
  })
})

test('keys without effect and unknown events give a warning', async () => {
  const helmfile = 'llm: {model: m}\nreleases: [{name: a, chart: c, waitRetries: 3, hooks: [{events: [presnyc]}]}]\n'
  expect((await load({ 'helmfile.yaml': helmfile })).warnings()).toEqual([
    expect.stringContaining('llm is ignored'),
    expect.stringContaining('waitRetries is ignored'),
    'there is no event "presnyc"; did you mean "presync"?',
  ])
})
