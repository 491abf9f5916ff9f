import { expect, test } from 'vitest'
import { formatDuration, parseDuration } from '../../../../src/lang/go/duration.ts'
import { parseConstraint } from '../../../../src/lang/go/semver/constraint.ts'
import { parseVersion } from '../../../../src/lang/go/semver/version.ts'
import { parseJson, toJson } from '../../../../src/lang/values/json.ts'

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

test.each([
  ['90m', '1h30m0s'],
  ['-1.5s', '-1.5s'],
  ['1500us', '1.5ms'],
  ['0', '0s'],
])('the duration %s prints as %s', (text, printed) => {
  expect(formatDuration(parseDuration(text))).toBe(printed)
})

test.each(['', '5', '1d', 's', '3000000h'])('%j is no duration', (text) => {
  expect(parseDuration(text)).toBeUndefined()
})

test('JSON keeps the order of numeric keys and long integers on request', () => {
  const text = '{"b":"<","2":9007199254740993,"1":1.5}'
  expect(toJson(parseJson(text, { integers: true }), { keepOrder: true, escapeHtml: false })).toBe(text)
  expect(toJson(parseJson(text))).toBe('{"1":1.5,"2":9007199254740992,"b":"\\u003c"}')
})

test('a JSON error does not quote the text', () => {
  expect(() => parseJson('hunter2')).toThrow(/^the text is not valid JSON$/)
})
