import { dig } from '../../../base/json.ts'
import { MASK } from '../../../secrets/redact/spans.ts'
import type { ObjectChange } from '../../plan/plan.ts'
import { objectKeyText } from './headings.ts'

/**
 * helm-diff knows an object by its annotation `helm-diff/base-name`, so one with a hash in its name shows as changed.
 * Only the report joins the two: the cluster still loses one object and gains another, and the risks must see that.
 */
export function underBaseNames(changes: readonly ObjectChange[]): ObjectChange[] {
  const shown: ObjectChange[] = []
  const unpaired = new Map<string, number>()
  for (const original of changes) {
    const name = dig(original.after ?? original.before, 'metadata', 'annotations', 'helm-diff/base-name')
    const change = typeof name === 'string' ? { ...original, name } : original
    const key = objectKeyText(change)
    const index = unpaired.get(key) ?? -1
    const other = shown[index]
    if (other && change.change !== 'modify' && other.change !== change.change) {
      const [removed, added] = change.change === 'add' ? [other, change] : [change, other]
      shown[index] = { ...added, change: 'modify', before: removed.before }
      unpaired.delete(key)
      continue
    }
    // Two masked names may read the same, and yet be those of two objects.
    const isKnown = typeof name === 'string' || !key.includes(MASK)
    if (change.change !== 'modify' && isKnown) unpaired.set(key, shown.length)
    shown.push(change)
  }
  return shown
}
