import type { Source } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { Timestamp } from '../values/value.ts'
import type { CryptoBudget } from './crypto-budget.ts'
import { type Datum, type Dict, nilIfEmpty, typeOf } from './datum.ts'
import type { TemplateIo } from './io.ts'
import type { RandomSource } from './random-source.ts'

/** What the engine offers to a function. */
export interface Call {
  readonly dialect: 'v3' | 'v2'
  readonly cryptoBudget: CryptoBudget
  io(): TemplateIo
  /** The only way to randomness and the clock, so that their use is always noticed. */
  random(): RandomSource
  include(name: string, data: Datum): string
  /** Renders text afresh: it sees the partials, but not the caller's definitions. */
  render(text: string, data: Datum): string
  /** Says where a text came from, in case it is given to `render` later. */
  noteSource(source: Source): void
}

/** Go's parameter types, and what a function receives for each. */
interface Received {
  any: Datum
  string: string
  bool: boolean
  int: number
  uint32: number
  float64: number
  dict: Dict
  list: Datum[]
  time: Timestamp
}

export type Parameter = keyof Received
type Arguments<P extends readonly Parameter[]> = { -readonly [I in keyof P]: Received[P[I]] }

export interface TemplateFunction {
  readonly parameters: readonly Parameter[]
  readonly rest?: Parameter
  /** The arguments have been through `receive`. */
  run(args: Datum[], call: Call): Datum
}

export type FunctionTable = Readonly<Record<string, TemplateFunction>>

/** Declares a function by its Go signature. After its arguments it is given the `Call`. */
export function fn<const P extends readonly Parameter[]>(
  parameters: P,
  body: (...args: [...Arguments<P>, Call]) => Datum,
): TemplateFunction {
  return { parameters, run: (args, call) => body(...(args as Arguments<P>), call) }
}

/** As `fn`, with any further arguments gathered in a list. */
export function variadic<const P extends readonly Parameter[], R extends Parameter>(
  parameters: P,
  rest: R,
  body: (...args: [...Arguments<P>, Received[R][], Call]) => Datum,
): TemplateFunction {
  const count = parameters.length
  return {
    parameters,
    rest,
    run: (args, call) => body(...(args.slice(0, count) as Arguments<P>), args.slice(count) as Received[R][], call),
  }
}

const goNames: Partial<Record<Parameter, string>> = {
  dict: 'map[string]interface {}',
  list: '[]interface {}',
  time: 'time.Time',
}

/** Go converts nothing here: an `int64` is no `int`, and a `[]string` no `[]interface {}`. */
export function receive(parameter: Parameter, value: Datum): Datum {
  if (parameter === 'any' || (parameter === 'string' && typeof value === 'string')) return value
  if (value === null && parameter === 'dict') return nilIfEmpty(new Map())
  if (value === null && parameter === 'list') return nilIfEmpty([])
  if (typeOf(value) !== (goNames[parameter] ?? parameter)) throw wrongType(parameter, value)
  return typeof value === 'bigint' ? Number(value) : value
}

export function wrongType(parameter: Parameter, value: Datum): UserError {
  const isConvertible =
    value !== null && !(value instanceof Timestamp) && !(value instanceof Map) && !Array.isArray(value)
  const converter = parameter === 'string' ? 'toString' : parameter === 'int' ? 'int' : undefined
  return new UserError(`wrong type for value: expected ${goNames[parameter] ?? parameter}, got ${typeOf(value)}`, {
    hint: isConvertible && converter ? `convert it with "${converter}"` : undefined,
  })
}

export function checkArgumentCount(wanted: number, given: number, allowsMore: boolean): void {
  if (given === wanted || (allowsMore && given > wanted)) return
  throw new UserError(`wrong number of arguments: wants ${allowsMore ? 'at least ' : ''}${wanted}, got ${given}`)
}
