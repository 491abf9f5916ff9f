import { UserError } from '../../../base/errors/user-error.ts'
import { sortedEntries } from '../../go/bytes.ts'
import { copyAllOrigins, copyOrigin, setOrigin } from '../../values/origins.ts'
import { type Datum, type Dict, isNil, isTrue, nilIfEmpty, stringList, typed, typeOf } from '../datum.ts'
import { Walk } from '../limits.ts'
import { printValue } from '../print/print.ts'
import { type FunctionTable, fn, receive, variadic, wrongType } from '../signature.ts'
import { withMustForms } from './must.ts'

/** The key's old origin no longer tells where its value came from. */
export function setKey(map: Dict, key: string, value: Datum): Dict {
  if (isNil(map)) throw new UserError('cannot set a key in a null value')
  setOrigin(map, key, undefined)
  return map.set(key, value)
}

function fromPairs(items: Datum[]): Dict {
  const map: Dict = new Map()
  for (let at = 0; at < items.length; at += 2) {
    const [key = null, value = ''] = [items[at], items[at + 1]]
    map.set(printValue(key), value)
  }
  return map
}

/** Changes `target`, and shares what it takes from `source`. Without `overwrites`, false, 0 and "" count as absent. */
function mergeInto(target: Dict, source: Dict, overwrites: boolean, walk: Walk, depth: number): void {
  for (const [key, value] of source) {
    walk.visit(depth)
    const present = target.get(key) ?? null
    if (value instanceof Map && present instanceof Map && !isNil(present)) {
      mergeInto(present, value, overwrites, walk, depth + 1)
      if (present.size > 0) continue
    }
    if (!overwrites && (value === null || isTrue(present))) continue
    target.set(key, value)
    copyOrigin(source, key, target)
  }
}

function merger(overwrites: boolean) {
  return variadic(['dict'], 'dict', (first, sources) => {
    const target: Dict = isNil(first) && !sources.every(isNil) ? new Map() : first
    for (const source of sources) mergeInto(target, source, overwrites, new Walk(), 0)
    return target
  })
}

function copy(value: Datum, walk: Walk, depth: number): Datum {
  walk.visit(depth)
  if (!Array.isArray(value) && !(value instanceof Map)) return value
  const inner = (item: Datum) => copy(item, walk, depth + 1)
  const fresh = Array.isArray(value) ? value.map(inner) : new Map([...value].map(([key, item]) => [key, inner(item)]))
  copyAllOrigins(value, fresh)
  return typed(typeOf(value), isNil(value) ? nilIfEmpty(fresh) : fresh)
}

function deepCopy(value: Datum): Datum {
  if (value === null) throw new UserError('cannot copy a null value')
  return copy(value, new Walk(), 0)
}

/** KEY... DEFAULT MAP */
function dig(args: Datum[]): Datum {
  if (args.length < 3) throw new UserError('wrong number of arguments: wants keys, a default and a map')
  const keys = args.slice(0, -2).map((key) => String(receive('string', key)))
  let current = args.at(-1) ?? null
  for (const key of keys) {
    if (!(current instanceof Map) || typeOf(current) !== 'map[string]interface {}') throw wrongType('dict', current)
    const next = current.get(key)
    if (next === undefined) return args.at(-2) ?? null
    current = next
  }
  return current
}

function filterKeys(keepsNamed: boolean) {
  return variadic(
    ['dict'],
    'string',
    (map, keys) => new Map([...map].filter(([key]) => keys.includes(key) === keepsNamed)),
  )
}

export const sprigGet = fn(['dict', 'string'], (map, key) => (map.has(key) ? (map.get(key) ?? null) : ''))

export const dictFunctions: FunctionTable = {
  dict: variadic([], 'any', fromPairs),
  get: sprigGet,
  set: fn(['dict', 'string', 'any'], setKey),
  unset: fn(['dict', 'string'], (map, key) => {
    map.delete(key)
    return map
  }),
  hasKey: fn(['dict', 'string'], (map, key) => map.has(key)),
  pluck: variadic(['string'], 'dict', (key, maps) =>
    maps.filter((map) => map.has(key)).map((map) => map.get(key) ?? null),
  ),
  // Go's order is random here; a fixed one keeps plans stable.
  keys: variadic([], 'dict', (maps) => stringList(maps.flatMap((map) => sortedEntries(map).map(([key]) => key)))),
  values: fn(['dict'], (map) => sortedEntries(map).map(([, value]) => value)),
  pick: filterKeys(true),
  omit: filterKeys(false),
  dig: variadic([], 'any', dig),
  ...withMustForms({ merge: merger(false), mergeOverwrite: merger(true), deepCopy: fn(['any'], deepCopy) }),
}
