import { expect, test } from 'vitest'
import { parseConstraint } from '../../../../../src/lang/go/semver/constraint.ts'
import { parseVersion } from '../../../../../src/lang/go/semver/version.ts'

test.each([
  ['1.2', '1.2.9', true],
  ['~1.2.3', '1.3.0', false],
  ['^0.1.2', '0.2.0', false],
  ['>1.2', '1.2.9', false],
  ['<=1.2', 'v1.2.9', true],
  ['1.0 - 1.4, !=1.2.x', '1.2.5', false],
  ['<1 || >=2', '2.0.0', true],
  ['*', '1.0.0-rc.1', false],
  ['>=1.0.0-0 <2', '1.5.0-rc.1', true],
])('the range %s and the version %s give %s', (range, version, expected) => {
  expect(parseConstraint(range)(parseVersion(version))).toBe(expected)
})

test.each(['', 'latest', '>=', '1.2,', '1.2.3.4'])('%j is no range', (range) => {
  expect(parseConstraint(range)).toBeUndefined()
})
