import { expect, test } from 'vitest'
import * as hf from '../../../src/library/index.ts'

test.each([
  [
    { 'a.b': '1', 'a.c': 'true', d: 'null', e: '01', f: '1.5', g: '' },
    { a: { b: 1, c: true }, d: null, e: '01', f: '1.5', g: '' },
  ],
  [{ 'a[1].b': 'x' }, { a: [null, { b: 'x' }] }],
  [{ a: '{x,2,y\\,z}' }, { a: ['x', 2, 'y,z'] }],
  [{ a: '1,b=c=d' }, { a: 1, b: 'c=d' }],
  [{ 'a\\.b': 'x\\,y' }, { 'a.b': 'x,y' }],
  [{}, {}],
])('the params %j nest as %j', (params, expected) => {
  expect(hf.convertParamsToNestedMap(params)).toEqual(expected)
})

test.each([
  ['a', 'x,y'],
  ['a', '{x'],
  ['a[x]', '1'],
])('the param %s=%s is refused by key and value', (key, value) => {
  expect(() => hf.convertParamsToNestedMap({ [key]: value })).toThrow(`cannot set ${key} to ${value}`)
})

test('YAML and maps convert both ways, and empty gives empty', () => {
  expect(hf.convertYamlStringToNestedMap('b: {c: [1, x]}\na: yes')).toEqual({ a: true, b: { c: [1, 'x'] } })
  expect(hf.convertNestedMapToYaml({ b: { c: [1] }, a: 'yes' })).toBe('a: "yes"\nb:\n  c:\n  - 1\n')
  expect([hf.convertYamlStringToNestedMap(''), hf.convertNestedMapToYaml({}), hf.convertNestedMapToYaml()]).toEqual([
    {},
    '',
    '',
  ])
  for (const bad of ['a: b: c', 'just text']) expect(() => hf.convertYamlStringToNestedMap(bad)).toThrow(bad)
})

test('coalescing merges maps, replaces lists, keeps null and reports a clash', () => {
  const initial = { a: { b: 1, c: 1, d: { e: 1 } }, list: [1, 2], gone: 1 }
  const clashes = []
  const merged = hf.coalesceValuesMap(initial, { a: { b: 2, d: 'flat' }, list: [3], gone: null }, (path) =>
    clashes.push(path),
  )
  expect(merged).toEqual({ a: { b: 2, c: 1, d: 'flat' }, list: [3], gone: null })
  expect([clashes, initial.a.b]).toEqual([['a.d'], 1])
})
