import { expect, test } from 'vitest'
import { holderName } from '../../../../../src/pipeline/deploy/locks/holder.ts'

test('a holder is named by its job or its user, and is unique', () => {
  expect(holderName({ CI_JOB_URL: 'https://ci.test/7', USER: 'ci' })).toMatch(/^https:\/\/ci.test\/7 \(\w{8}\)$/)
  expect(holderName({ USER: 'dev' })).toMatch(/^dev@/)
  expect(holderName({})).not.toBe(holderName({}))
})
