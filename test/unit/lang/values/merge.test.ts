import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { deepCopy, deepEqual } from '../../../../src/lang/values/copy.ts'
import { mergeIndexed, mergePlain, mergeSparse } from '../../../../src/lang/values/merge.ts'
import { originOf } from '../../../../src/lang/values/origins.ts'
import { toPlain } from '../../../../src/lang/values/plain.ts'
import { parseYaml } from '../../../../src/lang/yaml/parse.ts'
import { source } from '../template/rendering.ts'
import { valueMaps } from './arbitrary.ts'

const yaml = (text, path) => parseYaml(source(text, path), 'v3')
const merges = { mergePlain, mergeSparse, mergeIndexed }

test.each([
  ['a: 1', 'a: null', null, 1, 1],
  ['b: 1', 'a: null', null, null, null],
  ['a: true', 'a: false', false, false, false],
  ['a: {x: 1}', 'a: {}', { x: 1 }, { x: 1 }, { x: 1 }],
  ['a: [1, 2]', 'a: [3]', [3], [3], [3, 2]],
  ['a: [1, 2]', 'a: [null, 3, null]', [null, 3, null], [1, 3, null], [1, 3, null]],
  ['a: [{x: 1}]', 'a: [{y: 2}]', [{ y: 2 }], [{ y: 2 }], [{ x: 1, y: 2 }]],
  ['a: [[1, 2]]', 'a: [[3]]', [[3]], [[3]], [[3]]],
])('%s under %s', (lower, upper, ...expected) => {
  expect(Object.values(merges).map((merge) => toPlain(merge(yaml(lower), yaml(upper))).a)).toEqual(expected)
})

test('each merged entry points at the file that won', () => {
  const merged = mergeSparse(
    yaml('m: {a: 1, b: 1, c: 1, l: [1, 1]}', 'low'),
    yaml('m: {b: 2, c: null, l: [null, 2]}', 'up'),
  ).get('m')
  expect(['a', 'b', 'c'].map((key) => originOf(merged, key).file.path)).toEqual(['low', 'up', 'low'])
  expect([0, 1].map((index) => originOf(merged.get('l'), index).file.path)).toEqual(['low', 'up'])
})

function containersOf(value) {
  return value instanceof Map || Array.isArray(value) ? [value, ...[...value.values()].flatMap(containersOf)] : []
}

describe.each(Object.entries(merges))('%s', (_, merge) => {
  const maps = valueMaps(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(null, false, '', 'x', 1n, 1.5))
  const holds = (check) => fc.assert(fc.property(maps, maps, check), { seed: 1, numRuns: 300 })

  test('leaves its inputs alone and shares nothing with them', () => {
    holds((lower, upper) => {
      const before = deepCopy([lower, upper])
      const inputs = new Set(containersOf([lower, upper]))
      expect(containersOf(merge(lower, upper)).filter((one) => inputs.has(one))).toEqual([])
      expect([lower, upper]).toEqual(before)
    })
  })

  test('changes nothing with an empty map, or when a layer is applied again', () => {
    holds((lower, upper) => {
      expect([merge(lower, new Map()), merge(new Map(), lower)]).toEqual([lower, lower])
      expect(deepEqual(merge(merge(lower, upper), upper), merge(lower, upper))).toBe(true)
    })
  })
})
