import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readShardResults } from '../../../../src/action/shard-results.ts'
import { loadProject } from '../../../../src/pipeline/helmfile/load.ts'
import { matrixOf, shardsOf } from '../../../../src/pipeline/plan/shards.ts'
import { selectionsOf, targetsOf } from '../../../../src/pipeline/release/selection.ts'
import { Shard } from '../../../../src/pipeline/release/shard.ts'
import { makeProject } from '../../../rig/project.ts'
import { recordingLog } from '../../../rig/runtime.ts'
import { hostFor } from '../helmfile/project.ts'

const helmfile = (...releases) => `releases:\n${releases.map((keys) => `  - {chart: ./web, name: ${keys}}\n`).join('')}`

/** Every release is upgraded unless `actions` says otherwise. Gives the names in each shard. */
async function split(files, { most = 256, actions = {}, pruned = [] } = {}) {
  const project = await loadProject({}, hostFor(typeof files === 'string' ? { 'helmfile.yaml': files } : files))
  const selections = selectionsOf(project, {}, recordingLog())
  const releases = [
    ...targetsOf(selections).map(({ release }) => ({
      ...release,
      action: actions[release.name] ?? 'upgrade',
      changes: [],
    })),
    ...pruned.map((name) => ({ name, namespace: 'web', action: 'uninstall', changes: [] })),
  ]
  return shardsOf({ environment: 'default', releases }, selections, most).map(({ shard }) =>
    releases
      .flatMap((release) => (new Shard(shard).has(release) ? release.name : []))
      .sort()
      .join(' '),
  )
}

test('a need keeps releases together, also by way of an unchanged one', async () => {
  const text = helmfile('a', 'b, needs: [a]', 'c, needs: [b]', 'base', 'x, needs: [base]', 'y, needs: [base]')
  expect(await split(text, { actions: { b: 'none', base: 'none' } })).toEqual(['a c', 'x', 'y'])
})

test('changes in two helmfiles stay in one shard, and those in one alone are split', async () => {
  const files = { 'helmfile.yaml': `helmfiles: [first.yaml]\n${helmfile('b', 'c')}`, 'first.yaml': helmfile('a') }
  expect(await split(files)).toEqual(['a b c'])
  expect(await split(files, { actions: { a: 'none' } })).toEqual(['b', 'c'])
})

test('what is pruned stays with what is installed, which may be the same thing under a new name', async () => {
  const options = { actions: { renamed: 'install' }, pruned: ['old', 'older'] }
  expect(await split(helmfile('renamed', 'other'), options)).toEqual(['old older renamed', 'other'])
})

test('shards are balanced and no more than asked for', async () => {
  const text = helmfile('a', 'b, needs: [a]', 'c, needs: [a]', 'd', 'e', 'f', 'g')
  expect(await split(text, { most: 2 })).toEqual(['a b c g', 'd e f'])
  const many = await split(helmfile(...Array.from({ length: 300 }, (_, index) => `r${index}`)))
  expect([many.length, new Set(many.map((names) => names.split(' ').length))]).toEqual([256, new Set([2, 1])])
})

test('each job has a name that an artifact can have', () => {
  const { include } = matrixOf(['eu/west', 'eu/west', 'us'].map((environment) => ({ environment, shard: '' })))
  expect(include.map(({ name }) => name)).toEqual(['eu_west-1', 'eu_west-2', 'us-1'])
})

test('a shard of version 1 knows its releases and its environment', () => {
  const shop = { namespace: 'web', name: 'shop' }
  const shard = new Shard('v1-80be2eb0-6b66b278f15f-06978450d1b6')
  expect([
    shard.has(shop),
    shard.has({ ...shop, namespace: 'other' }),
    shard.removes({ ...shop, name: 'old' }),
  ]).toEqual([true, false, true])
  expect(() => shard.check('staging', [shop])).toThrow('not of the environment "staging"')
  expect(() => new Shard('')).toThrow('the shard is empty')
})

test('a result file of version 1 opens, and one that is damaged or of another commit is left out', () => {
  const sample =
    '{"version":1,"kind":"deploy","commit":"abc","shard":"v1-0-0-","result":{"environment":"production","exitCode":0}}'
  const folder = makeProject({ 'one/hf-deploy-01.json': sample, 'hf-deploy-02.json': sample.replace('abc', 'def') })
  writeFileSync(join(folder, 'hf-deploy-03.json'), sample.slice(0, 40))
  const log = recordingLog()
  expect(readShardResults(folder, { event: { commit: 'abc' }, runtime: { log } })).toEqual([JSON.parse(sample)])
  expect(log.entries).toHaveLength(2)
})
