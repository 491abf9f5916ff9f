import { expect, test } from 'vitest'
import { list } from '../../../src/commands/list.ts'
import { hostFor, releasesNamed } from '../pipeline/helmfile/project.ts'
import { run } from './run.ts'

test('list aligns its columns with tabs, and prints nothing when nothing may match', async () => {
  const host = hostFor({ 'helmfile.yaml': releasesNamed('longer', 'a') })
  const lines = (await run(host, {}, (session) => list({}, session))).split('\n')
  expect(lines.map((line) => line.split('\t')[0])).toEqual(['NAME  ', 'a     ', 'longer', ''])
  expect(await run(host, { selectors: ['a=b'], allowNoMatchingRelease: true }, (session) => list({}, session))).toBe('')
})

test('list keeps the form of 0.x for a project of that dialect', async () => {
  const host = hostFor({
    'helmfile.yaml': 'repositories: [{name: r}]\ncharts: [{name: b, chart: r/c, version: ^1}, {name: a, chart: c}]\n',
    'helmfile.lock': 'dependencies: [{name: c, version: 1.2.0}]\n',
  })
  expect(JSON.parse(await run(host, {}, (session) => list({ output: 'json' }, session)))).toMatchObject([
    { name: 'b', labels: '', version: '^1' },
    { name: 'a', labels: '', version: '' },
  ])
})
