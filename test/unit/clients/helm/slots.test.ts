import { availableParallelism } from 'node:os'
import { expect, onTestFinished, test, vi } from 'vitest'
import { HelmSlots } from '../../../../src/clients/helm/slots.ts'

test('helm processes are bounded by the cores, and those that only wait hold up no other', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const slots = new HelmSlots()
  const started = { compute: 0, mayWait: 0 }
  for (const kind of ['mayWait', 'compute']) {
    for (let n = 0; n < 1000; n++) slots[kind](() => new Promise(() => started[kind]++))
  }
  await vi.advanceTimersByTimeAsync(0)
  const cores = availableParallelism()
  expect(started).toEqual({ compute: cores + 1, mayWait: Math.min(64, Math.max(4, 2 * cores)) })
  await vi.advanceTimersByTimeAsync(60_000)
  expect(started).toEqual({ compute: cores + 1, mayWait: 64 })
})
