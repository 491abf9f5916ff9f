import { listItems, unify } from '../unify.ts'
import { asSequence, checkCount, type HclValue, identity, Sequence } from '../value.ts'
import { fn, type HclFunctions, variadic } from './signature.ts'

type Items = readonly HclValue[]

function asSet(value: HclValue): Sequence {
  return new Sequence('set', listItems(value))
}

function combine(sets: Sequence[], step: (a: Items, b: Items) => Items): Sequence {
  return new Sequence(
    'set',
    unify(sets)
      .map((set) => asSequence(set).items)
      .reduce(step),
  )
}

function keeping(isShared: boolean) {
  return (items: Items, others: Items) => {
    const known = new Set(others.map(identity))
    return items.filter((item) => known.has(identity(item)) === isShared)
  }
}

function product(first: Sequence, second: Sequence, rest: Sequence[]): Sequence {
  const factors = [first, second, ...rest]
  checkCount(factors.reduce((count, { items }) => count * items.length, factors.length))
  const rows = factors
    .map(listItems)
    .reduce<HclValue[][]>((done, items) => done.flatMap((row) => items.map((item) => [...row, item])), [[]])
  return new Sequence(
    factors.some(({ kind }) => kind === 'set') ? 'set' : 'list',
    rows.map((row) => new Sequence('tuple', row)),
  )
}

export const setFunctions: HclFunctions = {
  setunion: variadic([asSet], asSet, (first, rest) => combine([first, ...rest], (a, b) => [...a, ...b])),
  setintersection: variadic([asSet], asSet, (first, rest) => combine([first, ...rest], keeping(true))),
  setsubtract: fn([asSet, asSet], (a, b) => combine([a, b], keeping(false))),
  setproduct: variadic([asSequence, asSequence], asSequence, product),
}
