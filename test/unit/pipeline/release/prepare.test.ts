import { expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { aboutRelease } from '../../../../src/pipeline/release/prepare.ts'

test('a failure that many releases share names only one of them', async () => {
  const shared = new UserError('helm is needed')
  for (const id of ['a', 'b', 'c']) {
    await expect(aboutRelease({ release: { id } }, () => Promise.reject(shared))).rejects.toBe(shared)
  }
  expect(shared.chain.map(({ label }) => label)).toEqual(['in release c, declared at'])
})
