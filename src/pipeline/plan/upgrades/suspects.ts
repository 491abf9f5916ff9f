/**
 * Finds the values that a chart seems not to read. A path is followed key by key through each chart that can see it,
 * until it ends, enters a free-form map, or meets a key that the chart does not know.
 *
 * For example, a chart reads `.Values.image.tag` and prints `.Values.labels` whole. Then `labels.team` is read,
 * `image.tga` is not, and of `imgae.tag` the key to blame is `imgae`.
 */

import { valueAt } from '../../../lang/values/path.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import type { Outline } from '../../charts/content/outline.ts'
import type { ValueReads } from '../../charts/content/value-reads.ts'
import { type Keys, type Leaf, leavesIn, startsWith } from './values.ts'

/** A key that the chart seems not to know, with the values at or below it. */
export interface Suspect {
  readonly path: Keys
  readonly leaves: readonly Leaf[]
}

/** `own` is what the templates inside the release's values and patches read. */
export function suspectsIn(values: ValueMap, outline: Outline, own: ValueReads): Suspect[] {
  const found = new Map<string, { path: Keys; leaves: Leaf[] }>()
  const withOwn = {
    ...outline,
    parts: [...outline.parts, ...outline.parts.map(({ under }) => ({ under, reads: () => own }))],
  }
  // A null only takes a value away, which is harmless where there is none.
  for (const leaf of leavesIn(values).filter(({ value }) => value !== null)) {
    const known = knownKeys(leaf.path, own.paths.size > 0 ? withOwn : outline)
    if (known >= leaf.path.length) continue
    const path = leaf.path.slice(0, known + 1)
    const key = JSON.stringify(path)
    found.set(key, { path, leaves: [...(found.get(key)?.leaves ?? []), leaf] })
  }
  return [...found.values()]
}

/** How many keys at the start of a path some part of the chart knows. */
export function knownKeys(path: Keys, outline: Outline): number {
  const counts = outline.parts.map(({ under, reads }) => {
    const global = path.indexOf('global')
    // A chart's globals reach every chart below it.
    const isGlobal = global >= 0 && startsWith(under, path.slice(0, global))
    if (!isGlobal && !startsWith(path, under)) return 0
    const start = isGlobal ? global : under.length
    return start + knownInPart(path.slice(start), valueAt(outline.defaults(), under), reads())
  })
  return Math.max(...counts)
}

function knownInPart(path: Keys, defaults: Value | undefined, reads: ValueReads | undefined): number {
  let isHandedOn = reads?.handedOn.has('') ?? false
  let isInsideHandedOn = false
  for (const [depth, key] of path.entries()) {
    const here = path.slice(0, depth + 1)
    const preset = valueAt(defaults, here)
    // An empty map invites any key, but an empty `global` only says that the chart has no defaults for it.
    const isOpen = preset !== undefined && here.join() !== 'global' && !(preset instanceof Map && preset.size > 0)
    if (!reads) {
      if (preset === undefined || isOpen) return isOpen ? path.length : depth
      continue
    }
    const isSpelledOut = reads.paths.has(here.join('.'))
    const isLoose = reads.looseNames.has(key)
    const mayBeRead = preset === undefined ? isLoose && isHandedOn : isLoose || isHandedOn || isInsideHandedOn
    if (!isSpelledOut && !mayBeRead) return depth
    if (isOpen || mentions(reads.whole, here)) return path.length
    isHandedOn = mentions(reads.handedOn, here) || !isSpelledOut
    isInsideHandedOn ||= isHandedOn
    if (isHandedOn && !namesMostKeys(preset, here, reads)) return path.length
  }
  return path.length
}

export function mentions(paths: ReadonlySet<string>, path: Keys): boolean {
  return paths.has(path.join('.')) || paths.has(`*.${path.at(-1)}`)
}

/** A map whose own default keys the templates do not name must be used whole somewhere. */
function namesMostKeys(preset: Value | undefined, path: Keys, { paths, looseNames }: ValueReads): boolean {
  const keys = preset instanceof Map ? [...preset.keys()] : []
  const named = keys.filter((key) => looseNames.has(key) || paths.has([...path, key].join('.')))
  return named.length > keys.length / 2
}
