import fc from 'fast-check'
import { expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { foldAssignments } from '../../../../src/pipeline/release/fold-assignments.ts'

const fold = (name: string, value: string, flag = '--set') =>
  foldAssignments(new Map([['kept', 'yes']]), [{ flag, name, value, secret: true, origin: undefined }])

const glued = (...pieces: string[]) => fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(''))

test('any --set gives values that keep the others, or a clear error', () => {
  const name = glued(...'a.[]\\ é', '[0]', '[2]', '[99999]', '__proto__')
  const value = glued(...'{},\\-+01 \n', 'true', 'NULL', '9223372036854775808')
  const property = fc.property(name, value, fc.constantFrom('--set', '--set-string'), (...assignment) => {
    try {
      expect(fold(...assignment).get('kept')).toBe('yes')
    } catch (error) {
      if (!(error instanceof UserError)) throw error
    }
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test.each(['', '.', '[0]', '[0].a'])('the name %j, which starts with no key, does not replace all values', (name) => {
  expect(() => fold(name, 'x')).toThrow('must start with a key')
})
