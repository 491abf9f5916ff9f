// Guesses state values for a review that cannot decrypt a secrets file, and cannot read its keys either.
//
// A value is made up only where a template fails without it, so optional features stay off. Each trial records the
// missing values that were read. After a failure, each of those is tried as text, a map, true, a number and a list, and
// the first guess that gets the template further is kept. That repeats until the template renders.
//
// Example: `{{ .Values.db.password }}`, with no `db` among the known values.
//   no guess                      fails: there is no key "db"
//   db = text                     gets further, but text has no field "password"
//   db = map                      gets further, but there is no key "password"
//   db = map, db.password = text  renders, with a placeholder for the password

import { positionOf } from '../../../base/errors/source.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { copyAllOrigins } from '../../../lang/values/origins.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import type { Guesser } from '../../../secrets/sources/sources.ts'
import type { WrapValues } from '../rendering/wrap-values.ts'

export type KeyPath = readonly string[]

const GUESSED_TYPES = ['text', 'map', 'true', 'number', 'list'] as const
type GuessedType = (typeof GUESSED_TYPES)[number]

/** The type guessed for each path, keyed by the path as JSON. */
type Guesses = ReadonlyMap<string, GuessedType>

type TrialResult<T> = {
  readonly guesses: Guesses
  /** Each read of a value that is missing, empty or made up. */
  readonly reads: readonly KeyPath[]
} & ({ readonly result: T } | { readonly error: UserError })

const MAX_GUESSES = 1000
const MAX_SUSPECTS = 12

/** Does `work`, making up state values only where it fails without them. If no guess helps, it throws its error. */
export function withGuesses<T>(guessers: readonly Guesser[], work: (wrapValues: WrapValues) => T): T {
  const run = (guesses: Guesses): TrialResult<T> => {
    const reads: KeyPath[] = []
    const guessAt = (path: KeyPath): Value | undefined => {
      const shape = guesses.get(JSON.stringify(path))
      return shape && valueIn(shape, () => textFor(path, guessers))
    }
    try {
      return { guesses, reads, result: work((values) => new Guessing(values, [], { guessAt, reads })) }
    } catch (error) {
      if (error instanceof UserError) return { guesses, reads, error }
      throw error
    }
  }
  let outcome = run(new Map())
  for (let round = 0; 'error' in outcome; round++) {
    const better = round < MAX_GUESSES ? improved(outcome, run) : undefined
    if (!better) throw outcome.error
    outcome = better
  }
  const paths = [...outcome.guesses.keys()].map((key): KeyPath => JSON.parse(key))
  const isAbove = (path: KeyPath, other: KeyPath): boolean =>
    other.length > path.length && path.every((key, index) => key === other[index])
  for (const path of paths.filter((one) => !paths.some((other) => isAbove(one, other)))) noteGuess(path, guessers)
  return outcome.result
}

/** The placeholder for a guessed value. It changes when any file that the value may come from changes. */
export function textFor(path: KeyPath, guessers: readonly Guesser[]): string {
  return guessers.reduce((seed, guesser) => guesser.placeholderFor(seed), JSON.stringify(path))
}

export function noteGuess(path: KeyPath, guessers: readonly Guesser[]): void {
  for (const guesser of guessers) guesser.noteGuess(path.join('.'))
}

function valueIn(shape: GuessedType, text: () => string): Value {
  if (shape === 'text') return text()
  if (shape === 'list') return [text()]
  return shape === 'map' ? new Map() : shape === 'true' || 1n
}

type Failure = Extract<TrialResult<unknown>, { error: UserError }>

function improved<T>(failure: Failure, run: (guesses: Guesses) => TrialResult<T>): TrialResult<T> | undefined {
  let possible: TrialResult<T> | undefined
  for (const key of suspectsOf(failure)) {
    const tried = failure.guesses.get(key)
    for (const shape of GUESSED_TYPES.slice(tried ? GUESSED_TYPES.indexOf(tried) + 1 : 0)) {
      const next = run(new Map(failure.guesses).set(key, shape))
      if (!('error' in next) || isPast(next, failure, key)) return next
      if (failsLater(next.error, failure.error)) possible ??= next
    }
  }
  return possible
}

/** The paths worth guessing: first those that the failing line names, then the most recently read. */
function suspectsOf({ reads, error }: Failure): string[] {
  const line = error.origin ? positionOf(error.origin).lineText : ''
  const latest = reads.toReversed()
  const named = latest.filter((path) => line.includes(path.at(-1) ?? ''))
  return [...new Set([...named, ...latest].map((path) => JSON.stringify(path)))].slice(0, MAX_SUSPECTS)
}

/** Whether the guess at `key` certainly got the template past the earlier error. */
function isPast(next: Failure, { error, reads }: Failure, key: string): boolean {
  if (next.error.message === error.message && next.error.origin?.offset === error.origin?.offset) return false
  const wasMissing = error.message.startsWith('map has no entry') && key === JSON.stringify(reads.at(-1))
  return wasMissing || next.reads.length > reads.length
}

/**
 * Whether the new error is further down the same file. A YAML syntax error does not count: parsing precedes all checks,
 * so its position says nothing about progress.
 */
function failsLater({ origin: to, message }: UserError, { origin: from }: UserError): boolean {
  if (!to || !from || message.startsWith('invalid YAML')) return false
  return to.file.path === from.file.path && to.offset > from.offset
}

interface Trial {
  guessAt(path: KeyPath): Value | undefined
  readonly reads: KeyPath[]
}

/** State values with the guesses of one trial. */
class Guessing extends Map<string, Value> {
  readonly #path: KeyPath
  readonly #trial: Trial
  readonly #guessed = new Set<string>()

  constructor(values: ValueMap, path: KeyPath, trial: Trial) {
    super(values)
    this.#path = path
    this.#trial = trial
    copyAllOrigins(values, this)
  }

  override get(key: string): Value | undefined {
    const path = [...this.#path, key]
    let value = super.get(key)
    const isEmpty = value === undefined || value === null || value === ''
    if (isEmpty || this.#guessed.has(key)) this.#trial.reads.push(path)
    const guess = isEmpty ? this.#trial.guessAt(path) : undefined
    if (guess !== undefined) {
      this.#guessed.add(key)
      value = guess
    }
    if (value instanceof Map && !(value instanceof Guessing)) value = new Guessing(value, path, this.#trial)
    if (value !== undefined) super.set(key, value)
    return value
  }

  override has(key: string): boolean {
    return this.get(key) !== undefined
  }
}
