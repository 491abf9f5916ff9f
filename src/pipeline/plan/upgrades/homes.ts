import { nearestName } from '../../../base/errors/suggest.ts'
import { valueAt } from '../../../lang/values/path.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import type { Outline } from '../../charts/content/outline.ts'
import { knownKeys, mentions } from './suspects.ts'
import { type Keys, leavesIn, startsWith } from './values.ts'

/** Names that start with this many letters in common, as `replicas` and `replicaCount` do, are akin. */
const STEM = 5
const MAX_TYPO_EDITS = 2

/**
 * Gives the key that an unread one probably became or was meant to be, or none where two are as likely. `unread` are
 * all of a release's, since keys tend to move together. `earlier` is the chart that still read them.
 */
export function homeFinder(
  outline: Outline,
  values: ValueMap,
  unread: readonly Keys[],
): (path: Keys, earlier?: Outline) => Keys | undefined {
  const known = knownPaths(outline)
  const texts = new Set(known.map((path) => path.join('.')))
  return (path, earlier) => {
    const [parent, name] = [path.slice(0, -1), path.at(-1) ?? '']
    const isNew = (one: Keys): boolean => earlier !== undefined && knownKeys(one, earlier) < one.length
    const hasSameShape = (one: Keys): boolean =>
      valueAt(outline.defaults(), one) instanceof Map === valueAt(values, path) instanceof Map
    const siblings = known.filter((one) => one.length === path.length && startsWith(one, parent))
    const companions = unread.filter((one) => one.length === path.length && startsWith(one, parent))
    const likelihood = (one: Keys): number =>
      100 * parent.filter((key) => one.includes(key)).length +
      10 * companions.filter((other) => texts.has([...one.slice(0, -1), other.at(-1)].join('.'))).length +
      5 * Number(isNew(one)) +
      3 * Number(valueAt(values, one.slice(0, -1)) !== undefined && valueAt(values, one) === undefined) -
      Math.abs(one.length - path.length) -
      one.length / 10
    const namesakes = known.filter((one) => one.at(-1) === name && one.join('.') !== path.join('.'))
    // A key that a chart stopped reading was no typo, so only a new name can have replaced it.
    const renamed = siblings.filter((one) => one.at(-1) !== name && (!earlier || isNew(one)))
    const near = nearestName(
      name,
      renamed.flatMap((one) => one.slice(-1)),
      MAX_TYPO_EDITS,
    )
    const passedOn = siblings.filter(
      (one) => (one.at(-1) === 'spec' || isNew(one)) && parent.length > 0 && isPassedOn(one, outline),
    )
    return (
      (near === undefined ? undefined : [...parent, near]) ??
      best(
        namesakes.filter((one) => parent.length > 0 && startsWith(one, parent)),
        likelihood,
      ) ??
      best(
        renamed.filter((one) => areAkin(name, one.at(-1) ?? '') && hasSameShape(one)),
        (one) => sharedStart(name, one.at(-1) ?? ''),
      ) ??
      best(
        passedOn.filter((one) => one.at(-1) === 'spec').map((one) => [...one, name]),
        likelihood,
      ) ??
      best(
        namesakes.filter((one) => !earlier || isNew(one)),
        likelihood,
      ) ??
      best(
        passedOn.map((one) => [...one, name]),
        likelihood,
      )
    )
  }
}

function best(paths: readonly Keys[], score: (path: Keys) => number): Keys | undefined {
  const [first, second] = paths.map((path) => ({ path, score: score(path) })).sort((a, b) => b.score - a.score)
  return first?.score === second?.score ? undefined : first?.path
}

function knownPaths(outline: Outline): Keys[] {
  const preset = leavesIn(outline.defaults()).flatMap(({ path }) => path.map((_, end) => path.slice(0, end + 1)))
  const read = outline.parts.flatMap(({ under, reads }) =>
    [...(reads()?.paths ?? [])].map((text) => [...under, ...text.split('.')]),
  )
  // Globals are set at the top, whichever chart reads them.
  const all = [...preset, ...read].map((path) => path.slice(Math.max(0, path.indexOf('global'))))
  return [...new Map(all.map((path) => [path.join('.'), path])).values()]
}

/** A map that goes into the manifest whole, and so takes any key. */
function isPassedOn(path: Keys, { parts, defaults }: Outline): boolean {
  const isWhole = ({ under, reads }: Outline['parts'][number]): boolean =>
    startsWith(path, under) && mentions(reads()?.whole ?? new Set(), path.slice(under.length))
  return (
    valueAt(defaults(), path) instanceof Map && parts.some(isWhole) && !/annotations|labels/i.test(path.at(-1) ?? '')
  )
}

function areAkin(one: string, other: string): boolean {
  return sharedStart(one, other) >= Math.max(STEM, Math.min(one.length, other.length) - 1)
}

function sharedStart(one: string, other: string): number {
  const differing = [...one].findIndex((letter, index) => letter !== other[index])
  return differing < 0 ? one.length : differing
}
