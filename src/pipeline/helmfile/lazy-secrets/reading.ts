import type { Environment } from '../project.ts'
import type { WrapValues } from '../rendering/wrap-values.ts'
import { closedFilesOf, secretsFilesOf } from './environment.ts'
import { guarded, NeedsDecryption } from './guard.ts'
import { withGuesses } from './guesses.ts'
import { openAll } from './secrets-file.ts'

/**
 * Runs `work`, which must pass all the state values it reads through `wrapValues`. Whenever it reads a secret that is
 * still encrypted, the file is decrypted and `work` starts again, so it must call `current` each time.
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
  // Guessing copies the maps, which reads every value, so open the remaining files first. In a review that cannot fail:
  // a file that cannot be decrypted opens with placeholders.
  if (closed.length > 0) throw new NeedsDecryption(closed.map(({ token }) => token))
  return withGuesses(guessers, work)
}
