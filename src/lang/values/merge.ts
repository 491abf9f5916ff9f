// Helmfile merges values in three ways, which differ only in nulls and lists. All three merge maps deeply, keep the
// origins of keys, and return a map that shares nothing with its inputs.
//
// Example: {a: null, list: [z]} laid over {a: 1, list: [x, y]}.
//   mergePlain     {a: null, list: [z]}    values files, one over another
//   mergeSparse    {a: 1, list: [z]}       layers of state values; [null, z] would give [x, z]
//   mergeIndexed   {a: 1, list: [z, y]}    `--state-values-set`, where `list[0]=z` must keep the other items

import { deepCopy } from './copy.ts'
import { copyOrigin } from './origins.ts'
import type { Value, ValueMap } from './value.ts'

interface MergeRules {
  readonly nullOverwrites: boolean
  mergesByIndex(upper: readonly Value[]): boolean
}

/** A null overwrites, and a list replaces. */
export function mergePlain(lower: ValueMap, upper: ValueMap): ValueMap {
  return mergeMap(deepCopy(lower), upper, { nullOverwrites: true, mergesByIndex: () => false })
}

/** A null keeps what is below it. A list replaces, unless it holds a null: then it is merged item by item. */
export function mergeSparse(lower: ValueMap, upper: ValueMap): ValueMap {
  return mergeMap(deepCopy(lower), upper, { nullOverwrites: false, mergesByIndex: (list) => list.includes(null) })
}

/** A null keeps what is below it, and lists are merged item by item. */
export function mergeIndexed(lower: ValueMap, upper: ValueMap): ValueMap {
  return mergeMap(deepCopy(lower), upper, { nullOverwrites: false, mergesByIndex: () => true })
}

function mergeMap(target: ValueMap, upper: ValueMap, rules: MergeRules): ValueMap {
  for (const [key, value] of upper) {
    const below = target.get(key)
    if (value === null && below !== undefined && !rules.nullOverwrites) continue
    if (Array.isArray(value) && Array.isArray(below) && rules.mergesByIndex(value)) mergeList(below, value, rules)
    else target.set(key, mergeItem(below, value, rules))
    copyOrigin(upper, key, target)
  }
  return target
}

function mergeList(target: Value[], upper: Value[], rules: MergeRules): void {
  for (const [index, value = null] of upper.entries()) {
    if (value === null && index < target.length) continue
    target[index] = mergeItem(target[index], value, rules)
    copyOrigin(upper, index, target)
  }
}

function mergeItem(below: Value | undefined, value: Value, rules: MergeRules): Value {
  return value instanceof Map && below instanceof Map ? mergeMap(below, value, rules) : deepCopy(value)
}
