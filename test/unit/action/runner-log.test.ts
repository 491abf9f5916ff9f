import { expect, test } from 'vitest'
import { runnerLog } from '../../../src/action/runner-log.ts'
import { printedBy } from './printed.ts'

test('an error that is too long for an annotation is in the log whole, and its annotation ends between words', () => {
  const message = `${'a-long-word '.repeat(500)}the cause`
  const lines = printedBy(() => runnerLog('.', false).error(message)).split(/\r?\n/)
  expect(lines[0]).toBe(message)
  expect(lines[1]).toMatch(/^::error::(a-long-word )+a-long-word%0A\(the log has the rest\)$/)
  expect(lines[1].length).toBeLessThan(4096)
})
