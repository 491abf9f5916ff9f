/**
 * The defaults that changed under a team and reach its manifest. The two manifests mostly tell: `tag: 1.2` became
 * `tag: 1.3`, and a line with `1.2` left while one with `1.3` came. A switch leaves no such trace, so helm is asked
 * whether its old default would change the manifest.
 */

import { isDeepStrictEqual } from 'node:util'
import { valueAt } from '../../../lang/values/path.ts'
import { toPlain } from '../../../lang/values/plain.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import { type IsSameWith, sortByEffect } from './trial.ts'
import { type Keys, leavesIn } from './values.ts'

export interface ChangedDefault {
  readonly path: Keys
  readonly before: Value
  readonly after: Value
}

export interface DefaultsSide {
  readonly defaults: ValueMap
  readonly values: ValueMap
  readonly manifest: string
}

const MAX_RENDERS = 6
/** A shorter text may be in a line by chance. */
const TELLING_LENGTH = 5

export async function changedDefaults(
  old: DefaultsSide,
  head: DefaultsSide,
  isSameWith: IsSameWith,
): Promise<{ reaching: ChangedDefault[]; undecided: number }> {
  const changed = leavesIn(head.defaults).flatMap(({ path, value: after }) => {
    const before = valueAt(old.defaults, path)
    if (before === undefined || isAlike(before, after) || (before instanceof Map && before.size > 0)) return []
    return isSetIn(head.values, path) || isSetIn(old.values, path) || isSwitchedOff(path, head)
      ? []
      : { path, before, after }
  })
  if (changed.length === 0 || old.manifest === head.manifest) return { reaching: [], undecided: 0 }
  const traces = changed.map((one) => traceOf(one, old.manifest, head))
  // Two defaults that leave the same trace cannot be told apart by it.
  const seen = changed.filter((_, index) => traces[index] && traces.filter((one) => one === traces[index]).length === 1)
  const unsure = changed.filter((one, index) => !seen.includes(one) && traces[index] !== false)
  // One edit that a chart makes to all its components would use up the renders, so those come last.
  const namesakes = ({ path }: ChangedDefault): number =>
    changed.filter((one) => one.path.at(-1) === path.at(-1)).length
  unsure.sort((a, b) => namesakes(a) - namesakes(b))
  // Halving cannot sort out that many, so they get one render together and stay out of the others'.
  const crowd = unsure.filter(
    ({ path }) => unsure.filter((one) => one.path.at(-1) === path.at(-1)).length > MAX_RENDERS,
  )
  const few = unsure.filter((one) => !crowd.includes(one))
  const putBack = (some: readonly ChangedDefault[]) =>
    isSameWith(some.map(({ path, before }) => ({ path, value: before })))
  const [{ withEffect, without }, { without: idleCrowd }] = await Promise.all([
    sortByEffect(few, putBack, MAX_RENDERS - Math.sign(crowd.length)),
    sortByEffect(crowd, putBack, 1),
  ])
  const reaching = changed.filter((one) => seen.includes(one) || withEffect.includes(one))
  return { reaching, undecided: unsure.length - withEffect.length - without.length - idleCrowd.length }
}

/** A text that came or went with the default. False if it would have left one, and undefined if it need not. */
function traceOf({ path, before, after }: ChangedDefault, old: string, head: DefaultsSide): string | false | undefined {
  const growth = (text: string): number => head.manifest.split(text).length - old.split(text).length
  const cameOrWent = (text: string): boolean => old.includes(text) !== head.manifest.includes(text)
  const name = path.at(-1) ?? ''
  const lineOf = (value: Value): string => ` ${name}: ${String(value)}\n`
  if (name !== 'enabled' && growth(lineOf(before)) < 0 && growth(lineOf(after)) > 0) return lineOf(after)
  if (name.length >= 2 * TELLING_LENGTH && (before === null || after === null) && growth(name) !== 0) return name

  // Most templates cannot tell these two apart.
  if ([before, after].every((value) => value === false || value === null)) return false

  // The images of one chart often share a tag or a registry, so those count together with their repository.
  const beside = [...path.slice(0, -1), 'repository']
  const repository = valueAt(head.values, beside) ?? valueAt(head.defaults, beside)
  if (typeof repository === 'string' && typeof after === 'string' && repository && after) {
    if (!head.manifest.includes(repository)) return false
    const image = name === 'tag' ? `${repository}:${after}` : `${after}/${repository}`
    if (growth(image) > 0) return image
  }
  // A chart that moves the registry to another key still names the same image.
  const stays = (text: Value): boolean => typeof text === 'string' && (text === '' || growth(text) === 0)
  if (
    name === 'repository' &&
    String(before).includes('/') &&
    old.includes(String(before)) &&
    stays(before) &&
    stays(after)
  )
    return false
  const [was, is] = [textsOf(before), textsOf(after)]
  const [added, removed] = [is.filter((text) => !was.includes(text)), was.filter((text) => !is.includes(text))]
  const trace =
    added.find((text) => cameOrWent(text) && growth(text) > 0) ??
    removed.find((text) => cameOrWent(text) && growth(text) < 0)
  // A Secret holds its text in base64, but hardly a version.
  const isUnusedVersion =
    added.length > 0 && added.every((text) => /\d\.\d|sha256/.test(text) && !head.manifest.includes(text))
  return trace ?? (isUnusedVersion ? false : undefined)
}

/** The lines of a value that a manifest would hold as they are. */
function textsOf(value: Value): string[] {
  if (value instanceof Map || Array.isArray(value)) return [...value.values()].flatMap(textsOf)
  const lines = typeof value === 'string' ? value.split('\n').map((line) => line.trim()) : []
  return lines.filter((line) => line.length >= TELLING_LENGTH && !line.includes('{{'))
}

/** To a template, one empty value is as good as another. */
function isAlike(one: Value, other: Value): boolean {
  const isBlank = (value: Value): boolean => /^(null|""|\[\]|\{\})$/.test(JSON.stringify(toPlain(value)))
  return one === other || isDeepStrictEqual(toPlain(one), toPlain(other)) || (isBlank(one) && isBlank(other))
}

function isSetIn(values: ValueMap, path: Keys): boolean {
  return path.some((_, depth) => {
    const value = valueAt(values, path.slice(0, depth + 1))
    return value !== undefined && (depth === path.length - 1 || !(value instanceof Map))
  })
}

function isSwitchedOff(path: Keys, { values, defaults }: DefaultsSide): boolean {
  return path.some((key, depth) => {
    const toggle = [...path.slice(0, depth), 'enabled']
    return key !== 'enabled' && (valueAt(values, toggle) ?? valueAt(defaults, toggle)) === false
  })
}
