import { setTimeout as sleep } from 'node:timers/promises'

/** What an attempt returns in place of a result, to be run again after a wait. */
export class TryAgain {
  readonly waitMs: number

  constructor(waitMs: number) {
    this.waitMs = waitMs
  }
}

/**
 * Runs `attempt` until it gives a result or throws. The policy is the caller's: `attempt` is told how many tries have
 * failed, and decides whether another is worth it and after how long. `signal` ends a wait, with its reason.
 */
export async function retry<T>(attempt: (failures: number) => Promise<T | TryAgain>, signal?: AbortSignal): Promise<T> {
  for (let failures = 0; ; failures++) {
    const result = await attempt(failures)
    if (!(result instanceof TryAgain)) return result
    await pause(result.waitMs, signal)
  }
}

/** An abort rejects with the signal's own reason, where Node's timer would wrap it in an `AbortError`. */
export function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return sleep(Math.max(1, milliseconds), undefined, { signal }).catch(() => signal?.throwIfAborted())
}
