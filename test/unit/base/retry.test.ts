import { expect, test } from 'vitest'
import { retry, TryAgain } from '../../../src/base/retry.ts'

test('an attempt is told how many have failed, and its result ends the loop', async () => {
  expect(await retry(async (failures) => (failures < 3 ? new TryAgain(0) : failures))).toBe(3)
})

test('an error is not retried', async () => {
  const failing = retry((failures) => Promise.reject(new Error(`after ${failures}`)))
  await expect(failing).rejects.toThrow('after 0')
})

test("an abort ends the wait with the signal's reason", async () => {
  const [controller, reason] = [new AbortController(), new Error('interrupted')]
  const waiting = retry(async () => {
    setImmediate(() => controller.abort(reason))
    return new TryAgain(3_600_000)
  }, controller.signal)
  await expect(waiting).rejects.toBe(reason)
})
