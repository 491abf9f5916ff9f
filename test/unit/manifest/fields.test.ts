import { expect, test } from 'vitest'
import { fieldChanges } from '../../../src/manifest/fields.ts'
import { parseManifest, splitManifest } from '../../../src/manifest/parse.ts'

const paths = (before, after) => fieldChanges(before, after).map(({ path }) => path)
const [a, b] = [
  { name: 'A', value: '1' },
  { name: 'B', value: '2' },
]

test('a named item keeps its path when another is put before it', () => {
  expect(paths({ env: [b] }, { env: [a, { ...b, value: '3' }] })).toEqual(['.env[B].value', '.env[A]'])
})

test('items that only change places are a change, since order matters to init containers', () => {
  expect(paths({ env: [a, b] }, { env: [b, a] })).toEqual(['.env'])
})

test('a number and its text differ, and a key with dots is quoted', () => {
  expect(paths({ 'a.b/c': 1 }, { 'a.b/c': '1' })).toEqual(['["a.b/c"]'])
})

test('a manifest gives the items of a List, and skips what has no kind or name', () => {
  const text =
    '# only a comment\n---\nkind: A\n---\nkind: List\nitems: [{kind: B, metadata: {name: b, annotations: {helm.sh/hook: "pre-install, Test"}}}]'
  expect(parseManifest(text)).toMatchObject([{ kind: 'B', name: 'b', hooks: ['pre-install', 'test'] }])
})

test('integers too large for a float still differ', () => {
  const body = (number) => parseManifest(`{kind: A, metadata: {name: a}, size: ${number}}`)[0].body
  expect(paths(body('9007199254740992'), body('9007199254740993'))).toEqual(['.size'])
})

test('a template that leaves only comments and blank lines is no document, however many', () => {
  expect(splitManifest(`# Source: a.yaml\n${'  \n'.repeat(500_000)}# end\n---\n  a: 1\n`)).toEqual(['  a: 1\n'])
})
