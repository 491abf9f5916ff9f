import { UserError } from '../../../base/errors/user-error.ts'
import { sortedEntries } from '../../go/bytes.ts'
import { copyOrigin } from '../../values/origins.ts'
import { integer } from '../number.ts'
import { convertLike, listItems, tryUnify, unify } from '../unify.ts'
import {
  asInt,
  asMapping,
  asOrdered,
  asSequence,
  asString,
  type HclValue,
  identity,
  Mapping,
  mismatch,
  Sequence,
  withoutRepeats,
} from '../value.ts'
import { anything, fn, type HclFunctions, variadic } from './signature.ts'

function notNull(value: HclValue): HclValue {
  if (value === null) throw mismatch('a value', value)
  return value
}

function found(value: HclValue | undefined, problem: string): HclValue {
  if (value === undefined) throw new UserError(problem)
  return value
}

/** A tuple stays a tuple; a list or a set gives a list. */
function like(model: Sequence, items: readonly HclValue[]): Sequence {
  return new Sequence(model.kind === 'tuple' ? 'tuple' : 'list', items)
}

function concat(first: Sequence, rest: Sequence[]): Sequence {
  const all = [first, ...rest]
  const items = all.flatMap((sequence) => sequence.items)
  const unified = all.every(({ kind }) => kind === 'list') ? tryUnify(items) : undefined
  return unified ? new Sequence('list', unified) : new Sequence('tuple', items)
}

function chunk(items: HclValue[], size: number): Sequence {
  if (size < 0) throw new UserError('the size is negative')
  const step = size || items.length
  const length = items.length && Math.ceil(items.length / step)
  return new Sequence(
    'list',
    Array.from({ length }, (_, at) => new Sequence('list', items.slice(at * step, (at + 1) * step))),
  )
}

function flatten(value: HclValue): HclValue[] {
  return value instanceof Sequence ? value.items.flatMap(flatten) : [value]
}

function slice(sequence: Sequence, start: number, end: number): Sequence {
  const { items } = sequence
  if (start < 0 || start > end || end > items.length) throw new UserError(`the bounds do not fit ${items.length} items`)
  return like(sequence, items.slice(start, end))
}

function lookup({ kind, entries }: Mapping, key: string, fallback: HclValue): HclValue {
  const converted = kind === 'map' ? convertLike([...entries.values()][0] ?? null, fallback) : fallback
  return (entries.has(key) ? entries.get(key) : converted) ?? null
}

function merge(values: HclValue[]): Mapping {
  const mappings = values.filter((value) => value !== null).map(asMapping)
  const merged = new Map<string, HclValue>()
  for (const { entries } of mappings) {
    for (const [key, value] of entries) {
      merged.set(key, value)
      copyOrigin(entries, key, merged)
    }
  }
  return new Mapping(mappings.length > 0 && mappings.every(({ kind }) => kind === 'map') ? 'map' : 'object', merged)
}

function zipmap(keys: Sequence, { kind, items }: Sequence): Mapping {
  if (keys.items.length !== items.length) throw new UserError('there must be as many keys as values')
  return new Mapping(
    kind === 'list' ? 'map' : 'object',
    new Map(keys.items.map((key, at) => [asString(key), items[at] ?? null])),
  )
}

function length(value: HclValue): HclValue {
  if (value instanceof Mapping && value.kind === 'map') return integer(value.entries.size)
  if (value instanceof Sequence) return integer(value.items.length)
  const hint = typeof value === 'string' ? 'use strlen' : value instanceof Mapping ? 'use length(keys(...))' : undefined
  throw new UserError(mismatch('a list, a map or a tuple', value).message, { hint })
}

function partsOf(part: 0 | 1) {
  return fn(
    [asMapping],
    ({ kind, entries }) =>
      new Sequence(
        kind === 'map' ? 'list' : 'tuple',
        sortedEntries(entries).map((entry) => entry[part]),
      ),
  )
}

export const collectionFunctions: HclFunctions = {
  chunklist: fn([listItems, asInt], chunk),
  coalesce: variadic([], anything, (values) =>
    found(
      (values.includes(null) ? (tryUnify(values) ?? values) : unify(values)).find((value) => value !== null),
      'every argument is null',
    ),
  ),
  coalescelist: variadic([], asOrdered, (lists) => {
    return found(
      lists.find(({ items }) => items.length > 0),
      'every argument is empty',
    )
  }),
  compact: fn(
    [asSequence],
    ({ items }) => new Sequence('list', items.filter((item) => item !== null && item !== '').map(asString)),
  ),
  concat: variadic([asOrdered], asOrdered, concat),
  contains: fn([asSequence, notNull], ({ items }, wanted) => items.map(identity).includes(identity(wanted))),
  distinct: fn([listItems], (items) => new Sequence('list', withoutRepeats(items))),
  element: fn([asOrdered, asInt], ({ items }, index) => found(items.at(index % items.length), 'the list is empty')),
  flatten: fn([asSequence], (sequence) => new Sequence('tuple', flatten(sequence))),
  keys: partsOf(0),
  values: partsOf(1),
  length: fn([anything], length),
  lookup: fn([asMapping, asString, notNull], lookup),
  merge: variadic([], anything, merge),
  reverselist: fn([asSequence], (sequence) => like(sequence, sequence.items.toReversed())),
  slice: fn([asOrdered, asInt, asInt], slice),
  zipmap: fn([asSequence, asOrdered], zipmap),
}
