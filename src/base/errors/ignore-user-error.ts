import { UserError } from './user-error.ts'

/**
 * For `.catch()` on optional work, such as refining the masking: a `UserError` gives undefined, and a bug is thrown.
 */
export function ignoreUserError(error: unknown): undefined {
  if (error instanceof UserError) return undefined
  throw error
}
