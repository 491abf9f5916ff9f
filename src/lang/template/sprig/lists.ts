import { UserError } from '../../../base/errors/user-error.ts'
import { compareBytes } from '../../go/bytes.ts'
import { type Datum, isScalar, isTrue, kindOf, nilIfEmpty, stringList, typed, typeOf } from '../datum.ts'
import { isDeepEqual } from '../equality.ts'
import { printValue } from '../print/print.ts'
import { type FunctionTable, fn, variadic } from '../signature.ts'
import { toInteger, toStrings } from './cast.ts'
import { withMustForms } from './must.ts'

function asList(value: Datum): Datum[] {
  if (Array.isArray(value)) return value
  throw new UserError(`expected a list, got ${value === null ? 'null' : kindOf(value)}`)
}

function onList(body: (list: Datum[]) => Datum) {
  return fn(['any'], (value) => body(asList(value)))
}

function contains(list: readonly Datum[], wanted: Datum): boolean {
  return list.some((item) => isDeepEqual(item, wanted))
}

function unique(list: Datum[]): Datum[] {
  const scalars = new Set<Datum>()
  // Only items that print alike need comparing.
  const byText = new Map<string, Datum[]>()
  return list.filter((item) => {
    if (isScalar(item)) return Number.isNaN(item) || scalars.size < scalars.add(item).size
    const text = printValue(item)
    const alike = byText.get(text) ?? []
    byText.set(text, alike)
    return !contains(alike, item) && alike.push(item) > 0
  })
}

function slice(value: Datum, bounds: Datum[]): Datum {
  const list = asList(value)
  if (list.length === 0) return null
  const [start = 0, end = list.length] = bounds.map((bound) => Number(toInteger(bound)))
  if (start < 0 || start > end || end > list.length) {
    throw new UserError(`the bounds ${start} and ${end} do not fit a list of ${list.length} items`)
  }
  return typed(typeOf(list), list.slice(start, end))
}

function chunk(size: number, value: Datum): Datum {
  const list = asList(value)
  if (size < 1) throw new UserError('the size must be at least 1')
  const chunks = Array.from({ length: Math.ceil(list.length / size) }, (_, index) =>
    list.slice(index * size, (index + 1) * size),
  )
  return typed('[][]interface {}', chunks)
}

function sortAlpha(value: Datum): Datum {
  if (!Array.isArray(value)) return stringList([printValue(value)])
  // Sprig sorts a list of strings in place, which shows through every variable that holds it.
  if (typeOf(value) === '[]string') return value.sort((a, b) => compareBytes(printValue(a), printValue(b)))
  return stringList(toStrings(value).sort(compareBytes))
}

const list = variadic([], 'any', (items) => items)
const append = fn(['any', 'any'], (value, item) => [...asList(value), item])

export const listFunctions: FunctionTable = {
  list,
  tuple: list,
  concat: variadic([], 'any', (lists) => nilIfEmpty(lists.flatMap(asList))),
  sortAlpha: fn(['any'], sortAlpha),
  ...withMustForms({
    append,
    push: append,
    prepend: fn(['any', 'any'], (value, item) => [item, ...asList(value)]),
    first: onList((items) => items[0] ?? null),
    last: onList((items) => items.at(-1) ?? null),
    rest: onList((items) => (items.length > 0 ? items.slice(1) : nilIfEmpty([]))),
    initial: onList((items) => (items.length > 0 ? items.slice(0, -1) : nilIfEmpty([]))),
    reverse: onList((items) => items.toReversed()),
    compact: onList((items) => items.filter(isTrue)),
    uniq: onList(unique),
    without: variadic(['any'], 'any', (value, omitted) => asList(value).filter((item) => !contains(omitted, item))),
    has: fn(['any', 'any'], (wanted, value) => value !== null && contains(asList(value), wanted)),
    slice: variadic(['any'], 'any', slice),
    chunk: fn(['int', 'any'], chunk),
  }),
}
