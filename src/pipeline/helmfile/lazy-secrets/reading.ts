import type { Environment } from '../project.ts'
import type { WrapValues } from '../rendering/wrap-values.ts'
import { closedFilesOf, secretsFilesOf } from './environment.ts'
import { guarded, NeedsDecryption } from './guard.ts'
import { withGuesses } from './guesses.ts'
import { openAll } from './secrets-file.ts'

/**
 * Does work that reads state values, all of which it must pass through `lend`. It is stopped and done again whenever
 * it reaches a secret whose file is not open yet, so it must take the `current` environment each time.
 */
export async function readingValues<T>(environment: Environment, work: (wrapValues: WrapValues) => T): Promise<T> {
  for (;;) {
    try {
      return attempt(environment, work)
    } catch (error) {
      const wanted = error instanceof NeedsDecryption ? error.among(secretsFilesOf(environment)) : []
      if (wanted.length === 0) throw error
      await openAll(wanted)
    }
  }
}

function attempt<T>(environment: Environment, work: (wrapValues: WrapValues) => T): T {
  const closed = closedFilesOf(environment)
  const guessers = secretsFilesOf(environment).flatMap(({ guesser }) => guesser ?? [])
  if (guessers.length === 0) return work((values) => guarded(values, closed))
  // Guessing copies the values, which would read them all. A review can open any file, if only with stand-ins.
  if (closed.length > 0) throw new NeedsDecryption(closed.map(({ token }) => token))
  return withGuesses(guessers, work)
}
