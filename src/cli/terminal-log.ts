import { describeOrigin } from '../base/errors/describe.ts'
import type { Origin } from '../base/errors/source.ts'
import { withoutControls } from '../base/system/controls.ts'
import type { Log } from '../base/system/runtime.ts'
import { LOG_LEVELS } from './command-line/global-flags.ts'

export type LogLevel = (typeof LOG_LEVELS)[number]

export interface TerminalLogOptions {
  readonly level: LogLevel
  readonly color: boolean
  readonly cwd: string
}

const PREFIXES = { debug: ['debug: ', 2], info: ['', 0], warn: ['warning: ', 33], error: ['error: ', 31] } as const

/** Logs to standard error. On a terminal, the progress lines stay below whatever else is logged. */
export function terminalLog(stream: NodeJS.WriteStream, { level, color, cwd }: TerminalLogOptions): Log {
  const shows = (of: LogLevel): boolean => LOG_LEVELS.indexOf(of) >= LOG_LEVELS.indexOf(level)
  let progress: readonly string[] = []
  const redraw = (above: string, lines: readonly string[]): void => {
    const erase = progress.length > 0 ? `\x1b[${progress.length}F\x1b[J` : ''
    progress = lines
    stream.write(`${erase}${above}${lines.map((line) => `${line}\n`).join('')}`)
  }
  const logger =
    (of: LogLevel) =>
    (message: string, origin?: Origin): void => {
      if (!shows(of)) return
      const [prefix, code] = PREFIXES[of]
      const place = origin ? `${describeOrigin(origin, cwd)}: ` : ''
      redraw(
        `${color && prefix ? `\x1b[${code}m${prefix}\x1b[0m` : prefix}${place}${withoutControls(message)}\n`,
        progress,
      )
    }
  return {
    debug: logger('debug'),
    info: logger('info'),
    warn: logger('warn'),
    error: logger('error'),
    live(lines) {
      if (!stream.isTTY || !shows('info')) return
      // A line that wraps, or a block taller than the screen, could not be erased again.
      const fitting = lines.slice(0, (stream.rows || 24) - 2)
      redraw(
        '',
        fitting.map((line) =>
          withoutControls(line)
            .replaceAll('\n', ' ')
            .slice(0, (stream.columns || 80) - 1),
        ),
      )
    },
  }
}
