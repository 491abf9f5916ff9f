import type { JsonObject } from '../../../base/json.ts'
import type { Pair } from '../../../manifest/pairs.ts'
import { resourceOf } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { foldRandom } from './fold.ts'

/** The two versions of each object that differs between two renders of the same inputs, by its key in the first. */
export type Twins = ReadonlyMap<string, { readonly first: Resource; readonly second: Resource }>

export interface FoldedPair extends Pair {
  /** The fields that get another value in every render. */
  readonly random: readonly string[]
}

/** `unsteady` holds what differs between the two renders. Objects with random names are matched in order. */
export function twinsOf(nondeterministic: readonly Pair[]): Twins {
  const unmatched = nondeterministic.flatMap(({ before, after }) => (after && !before ? after : []))
  const takeAlike = (first: Resource): Resource | undefined => {
    const index = unmatched.findIndex(({ kind }) => kind === first.kind)
    return index < 0 ? undefined : unmatched.splice(index, 1)[0]
  }
  return new Map(
    nondeterministic.flatMap(({ key, before: first, after }) => {
      const second = first && (after ?? takeAlike(first))
      return first && second ? [[key, { first, second }] as const] : []
    }),
  )
}

/** Makes both sides alike where they differ by chance. An object that only drew another name becomes one change. */
export function foldPairs(
  pairs: readonly Pair[],
  nondeterministic: readonly Pair[],
  holdsSecret: (text: string) => boolean,
): FoldedPair[] {
  const twins = twinsOf(nondeterministic)
  const removed = new Set(pairs.filter(({ after }) => !after))
  const takePredecessor = (first: Resource, second: Resource): Resource | undefined => {
    const found = [...removed].find(({ before }) => {
      const names = foldRandom({ before: before?.name, first: first.name, second: second.name }, () => false)
      return before?.kind === first.kind && before.namespace === first.namespace && names.before === names.after
    })
    if (found) removed.delete(found)
    return found?.before
  }
  const kept = pairs
    .filter(({ after }) => after)
    .map((pair): FoldedPair => {
      const twin = twins.get(pair.key)
      if (!twin) return { ...pair, random: [] }
      const { first, second } = twin
      const before = pair.before ?? (first.name === second.name ? undefined : takePredecessor(first, second))
      const folded = foldRandom({ before: before?.body, first: first.body, second: second.body }, holdsSecret)
      return {
        ...pair,
        before: before && { ...before, ...resourceOf(folded.before as JsonObject) },
        after: { ...first, ...resourceOf(folded.after as JsonObject) },
        random: folded.random,
        unfolded: [before, first],
      }
    })
  return [...kept, ...[...removed].map((pair) => ({ ...pair, random: [] }))]
}
