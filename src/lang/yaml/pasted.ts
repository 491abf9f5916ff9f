import { positionOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'

const PASTED = [
  [/(^|[:-]) *\u00a0/m, 'this line or one next to it holds a no-break space (U+00A0): type a plain space'],
  [/^```/m, 'remove the Markdown fence around the YAML'],
] as const

/** Runs `parse`, and adds a hint if it fails near something pasted from a web page, such as a no-break space. */
export function namingCauses<T>(parse: () => T): T {
  try {
    return parse()
  } catch (error) {
    throw error instanceof UserError ? namingCause(error) : error
  }
}

/** Looks one line up and down as well: the reader may notice the fault a line late, or report it at the parent key. */
export function namingCause(error: UserError): UserError {
  const { origin, message } = error
  if (!origin) return error
  const { line } = positionOf(origin)
  const nearby = origin.file.text
    .split('\n', line + 1)
    .slice(Math.max(line - 2, 0))
    .join('\n')
  const hint = PASTED.find(([pattern]) => pattern.test(nearby))?.[1]
  return hint ? new UserError(message, { origin, hint, cause: error }) : error
}
