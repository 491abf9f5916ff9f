import { randomUUID } from 'node:crypto'
import * as core from '@actions/core'
import { displayPath } from '../base/errors/describe.ts'
import { type Origin, positionOf } from '../base/errors/source.ts'
import type { Log } from '../base/system/runtime.ts'

/** The runner cuts an annotation off here, also in the log. */
const MAX_ANNOTATION_LENGTH = 4096

/** Writes to the job's log so that the runner takes nothing in the text for a command. */
export function writeInert(text: string): void {
  const lines = text.endsWith('\n') ? text : `${text}\n`
  // The runner obeys `##[command]` anywhere in a line, so indenting would not be enough.
  if (!/::|##\[/.test(lines)) return void process.stdout.write(lines)
  const token = randomUUID()
  process.stdout.write(`::stop-commands::${token}\n${lines}::${token}::\n`)
}

/** Warnings and errors become annotations, on their line where they have one. */
export function runnerLog(workspace: string, showsDebug: boolean): Log {
  const place = (origin: Origin | undefined): core.AnnotationProperties => {
    if (!origin) return {}
    const { line, column } = positionOf(origin)
    return {
      file: displayPath(origin.file.path, workspace).replaceAll('\\', '/'),
      startLine: line,
      startColumn: column,
    }
  }
  const annotated =
    (annotate: typeof core.error): Log['error'] =>
    (message, origin) => {
      if (message.length <= MAX_ANNOTATION_LENGTH) return annotate(message, place(origin))
      writeInert(message)
      annotate(`${startOf(message)}\n(the log has the rest)`, place(origin))
    }
  return {
    debug: (message) => (showsDebug ? writeInert(`debug: ${message}`) : core.debug(message)),
    info: writeInert,
    warn: annotated(core.warning),
    error: annotated(core.error),
    live() {},
  }
}

/**
 * The text is cut at a blank. Cutting inside a secret that only the runner knows would leave a half that it does not
 * mask.
 */
function startOf(message: string): string {
  const start = message.slice(0, MAX_ANNOTATION_LENGTH - 100)
  return start.slice(0, Math.max(start.lastIndexOf(' '), start.lastIndexOf('\n'), 0))
}
