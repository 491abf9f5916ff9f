import type { ObjectChange } from '../../plan/plan.ts'
import { bestPairs, featuresOf, likeness } from './similarity.ts'

/** What these hold does not come along to the new name, so their removal has to read as one. */
const HOLDS_DATA = ['CustomResourceDefinition', 'Namespace', 'PersistentVolume', 'PersistentVolumeClaim']
const LEAST_LIKENESS = 0.7
/** For names that differ only in their last part, as those do that end in a tag or a hash. */
const SAME_STEM = 0.4

/** For each new object that is a removed one under another name, the removed one. */
export function renamesIn(changes: readonly ObjectChange[]): Map<ObjectChange, ObjectChange> {
  const candidates = changes.filter(({ kind, kept, drift }) => !kept && !drift && !HOLDS_DATA.includes(kind))
  const [removed = [], added = []] = ['remove', 'add'].map((type) => candidates.filter(({ change }) => change === type))
  const renames = new Map<ObjectChange, ObjectChange>()
  for (const sort of new Set(removed.map(sortOf))) {
    const fresh = added.filter((change) => sortOf(change) === sort).map(described)
    if (fresh.length === 0) continue
    const old = removed.filter((change) => sortOf(change) === sort).map(described)
    const pairs = bestPairs(old, fresh, LEAST_LIKENESS, (a, b) => {
      return likeness(a.features, b.features) + (a.stem && a.stem === b.stem ? SAME_STEM : 0)
    })
    for (const [from, to] of pairs) renames.set(to.change, from.change)
  }
  return renames
}

function sortOf({ kind, namespace, hook, waiting }: ObjectChange): string {
  return JSON.stringify([kind, namespace, hook, waiting])
}

/** Metadata is left out, since all the objects of a release have much the same. */
function described(change: ObjectChange): { change: ObjectChange; stem: string; features: Set<string> } {
  const { apiVersion, kind, metadata, ...content } = change.after ?? change.before ?? {}
  const features = [...featuresOf(content), ...Object.keys(content.data ?? {})]
  return {
    change,
    stem: change.name.replace(/(^|-)[^-]*$/, ''),
    // An object often repeats its name in selectors and references.
    features: new Set(features.map((feature) => feature.replace(`=${change.name}`, '='))),
  }
}
