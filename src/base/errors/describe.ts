import { isAbsolute } from 'node:path'
import { relativeInside } from '../paths.ts'
import { writeFault } from './cannot-write.ts'
import { type Origin, positionOf } from './source.ts'
import { withSourceLines } from './source-lines.ts'
import { codeOf, messageOf, UserError } from './user-error.ts'

const MAX_EXCERPT_LENGTH = 2000

/** `file:line`, with the file relative to `cwd` where it lies below it. */
export function describeOrigin(origin: Origin, cwd: string): string {
  return `${displayPath(origin.file.path, cwd)}:${positionOf(origin).line}`
}

export function displayPath(path: string, cwd: string): string {
  return (isAbsolute(path) && relativeInside(cwd, path)) || path
}

/**
 * An error as users see it: its place, an excerpt with a caret, the chain of includes and the hint. `hide` redacts the
 * message, the only part that can quote more than the user's own files.
 */
export function describeError(error: unknown, cwd: string, hide = (message: string): string => message): string {
  if (error instanceof AggregateError) return error.errors.map((one) => describeError(one, cwd, hide)).join('\n\n')
  if (!(error instanceof UserError)) return describeUnexpected(error)
  const { origin } = error
  const message = hide(error.message)
  const lines = origin ? [`${describeOrigin(origin, cwd)}: ${message}`, ...excerpt(origin)] : [message]
  for (const frame of error.chain) {
    lines.push(`  ${frame.label}${frame.origin ? ` ${describeOrigin(frame.origin, cwd)}` : ''}`)
  }
  if (error.hint) lines.push(`  hint: ${error.hint}`)
  return lines.join('\n')
}

function excerpt(origin: Origin): string[] {
  if (origin.file.secret) return []
  const { line, column, lineText } = positionOf(origin)
  // Show none of a long line: cutting it could leave half a secret, which the redactor would not recognise.
  if (lineText.length > MAX_EXCERPT_LENGTH) return [`  at column ${column} of a line that is too long to show`]
  const gutter = ' '.repeat(String(line).length)
  const indent = lineText.slice(0, column - 1).replace(/[^\t]/g, ' ')
  return [`  ${line} | ${lineText}`, `  ${gutter} | ${indent}^`]
}

function describeUnexpected(error: unknown): string {
  const fault = writeFault(error)
  if (fault) return `cannot write a file: ${fault} (${messageOf(error)})`
  // A missing file or a refused permission says enough by itself.
  if (/^E[A-Z]+$/.test(codeOf(error) ?? '')) return messageOf(error)
  const detail = error instanceof Error && error.stack ? withSourceLines(error.stack) : messageOf(error)
  return `hf hit a bug; please report it.\n${detail}`
}
