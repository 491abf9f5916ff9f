import { setMaxListeners } from 'node:events'
import { constants } from 'node:os'
import { UserError } from '../errors/user-error.ts'
import type { Log } from './runtime.ts'

type StopSignal = 'SIGINT' | 'SIGTERM' | 'SIGHUP'

export interface Interruption {
  readonly signal: AbortSignal
  received(): StopSignal | undefined
}

/**
 * For an entry: turns a request to stop into an abort, so that helm can finish its record and locks are given back.
 * The runner sends SIGTERM 7.5 s after SIGINT, so it takes a third signal to stop at once.
 */
export function onInterrupt(log: Log): Interruption {
  const controller = new AbortController()
  setMaxListeners(0, controller.signal)
  const received: StopSignal[] = []
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      if (received.push(name) > 2) process.exit(128 + constants.signals[name])
      log.warn(`${name}: stopping; waiting for the programs that are running`)
      controller.abort(new UserError(`interrupted by ${name}`))
    })
  }
  return { signal: controller.signal, received: () => received[0] }
}
