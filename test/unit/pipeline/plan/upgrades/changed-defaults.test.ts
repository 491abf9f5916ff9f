import { expect, test } from 'vitest'
import { fromPlain } from '../../../../../src/lang/values/plain.ts'
import type { ValueMap } from '../../../../../src/lang/values/value.ts'
import { changedDefaults } from '../../../../../src/pipeline/plan/upgrades/changed-defaults.ts'

const side = (defaults, manifest: string) => ({
  defaults: fromPlain(defaults) as ValueMap,
  values: new Map(),
  manifest,
})

/** Any old default would change the manifest. */
async function found(old, head) {
  let renders = 0
  const { reaching, undecided } = await changedDefaults(old, head, async () => renders++ < 0)
  return { reaching: reaching.map(({ path }) => path.join('.')), undecided, renders }
}

test('a repository that gives its registry to another key is no change, but another image is', async () => {
  const old = side({ repository: 'r.test/shop/web' }, 'v1 r.test/shop/web:1')
  const split = { registry: 'r.test', repository: 'shop/web' }
  expect(await found(old, side(split, 'v2 r.test/shop/web:1'))).toEqual({ reaching: [], undecided: 0, renders: 0 })
  expect(await found(old, side(split, 'v2 q.test/shop/web:1'))).toMatchObject({ reaching: ['repository'] })
})

test('one edit to many components costs one render, and hides no other default', async () => {
  const defaults = (on: boolean) => ({ strict: on, ...Object.fromEntries([...'abcdefg'].map((key) => [key, { on }])) })
  expect(await found(side(defaults(false), 'soft'), side(defaults(true), 'hard'))).toEqual({
    reaching: ['strict'],
    undecided: 7,
    renders: 2,
  })
})
