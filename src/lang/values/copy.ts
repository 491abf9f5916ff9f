import { checkNesting } from './limits.ts'
import { copyAllOrigins } from './origins.ts'
import { FieldMap, Timestamp, type Value, type ValueMap } from './value.ts'

/** A copy that shares no map or list with the original, and keeps its origins. */
export function deepCopy(value: ValueMap): ValueMap
export function deepCopy(value: Value[]): Value[]
export function deepCopy(value: Value): Value
export function deepCopy(value: Value): Value {
  return copyAt(value, 0)
}

function copyAt(value: Value, depth: number): Value {
  if (value === null || typeof value !== 'object' || value instanceof Timestamp) return value
  checkNesting(depth)
  const copy = Array.isArray(value) ? value.map((item) => copyAt(item, depth + 1)) : copyMap(value, depth)
  copyAllOrigins(value, copy)
  return copy
}

function copyMap(map: ValueMap, depth: number): ValueMap {
  const copy: ValueMap = map instanceof FieldMap ? new FieldMap() : new Map()
  for (const [key, item] of map) copy.set(key, copyAt(item, depth + 1))
  return copy
}

/** The order of keys does not count; the type of a number does. */
export function deepEqual(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => deepEqual(item, b[i]))
  if (a instanceof Map) {
    return b instanceof Map && a.size === b.size && [...a].every(([key, item]) => deepEqual(item, b.get(key)))
  }
  if (a instanceof Timestamp && b instanceof Timestamp) {
    return a.epochNanoseconds === b.epochNanoseconds && a.offsetSeconds === b.offsetSeconds
  }
  return Object.is(a, b)
}
