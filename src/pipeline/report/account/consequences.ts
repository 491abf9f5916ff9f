import { isDeepStrictEqual } from 'node:util'
import { dig } from '../../../base/json.ts'
import type { ObjectChange } from '../../plan/plan.ts'
import { isRemoved } from '../../plan/plan.ts'
import { holdOnPods } from '../../plan/risks/pods.ts'
import { listed, objectTitle, type Sentence, say } from '../../plan/risks/risk.ts'
import { count } from '../wording.ts'
import type { Compared } from './compared.ts'
import { restartsForRandomValue } from './remarks.ts'
import type { Consequence } from './types.ts'

const ROLLING_KINDS = ['Deployment', 'StatefulSet', 'DaemonSet', 'Rollout']
const MAX_NAMED = 3

/** What a change to a workload's template does to its running pods. Undefined if the template stays. */
export function podsAfter(change: ObjectChange): 'restart' | 'stay' | undefined {
  const { kind, before, after, hook } = change
  if (!ROLLING_KINDS.includes(kind) || !before || !after || hook) return undefined
  if ([before, after].some((side) => dig(side, 'spec', 'replicas') === 0)) return undefined
  const isSame = isDeepStrictEqual(dig(before, 'spec', 'template'), dig(after, 'spec', 'template'))
  if (isSame && !restartsForRandomValue(change)) return undefined
  return holdOnPods(after) ? 'stay' : 'restart'
}

/** The most harmful first. Hooks come and go with each deploy, so they are no consequence of this one. */
export function consequencesOf(objects: readonly Compared[]): Consequence[] {
  const lasting = objects.filter(({ change }) => !change.hook)
  const of = (verb: Consequence['verb'], holds: (change: ObjectChange) => boolean): Consequence[] => {
    const changes = lasting.flatMap(({ change, renamedFrom }) => (!renamedFrom && holds(change) ? change : []))
    return changes.length > 0 ? [{ verb, objects: changes.map(objectTitle), sentence: objectsText(changes) }] : []
  }
  const renames = lasting.flatMap(({ change, renamedFrom }) =>
    renamedFrom ? `${objectTitle(renamedFrom)} → ${change.name}` : [],
  )
  return [
    ...of('removes', isRemoved),
    ...(renames.length > 0 ? [{ verb: 'replaces', objects: renames, sentence: listed(renames) } as const] : []),
    ...of('keeps the old pods of', (change) => podsAfter(change) === 'stay'),
    ...of('restarts', (change) => podsAfter(change) === 'restart'),
    ...of('creates', ({ change }) => change === 'add'),
  ]
}

/** Such as "Deployment web", "13 Deployments" or "5 ConfigMaps, 2 Services and 4 more". */
export function objectsText(objects: readonly ObjectChange[], mostNamed = MAX_NAMED): Sentence {
  if (objects.length <= mostNamed) return listed(objects.map(objectTitle))
  const numbers = new Map<string, number>()
  for (const { kind } of objects) numbers.set(kind, (numbers.get(kind) ?? 0) + 1)
  // A kind is a user's text, and stands unquoted only if it is one word.
  if ([...numbers.keys()].some((kind) => !/^[A-Z][A-Za-z\d]{0,62}$/.test(kind)))
    return [count(objects.length, 'object')]
  const shown = [...numbers].slice(0, 3)
  const rest = objects.length - shown.reduce((sum, [, number]) => sum + number, 0)
  const kinds = shown.map(([kind, number]) => `${number} ${number === 1 ? kind : pluralOf(kind)}`)
  return say`${[kinds.join(', ')]}${[rest > 0 ? ` and ${rest} more` : '']}`
}

function pluralOf(kind: string): string {
  return /(ss|x|ch|us)$/.test(kind) ? `${kind}es` : `${kind.replace(/(?<![aeiou])y$/, 'ie').replace(/s$/, '')}s`
}
