import { expect, test } from 'vitest'
import { formatDuration, parseDuration } from '../../../../src/lang/go/duration.ts'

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
