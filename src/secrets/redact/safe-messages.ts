import { describeError } from '../../base/errors/describe.ts'
import type { Log } from '../../base/system/runtime.ts'
import type { Redactor } from './redactor.ts'

/** Any error's message may quote a value or another program. Its file positions and its hint are hf's own words. */
export function describeSafely(error: unknown, cwd: string, redactor: Redactor): string {
  return redactor.redactMessage(describeError(error, cwd, (message) => redactor.redactProgramOutput(message)))
}

/** The log of a run. What another program said has to pass `redactProgramOutput` first, except under `debug`. */
export function redactedLog(log: Log, redactor: Redactor): Log {
  return {
    ...filteredLog(log, (message) => redactor.redactMessage(message)),
    debug: (message) => log.debug(redactor.redactProgramOutput(message)),
  }
}

/** For a part of the run whose every message may quote another program. */
export function quotingLog(log: Log, redactor: Redactor): Log {
  return filteredLog(log, (message) => redactor.redactProgramOutput(message))
}

function filteredLog(log: Log, filter: (message: string) => string): Log {
  return {
    debug: (message) => log.debug(filter(message)),
    info: (message) => log.info(filter(message)),
    warn: (message, origin) => log.warn(filter(message), origin),
    error: (message, origin) => log.error(filter(message), origin),
    live: (lines) => log.live(lines.map(filter)),
  }
}
