import { UserError } from './user-error.ts'

/** For a `catch` around work that only refines the masking, which errs towards hiding without it. */
export function ignoreUserError(error: unknown): undefined {
  if (error instanceof UserError) return undefined
  throw error
}
