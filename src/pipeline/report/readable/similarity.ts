import type { Json } from '../../../base/json.ts'
import { leavesOf } from '../../../manifest/fields.ts'

/** Every pair is scored, so past this many nothing is matched. */
const MAX_PAIRS = 20_000

/** What a value consists of: each line of each scalar, with its path. */
export function featuresOf(value: Json | undefined): Set<string> {
  return new Set(
    [...leavesOf(value)].flatMap(([path, leaf]) =>
      String(leaf)
        .split('\n')
        .map((line) => `${path.replace(/\[\d+\]/g, '')}=${line}`),
    ),
  )
}

/** From 0, for nothing in common, to 1. */
export function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0
  for (const feature of one) if (other.has(feature)) shared++
  return shared && (2 * shared) / (one.size + other.size)
}

/** Pairs that score more than `least`, the best first. Nothing is in two of them. */
export function bestPairs<T>(
  old: readonly T[],
  fresh: readonly T[],
  least: number,
  score: (old: T, fresh: T) => number,
): [T, T][] {
  if (old.length * fresh.length > MAX_PAIRS) return []
  const [oldTaken, freshTaken] = [new Set<T>(), new Set<T>()]
  return old
    .flatMap((one) => fresh.map((other) => ({ one, other, points: score(one, other) })))
    .filter(({ points }) => points > least)
    .sort((a, b) => b.points - a.points)
    .flatMap(({ one, other }): [T, T][] => {
      if (oldTaken.has(one) || freshTaken.has(other)) return []
      oldTaken.add(one)
      freshTaken.add(other)
      return [[one, other]]
    })
}
