import { relative } from 'node:path'
import { expect, test } from 'vitest'
import { expandGlob, globMatcher } from '../../../../src/pipeline/helmfile/glob.ts'
import { makeProject } from '../../../rig/project.ts'

const names = [
  '.hidden.yaml',
  'B.yaml',
  'a.yaml',
  'a1.yaml',
  '{a,b}.yaml',
  'x/y/deep.yaml',
  'x/one.yaml',
  'x-y/two.yaml',
]

test.each([
  ['*.yaml', ['.hidden.yaml', 'B.yaml', 'a.yaml', 'a1.yaml', '{a,b}.yaml']],
  ['?.yaml', ['B.yaml', 'a.yaml']],
  ['[a-c]*', ['a.yaml', 'a1.yaml']],
  ['[^a].yaml', ['B.yaml']],
  ['{a,b}.y*', ['{a,b}.yaml']],
  ['**/*.yaml', ['x-y/two.yaml', 'x/one.yaml']],
  ['x/*/../one.yaml', ['x/one.yaml']],
  ['a.yaml/*', []],
  ['gone.yaml', []],
  ['*a*1*.y*l', ['a1.yaml']],
  ['*a*a*a*', []],
])("%s follows Go's rules, in a folder whose own name looks like a pattern", (pattern, expected) => {
  const folder = `${makeProject(Object.fromEntries(names.map((name) => [`[p]/${name}`, ''])))}/[p]`
  expect(expandGlob(folder, pattern).map((path) => relative(folder, path).replaceAll('\\', '/'))).toEqual(expected)
})

test('many stars on a name that almost fits come to an end', () => {
  const matcher = globMatcher(`${'*a'.repeat(20)}*b`, 'the pattern')
  expect(matcher.test('a'.repeat(200))).toBe(false)
  expect(matcher.test(`${'a'.repeat(200)}b`)).toBe(true)
})
