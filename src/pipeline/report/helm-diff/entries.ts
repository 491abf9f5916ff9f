import { isDeepStrictEqual } from 'node:util'
import { isOnlyRandom, type ObjectChange, type ReleasePlan } from '../../plan/plan.ts'
import type { DiffLine } from '../hunks.ts'
import { type Visible, visibleLines } from '../visible.ts'
import { underBaseNames } from './base-names.ts'
import { type HEADINGS, headingType, objectKeyText } from './headings.ts'

export interface Entry extends Visible {
  readonly change: ObjectChange
  readonly type: keyof typeof HEADINGS
}

const ORDER = ['modify', 'remove', 'add']

/** A release's changes in helm-diff's order. As there, an object that stays in the cluster is left out, as is a change that depends on an unknown API. */
export function entriesOf(release: ReleasePlan): Entry[] {
  const changes = underBaseNames(release.changes.filter(({ kept, ifServed }) => !kept && !ifServed)).sort(
    (a, b) => ORDER.indexOf(a.change) - ORDER.indexOf(b.change) || (objectKeyText(a) < objectKeyText(b) ? -1 : 1),
  )
  const line = (sign: DiffLine['sign'], text: string): DiffLine => ({ sign, text, path: '' })
  const takeovers = changes.flatMap((change): Entry[] => {
    if (change.takenFrom === undefined) return []
    const lines = [line('-', change.takenFrom), line('+', `${release.namespace}/${release.name}`)]
    return [{ change, type: 'ownership', lines }]
  })
  const isOnlyTaken = ({ takenFrom, before, after, random }: ObjectChange): boolean =>
    takenFrom !== undefined && random.length === 0 && isDeepStrictEqual(before, after)
  const edits = changes
    .filter((change) => !isOnlyTaken(change))
    .map((change): Entry => {
      const { lines, hidden } = visibleLines(change, release)
      if (hidden) return { change, lines, hidden, type: headingType(change, hidden) }
      const sign = ({ add: '+', modify: ' ', remove: '-' } as const)[change.change]
      const source = change.source ? [line(sign, `# Source: ${change.source}`)] : []
      const generated = isOnlyRandom(change) ? change.random.map((path) => line('+', `# generated anew: ${path}`)) : []
      return { change, type: change.change, lines: [...source, ...lines, ...generated] }
    })
  return [...takeovers, ...edits]
}
