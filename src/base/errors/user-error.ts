import type { Origin } from './source.ts'

/** One step on the way to an error, such as "included from" a line of a parent helmfile. */
export interface Frame {
  readonly label: string
  readonly origin?: Origin | undefined
}

export interface UserErrorDetails {
  readonly origin?: Origin | undefined
  /** What to do about it. */
  readonly hint?: string | undefined
  readonly exitCode?: number | undefined
  readonly cause?: unknown
}

export const ExitCode = { ok: 0, failed: 1, changed: 2, usage: 3, noMatch: 3 } as const

/** A failure that the user can act on. It is shown without a stack trace; any other error is a bug of ours. */
export class UserError extends Error {
  readonly origin: Origin | undefined
  readonly hint: string | undefined
  readonly exitCode: number
  /** Innermost first. */
  readonly chain: Frame[] = []

  constructor(message: string, details: UserErrorDetails = {}) {
    super(message, { cause: details.cause })
    this.name = 'UserError'
    this.origin = details.origin
    this.hint = details.hint
    this.exitCode = details.exitCode ?? ExitCode.failed
  }
}

/** Adds a frame to a user's error and returns it, for `throw within(error, …)`. Other errors pass unchanged. */
export function within(error: unknown, label: string, origin?: Origin): unknown {
  if (error instanceof UserError) error.chain.push({ label, origin })
  return error
}

/** Gives a user's error that has no place yet this one, for `throw placed(error, …)`. Others pass unchanged. */
export function placed(error: unknown, origin: () => Origin | undefined, prefix = ''): unknown {
  if (!(error instanceof UserError) || error.origin) return error
  const { hint, exitCode, cause } = error
  const located = new UserError(prefix + error.message, { origin: origin(), hint, exitCode, cause })
  located.chain.push(...error.chain)
  return located
}

/** Does `work` on something that the user wrote at `origin`, so that a failure points there. */
export function placing<T>(origin: Origin | undefined, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw placed(error, () => origin)
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined
}
