import type { Origin } from '../../../base/errors/source.ts'
import { placesOf, withPlaces } from '../places.ts'
import type { KeySchema, RecordShape } from './shape.ts'

export interface MergeRule {
  readonly lists: 'replace' | 'append'
  /** Which record wins a key that both set. A false, 0 or empty value never replaces the other record's. */
  readonly winner: 'later' | 'earlier'
}

export const REPLACE: MergeRule = { lists: 'replace', winner: 'later' }
export const APPEND: MergeRule = { lists: 'append', winner: 'later' }

type Fields = Readonly<Record<string, unknown>>

/** Merges two records of the same schema, along with where each key was written. Neither is changed. */
export function mergeRecords<T extends object>(earlier: T, later: T, shape: RecordShape, rule: MergeRule): T {
  const [before, after] = [placesOf(earlier), placesOf(later)]
  const merged: Record<string, unknown> = { ...(earlier as Fields) }
  const keys = new Map<string, Origin>(before?.keys)
  const items = new Map<string, readonly Origin[]>(before?.items)
  for (const [name, upper] of Object.entries(later)) {
    const key = shape.keys[name]
    if (!key || upper === undefined) continue
    const lower = merged[name]
    const value = lower === undefined ? upper : mergeValues(lower, upper, key.shape, rule)
    merged[name] = value
    if (value === lower) continue
    const origin = after?.keys.get(name)
    if (origin) keys.set(name, origin)
    const kept = value === upper ? [] : (items.get(name) ?? [])
    if (Array.isArray(value)) items.set(name, [...kept, ...(after?.items.get(name) ?? [])])
  }
  const self = after?.self ?? before?.self
  return withPlaces(merged, self && { self, keys, items }) as T
}

/** The casts are safe: both values were decoded by this same schema. */
function mergeValues(lower: unknown, upper: unknown, shape: KeySchema, rule: MergeRule): unknown {
  const [loser, winner] = rule.winner === 'later' ? [lower, upper] : [upper, lower]
  switch (shape.type) {
    case 'list': {
      const [first, second] = [lower as unknown[], upper as unknown[]]
      if (second.length === 0) return first
      return rule.lists === 'append' ? [...first, ...second] : second
    }
    case 'labels':
      return { ...(loser as Fields), ...(winner as Fields) }
    case 'named':
      return new Map([...(loser as Map<string, unknown>), ...(winner as Map<string, unknown>)])
    case 'record':
      return mergeRecords(lower as Fields, upper as Fields, shape, rule)
    default:
      return winner || loser
  }
}
