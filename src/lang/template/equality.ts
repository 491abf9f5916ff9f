import { deepEqual } from '../values/copy.ts'
import { Timestamp } from '../values/value.ts'
import { type Datum, GoStruct, isNil, isScalar, SizedInt, typeOf } from './datum.ts'
import { Walk } from './limits.ts'

/** Go's `reflect.DeepEqual`: the types must match too, so the `int` 1 is not the `int64` 1. */
export function isDeepEqual(a: Datum, b: Datum | undefined, walk?: Walk, depth = 0): boolean {
  if (a === b) return true
  if (isScalar(a) || b === undefined || isScalar(b) || typeOf(a) !== typeOf(b)) return false
  const guard = walk ?? new Walk()
  guard.visit(depth)
  const same = (left: Datum, right: Datum | undefined) => isDeepEqual(left, right, guard, depth + 1)
  const sameEntries = (left: ReadonlyMap<string, Datum>, right: ReadonlyMap<string, Datum>) =>
    left.size === right.size && [...left].every(([key, item]) => same(item, right.get(key)))
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && isNil(a) === isNil(b) && a.every((item, index) => same(item, b[index]))
  }
  if (a instanceof Map && b instanceof Map) return sameEntries(a, b)
  if (a instanceof GoStruct && b instanceof GoStruct)
    return a.traits.text === b.traits.text && sameEntries(a.fields, b.fields)
  if (a instanceof SizedInt && b instanceof SizedInt) return a.value === b.value
  return a instanceof Timestamp && b instanceof Timestamp && deepEqual(a, b)
}
