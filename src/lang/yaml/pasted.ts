import { positionOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'

const PASTED = [
  [/(^|[:-]) *\u00a0/m, 'this line or one next to it holds a no-break space (U+00A0): type a plain space'],
  [/^```/m, 'remove the Markdown fence around the YAML'],
] as const

/** Text pasted from a web page or a chat fails as YAML for reasons that cannot be seen, or that are not YAML's. */
export function namingCauses<T>(parse: () => T): T {
  try {
    return parse()
  } catch (error) {
    throw error instanceof UserError ? namingCause(error) : error
  }
}

/** The reader stumbles a line late, and a map whose only key is spoilt is refused at the line above it. */
export function namingCause(error: UserError): UserError {
  const { origin, message } = error
  if (!origin) return error
  const { line } = positionOf(origin)
  const nearby = origin.file.text
    .split('\n', line + 1)
    .slice(Math.max(line - 2, 0))
    .join('\n')
  const hint = PASTED.find(([sign]) => sign.test(nearby))?.[1]
  return hint ? new UserError(message, { origin, hint, cause: error }) : error
}
