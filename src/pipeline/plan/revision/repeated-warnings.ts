import type { Origin } from '../../../base/errors/source.ts'
import type { Log } from '../../../base/system/runtime.ts'

/** A word that names a file, or text in quotes: the part in which two warnings of one kind differ. */
const SUBJECT = /"[^"\n]*"|[^\s"]*(?:\/|\.\w)[^\s":,;]*/g
const MAX_NAMED = 3

/** A log that holds its warnings back, until `flush` gives one for each kind. */
export function foldingWarnings(log: Log): { readonly log: Log; flush(): void } {
  const kinds = new Map<string, Map<string, Origin | undefined>>()
  const warn = (message: string, origin?: Origin): void => {
    const kind = message.replace(SUBJECT, '')
    const alike = kinds.get(kind) ?? new Map()
    if (!alike.has(message)) alike.set(message, origin)
    kinds.set(kind, alike)
  }
  const flush = (): void => {
    for (const alike of kinds.values()) {
      const [first = '', ...others] = alike.keys()
      for (const other of others) log.debug(other)
      log.warn(others.length > 0 ? `${first} (${likewise(first, others)})` : first, alike.get(first))
    }
    kinds.clear()
  }
  const passedOn: Omit<Log, 'warn'> = {
    debug: (message) => log.debug(message),
    info: (message) => log.info(message),
    error: (message, origin) => log.error(message, origin),
    live: (lines) => log.live(lines),
  }
  return { log: { ...passedOn, warn }, flush }
}

function likewise(first: string, others: readonly string[]): string {
  const known: readonly string[] = first.match(SUBJECT) ?? []
  const subjects = others
    .slice(0, MAX_NAMED)
    .flatMap((one) => one.match(SUBJECT)?.find((word) => !known.includes(word)) ?? [])
  return `and ${others.length} more like it: ${subjects.join(', ')}${others.length > MAX_NAMED ? ', …; --debug lists them' : ''}`
}
