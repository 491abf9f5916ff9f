import { positionOf, type Source, sourceOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import type { Guesser } from '../../../secrets/sources/sources.ts'
import { type KeyPath, noteGuess, textFor } from './guesses.ts'

type Evaluate = (files: readonly Source[]) => ValueMap
type GuessedType = 'text' | 'true' | 'number' | 'list' | 'map'

const GUESSED_TYPES: readonly GuessedType[] = ['text', 'true', 'number', 'list', 'map']
const TRAVERSAL = /\bhv((?:\.[\p{L}_][\p{L}\p{N}_-]*|\["[^"\\$%]*"\])+)/gu
const MAX_TRIALS = 5000

interface Guess {
  readonly path: KeyPath
  readonly shape: GuessedType
}

/**
 * Evaluates HCL files that may refer to values (`hv.…`) of a file that a review could not decrypt. It guesses those
 * values as `guesses.ts` does for templates.
 */
export function evaluateWithGuesses(
  files: readonly Source[],
  guessers: readonly Guesser[],
  evaluate: Evaluate,
): ValueMap {
  let trials = 0
  const run = (guesses: readonly Guess[]): ValueMap | UserError => {
    trials++
    // Guesses come before the files, so that a real definition overrides them, and a longer path a shorter one.
    const ordered = guesses.toSorted((a, b) => a.path.length - b.path.length)
    try {
      return evaluate([...ordered.map((guess) => definitionOf(guess, guessers)), ...files])
    } catch (error) {
      if (error instanceof UserError) return error
      throw error
    }
  }
  let guesses: readonly Guess[] = []
  let outcome = run(guesses)
  const seen = new Set<string>()
  while (outcome instanceof UserError) {
    const failure: UserError = outcome
    seen.add(signatureOf(failure))
    for (const variant of variantsOf(guesses, failure)) {
      const next = trials < MAX_TRIALS ? run(variant) : failure
      const isReshaped = variant.length === guesses.length
      if (next instanceof UserError && (seen.has(signatureOf(next)) || (isReshaped && isBefore(next, failure))))
        continue
      ;[guesses, outcome] = [variant, next]
      break
    }
    if (outcome === failure) throw failure
  }
  for (const { path } of guesses) noteGuess(path, guessers)
  return outcome
}

/** What to try next: for each `hv.…` on the failing line, a new guess or another type for the existing one. */
function variantsOf(guesses: readonly Guess[], { origin }: UserError): Guess[][] {
  if (!origin) return []
  const { lineText, column } = positionOf(origin)
  const distanceOf = ({ index }: RegExpExecArray): number => Math.abs(index - column)
  const nearestFirst = [...lineText.matchAll(TRAVERSAL)].sort((a, b) => distanceOf(a) - distanceOf(b))
  const paths = nearestFirst.map(([, steps = '']) =>
    [...steps.matchAll(/\.([^.[]+)|\["([^"]*)"\]/g)].map(([, name, quoted]) => name ?? quoted ?? ''),
  )
  return paths.flatMap((path) => {
    const earlier = guesses.find((guess) => String(guess.path) === String(path))
    const others = guesses.filter((guess) => guess !== earlier)
    return GUESSED_TYPES.slice(earlier ? GUESSED_TYPES.indexOf(earlier.shape) + 1 : 0).map((shape) => [
      ...others,
      { path, shape },
    ])
  })
}

function definitionOf({ path, shape }: Guess, guessers: readonly Guesser[]): Source {
  const text = JSON.stringify(textFor(path, guessers))
  const value = { text, true: 'true', number: '1', list: `[${text}]`, map: '{}' }[shape]
  const nested = path.slice(1).reduceRight((inner, key) => `{ ${JSON.stringify(key)} = ${inner} }`, value)
  return sourceOf({ path: 'a placeholder', text: `values {\n  ${path[0]} = ${nested}\n}\n` })
}

/** Whether the first error is no further along the same line than the second. A line is evaluated from the left. */
function isBefore({ origin: one }: UserError, { origin: other }: UserError): boolean {
  if (!one || !other || one.file.path !== other.file.path) return false
  return one.offset <= other.offset && positionOf(one).line === positionOf(other).line
}

function signatureOf({ origin, message }: UserError): string {
  return [origin?.file.path, origin?.offset, message].join('\0')
}
