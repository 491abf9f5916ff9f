import { formatRfc3339 } from './calendar.ts'
import { checkNesting } from './limits.ts'
import { Timestamp, type Value } from './value.ts'

export type Plain = null | boolean | string | number | Plain[] | { [key: string]: Plain }

/** From what `JSON.parse` gives. Whole numbers become integers, and undefined properties are left out. */
export function fromPlain(data: unknown, depth = 0): Value {
  if (typeof data === 'number') return Number.isSafeInteger(data) ? BigInt(data) : data
  if (typeof data === 'string' || typeof data === 'boolean' || typeof data === 'bigint') return data
  if (typeof data !== 'object' || data === null) return null
  if (data instanceof Timestamp) return data
  if (data instanceof Date) return new Timestamp(BigInt(data.getTime()) * 1_000_000n, 0)
  checkNesting(depth)
  if (Array.isArray(data)) return data.map((item) => fromPlain(item, depth + 1))
  const entries: [unknown, unknown][] = data instanceof Map ? [...data] : Object.entries(data)
  const defined = entries.filter(([, item]) => item !== undefined)
  return new Map(defined.map(([key, item]) => [String(key), fromPlain(item, depth + 1)]))
}

/** Integers become numbers, so those past 2^53 are rounded, as in Helm. Timestamps become text. */
export function toPlain(value: Value): Plain {
  if (typeof value === 'bigint') return Number(value)
  if (value instanceof Timestamp) return formatRfc3339(value)
  if (Array.isArray(value)) return value.map(toPlain)
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, toPlain(item)]))
  return value
}
