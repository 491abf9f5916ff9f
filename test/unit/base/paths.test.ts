import { expect, test } from 'vitest'
import { isInside, leavesFolder, relativeInside } from '../../../src/base/paths.ts'

test.each([
  ['/repo/a/b', 'a/b'],
  ['/repo', ''],
  ['/repo/..data/a', '..data/a'],
  ['/repo/a/../../other', undefined],
  ['/repository', undefined],
  ['/', undefined],
])('%s as seen from /repo is %j', (path, expected) => {
  expect([relativeInside('/repo', path), isInside('/repo/', path)]).toEqual([expected, expected !== undefined])
})

test('a relative path leaves its folder only by a whole step of ..', () => {
  expect(['a/../b', '..data', 'a/../..', '../a', '/a'].filter(leavesFolder)).toEqual(['a/../..', '../a', '/a'])
})
