import { UserError } from '../base/errors/user-error.ts'
import type { Redactor } from '../secrets/redact/redactor.ts'
import type { Placed } from './walk.ts'

const MAX_CHARACTERS = 16_000

/** The error of a step that ran: it names the step, and then says what happened. */
export function stepFailure(error: unknown, { step, scope, action }: Placed, redactor: Redactor): unknown {
  if (!(error instanceof UserError)) return inPlace(error, { step, scope })
  const headline = `${step.title} failed${action ? `: ${action.description}` : ''}`
  // Redact before shortening, since a secret that is cut in two would not be recognised.
  const message = `${headline}\n${shortened(redactor.redactProgramOutput(error.message))}`
  return relocated(error, message, { step, scope })
}

/** Adds the step's location to an error, and the chain of runbooks that led to it. */
export function inPlace(error: unknown, placed: Pick<Placed, 'step' | 'scope'>): unknown {
  if (error instanceof AggregateError) return new AggregateError(error.errors.map((one) => inPlace(one, placed)))
  return error instanceof UserError ? relocated(error, error.message, placed) : error
}

function relocated(cause: UserError, message: string, { step, scope }: Pick<Placed, 'step' | 'scope'>): UserError {
  const error = new UserError(message, { origin: cause.origin ?? step.origin, hint: cause.hint, cause })
  const isElsewhere = cause.origin && cause.origin.file !== step.origin.file
  const own = isElsewhere ? [{ label: `in ${step.title} at`, origin: step.origin }] : []
  error.chain.push(...cause.chain, ...own, ...scope.trail)
  return error
}

/** The start says what failed, and the end of a program's output says why. */
function shortened(text: string): string {
  if (text.length <= MAX_CHARACTERS) return text
  const [start, end] = [text.slice(0, MAX_CHARACTERS / 8), text.slice((-MAX_CHARACTERS * 7) / 8)]
  return `${start}\n[${text.length - MAX_CHARACTERS} characters are left out]\n${end}`
}
