import { setMaxListeners } from 'node:events'
import { resolve } from 'node:path'
import { describeOrigin } from '../base/errors/describe.ts'
import { type Origin, positionOf } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import type { Log } from '../base/system/runtime.ts'
import type { Session, SessionOptions } from '../commands/session.ts'
import { unwrapFailure } from '../pipeline/deploy/result.ts'
import { Redactor } from '../secrets/redact/redactor.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { CallOptions, LogLevel } from './call-options.ts'
import { HfError } from './error.ts'
import { plainOutcome } from './plain-results.ts'
import type { Outcome } from './project-types.ts'

/** One call of the library is one run. Nothing of it is left when it ends. */
export async function inSession<T>(
  given: CallOptions,
  work: (session: Session) => Promise<T>,
  load: SessionOptions = {},
): Promise<T> {
  const { openSession } = await import('../commands/session.ts')
  const { kubeconfig, kubeContext, helmBinary, secretEnv, env = process.env, log = () => {} } = given
  const cwd = resolve(given.cwd ?? '.')
  const redactor = new Redactor()
  // A signal of our own may have any number of listeners.
  const signal = AbortSignal.any(given.signal ? [given.signal] : [])
  setMaxListeners(0, signal)
  const write = (text: string): void => log(text.trimEnd(), 'info')
  let session: Session | undefined
  try {
    signal.throwIfAborted()
    session = openSession(
      { ...load, kubeconfig: kubeconfig && resolve(cwd, kubeconfig), kubeContext, helmBinary, secretEnv },
      {
        cwd,
        env,
        signal,
        redactor,
        write,
        log: logTo(log, cwd),
        color: false,
        isTerminal: false,
        audience: 'shared',
      },
    )
    return await work(session)
  } catch (thrown) {
    signal.throwIfAborted()
    const { error, result } = unwrapFailure(thrown)
    const { withChoices } = await import('../commands/shared/choices.ts')
    const words = { file: 'the option file', environment: 'the option environment' }
    throw publicError(session ? await withChoices({ error, result }, session, words) : error, {
      cwd,
      redactor,
      outcome: result.outcome && plainOutcome(result.outcome),
    })
  } finally {
    await session?.close()
  }
}

/** For the functions that need no run. */
export function withPublicErrors<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw publicError(error, { cwd: process.cwd(), redactor: new Redactor(), outcome: undefined })
  }
}

/** It has no `cause`, which a test runner would print with the secrets in it. */
function publicError(
  error: unknown,
  { cwd, redactor, outcome }: { cwd: string; redactor: Redactor; outcome: Outcome | undefined },
): unknown {
  const first = error instanceof AggregateError ? error.errors[0] : error
  if (!(first instanceof UserError)) return error
  const { origin } = first
  const place = origin && { file: origin.file.path, line: positionOf(origin).line }
  return new HfError(describeSafely(error, cwd, redactor), { ...place, outcome })
}

function logTo(log: NonNullable<CallOptions['log']>, cwd: string): Log {
  const at = (level: LogLevel) => (message: string, origin?: Origin) =>
    log(origin ? `${describeOrigin(origin, cwd)}: ${message}` : message, level)
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error'), live() {} }
}
