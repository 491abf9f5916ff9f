import { expect, onTestFinished, test, vi } from 'vitest'
import { HelmSlots } from '../../../../src/clients/helm/slots.ts'

test.each([
  { cores: 1, compute: 2, mayWait: 4 },
  { cores: 8, compute: 9, mayWait: 16 },
  { cores: 96, compute: 97, mayWait: 64 },
])(
  '$cores cores bound the helm processes, and those that only wait hold up no other',
  async ({ cores, compute, mayWait }) => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const slots = new HelmSlots(cores)
    const started = { compute: 0, mayWait: 0 }
    for (const kind of ['mayWait', 'compute']) {
      for (let n = 0; n < 1000; n++) slots[kind](() => new Promise(() => started[kind]++))
    }
    await vi.advanceTimersByTimeAsync(0)
    expect(started).toEqual({ compute, mayWait })
    await vi.advanceTimersByTimeAsync(60_000)
    expect(started).toEqual({ compute, mayWait: 64 })
  },
)
