import { readFileSync } from 'node:fs'
import type { Origin } from '../../../base/errors/source.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { valueAt } from '../../../lang/values/path.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import type { Outline } from '../../charts/content/outline.ts'
import { valueReadsIn } from '../../charts/content/value-reads.ts'
import { formatValuePath } from '../../helmfile/value-path.ts'
import { homeFinder } from './homes.ts'
import { knownKeys, type Suspect, suspectsIn } from './suspects.ts'
import { type IsSameWith, type Subject, sortByEffect } from './trial.ts'
import { holdsAnchor, type Leaf, layersOfRelease, leavesIn, originOfKey, startsWith } from './values.ts'

/** A key that helm has shown to have no effect. Its value is not here, since it may be a secret. */
export interface UnreadValue {
  readonly key: string
  readonly origin: Origin
  /** The key that it probably became or was meant to be. */
  readonly home: string | undefined
  /** The earlier chart read it. */
  readonly wasRead: boolean
}

export interface Question {
  readonly outline: Outline
  readonly values: ValueMap
  readonly isSameWith: IsSameWith
  /** Unset: every value is asked about. */
  readonly change?: {
    isEdited(leaf: Leaf): boolean
    /** The chart before the change, if that was another. */
    earlier(): Promise<Outline | undefined>
  }
}

const MAX_RENDERS = 24

export async function unreadValues({ prepared, services }: Subject, question: Question): Promise<UnreadValue[]> {
  const { outline, values, isSameWith, change } = question
  const patches = prepared.chart.inputs.flatMap((input) =>
    'path' in input && kindOfPath(input.path) === 'file' ? readFileSync(input.path, 'utf8') : [],
  )
  const own = valueReadsIn([...textsIn(values).filter((text) => text.includes('{{')), ...patches])
  const all = suspectsIn(values, outline, own)
  if (all.length === 0) return []

  const earlier = await change?.earlier()
  const isRead = ({ path }: Leaf): boolean => {
    if (!earlier || knownKeys(path, earlier) < path.length) return false
    // Without the earlier templates, a default that is still there may have been just as dead before.
    const isUnseen = earlier.parts.some(({ under, reads }) => startsWith(path, under) && !reads())
    return !isUnseen || valueAt(outline.defaults(), path) === undefined
  }
  const layers = layersOfRelease(prepared)
  const suspects = all.flatMap((suspect) => {
    const origin = originOfKey(layers, suspect.path)
    const isNews = !change || suspect.leaves.some((leaf) => change.isEdited(leaf) || isRead(leaf))
    if (!origin || !isNews) return []
    const origins = [origin, ...suspect.leaves.map(({ path }) => originOfKey(layers, path))]
    return origins.some(holdsAnchor) ? [] : { ...suspect, origin }
  })
  const { without } = await sortByEffect(suspects, (some) => isSameWith(some.flatMap(upset)), MAX_RENDERS)
  if (without.length === 0) return []

  const homeOf = homeFinder(
    outline,
    values,
    all.map(({ path }) => path),
  )
  return without.map(({ path, leaves, origin }) => {
    const wasRead = leaves.some(isRead)
    const home = homeOf(path, wasRead ? earlier : undefined)
    // A map with one value is named by that value, which is how people think of it.
    const only = leaves.length === 1 ? leaves[0]?.path : undefined
    const rest = only && originOfKey(layers, only) ? only.slice(path.length) : []
    const fullHome = home
      ? [...home, ...rest]
      : rest.length > 0
        ? homeOf([...path, ...rest], wasRead ? earlier : undefined)
        : undefined
    const text = (keys: readonly string[]): string => services.redactor.redactMessage(formatValuePath(keys))
    return { key: text([...path, ...rest]), origin, home: fullHome && text(fullHome), wasRead }
  })
}

/** Takes each value away. One that a template cannot tell from none, such as `false`, is switched on instead. */
function upset({ leaves }: Suspect): Leaf[] {
  const isEmpty = (value: Value): boolean =>
    !value || (value instanceof Map && value.size === 0) || (Array.isArray(value) && value.length === 0)
  return leaves.map(({ path, value }) => ({ path, value: isEmpty(value) ? true : null }))
}

function textsIn(value: Value): string[] {
  if (value instanceof Map) return value.size === 0 ? [] : leavesIn(value).flatMap((leaf) => textsIn(leaf.value))
  return Array.isArray(value) ? value.flatMap(textsIn) : typeof value === 'string' ? [value] : []
}
