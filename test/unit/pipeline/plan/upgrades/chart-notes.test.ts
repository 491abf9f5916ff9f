import { expect, test } from 'vitest'
import { needsNewerKubernetes, notesBetween } from '../../../../../src/pipeline/plan/upgrades/chart-notes.ts'

test('notes are those after the old version and up to the new, in each form that charts write', () => {
  const listed = Object.entries({
    '1.0.0': '- old',
    '1.1.0': '- kind: fixed\n  description: a leak',
    '1.1.1': '- kind: fixed\n  description: a leak',
    '1.2.0-rc.1': '- early',
    '1.2.0': '- not: [yaml',
    '3.0.0': '- later',
  }).map(([version, changes]) => ({ version, changes }))
  expect(notesBetween('1.0.0', { version: '2.0.0', changes: '- "one"\n- two\n' }, listed)).toEqual([
    { version: '2.0.0', changes: ['one', 'two'] },
    { version: '1.2.0', changes: ['not: [yaml'] },
    { version: '1.1.0', changes: ['fixed: a leak'] },
  ])
  expect(notesBetween('3.0.0', { version: '2.0.0', changes: '- one' }, listed)).toEqual([])
})

test.each([
  ['', '>=1.25.0-0', true],
  ['^1.8.0-0', '>=1.25.3', true],
  ['>=1.25.0', '>= 1.25.0-0', false],
  ['>=1.25.0', '', false],
])('from %j to %j', (before, after, expected) => {
  expect(needsNewerKubernetes(before, after)).toBe(expected)
})
