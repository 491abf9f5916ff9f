import { describe, expect, test } from 'vitest'
import { lockedChartOf, lockFilePath } from '../../../../src/pipeline/helmfile/lock-file.ts'
import { selectReleases } from '../../../../src/pipeline/helmfile/select.ts'
import { load } from './project.ts'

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
