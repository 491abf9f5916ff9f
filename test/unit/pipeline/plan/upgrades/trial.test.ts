import { expect, test } from 'vitest'
import { sortByEffect } from '../../../../../src/pipeline/plan/upgrades/trial.ts'

test.each([
  ['no edit matters', '', 9, 'abcd', '', ['abcd']],
  ['one matters', 'd', 9, 'abc', 'd', ['abcd', 'ab', 'c']],
  ['two matter', 'ac', 9, 'bd', 'ac', ['abcd', 'ab', 'a', 'b', 'cd', 'c', 'd']],
  ['the renders run out', 'ac', 3, '', 'a', ['abcd', 'ab', 'a']],
])('%s', async (_, mattering, most, without, withEffect, expected) => {
  const renders: string[] = []
  const isSameWith = async (some: readonly string[]): Promise<boolean> => {
    renders.push(some.join(''))
    return !some.some((edit) => mattering.includes(edit))
  }
  const sorted = await sortByEffect([...'abcd'], isSameWith, most)
  expect(sorted).toEqual({ without: [...without], withEffect: [...withEffect] })
  expect(renders).toEqual(expected)
})
