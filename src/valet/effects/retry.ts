import { UserError } from '../../base/errors/user-error.ts'
import { pause, retry, TryAgain } from '../../base/retry.ts'

export interface Retries {
  readonly attempts: number
  readonly delayMs: number
  readonly signal: AbortSignal
}

/** Tries again after a `UserError`, and throws the last. */
export function retryUserErrors<T>({ attempts, delayMs, signal }: Retries, work: () => Promise<T>): Promise<T> {
  return retry<T>(async (failures) => {
    try {
      return await work()
    } catch (error) {
      signal.throwIfAborted()
      if (failures + 1 >= attempts || !(error instanceof UserError)) throw error
      return new TryAgain(delayMs)
    }
  }, signal)
}

export interface Polling {
  readonly limitMs: number
  readonly intervalMs: number
  readonly signal: AbortSignal
}

/** Asks at once and after each interval, the last time when the limit is reached. False if it never held. */
export async function poll({ limitMs, intervalMs, signal }: Polling, holds: () => Promise<boolean>): Promise<boolean> {
  const end = Date.now() + limitMs
  while (!(await holds())) {
    if (Date.now() >= end) return false
    await pause(Math.min(intervalMs, end - Date.now()), signal)
  }
  return true
}
