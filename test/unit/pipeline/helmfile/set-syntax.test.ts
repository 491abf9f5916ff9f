import { expect, test } from 'vitest'
import { toPlain } from '../../../../src/lang/values/plain.ts'
import { commandLineAssignments, layersOf } from '../../../../src/pipeline/helmfile/explain.ts'

const explained = (text) =>
  layersOf([], { documents: [], assignments: commandLineAssignments([text]) }).map(({ values }) => toPlain(values))

// The expected values are what Helm gives.
test.each([
  ['a={}', [{ a: [''] }]],
  ['a={x,,1,}', [{ a: ['x', '', 1, ''] }]],
  ['a={x\\,y},b\\.c=1\\,2,', [{ a: ['x,y'] }, { 'b.c': '1,2' }]],
])('explain reads --set %s as Helm does', (text, expected) => {
  expect(explained(text)).toEqual(expected)
})

test.each(['tulip', 'a=1,tulip', 'a={tulip'])('--set %s is refused without being quoted', (text) => {
  expect(() => explained(text)).toThrow(/^--set: it is not path=value, with commas between several$/)
})
