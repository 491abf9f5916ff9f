// Release inheritance. The templates that a release inherits are merged in order, each with its own ancestors, and the
// release goes on top. Lists are appended, labels are merged, and for other keys the later value wins, unless it is
// false, 0 or empty. `except` drops keys from one template.
//
// Example:
//   template  {namespace: apps, wait: true, values: [common.yaml], secrets: [s.yaml]}
//   release   {namespace: web, wait: false, values: [web.yaml], inherit: [{template: …, except: [secrets]}]}
//   result    {namespace: web, wait: true, values: [common.yaml, web.yaml]}

import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { checkChoice } from '../format/choices.ts'
import { APPEND, mergeRecords } from '../format/merge.ts'
import { EXCEPTABLE_KEYS, releaseShape } from '../format/release-keys.ts'
import { originOf, withPlaces } from '../places.ts'
import type { Inherit, ReleaseSpec, StateSpec } from '../spec.ts'

/** Without a limit, templates that each inherit the next one twice would take exponential time. */
const MAX_TEMPLATES = 1000

interface Walk {
  readonly templates: ReadonlyMap<string, ReleaseSpec>
  visits: number
}

/** A release laid over the templates that it inherits: first `defaultInherit`, then its own entries. */
export function withInherited(release: ReleaseSpec, state: StateSpec): ReleaseSpec {
  const inherit = entriesOf(release, state)
  return flatten({ ...release, inherit }, [], { templates: state.templates ?? new Map(), visits: 0 })
}

function entriesOf(release: ReleaseSpec, state: StateSpec): readonly Inherit[] {
  const own = (release.inherit ?? []).filter(({ template }) => template?.trim())
  const names = new Set((state.defaultInherit ?? []).map((name) => name.trim()).filter(Boolean))
  for (const { template = '' } of own) names.delete(template.trim())
  const self = originOf(state, 'defaultInherit')
  const places = self && { self, keys: new Map(), items: new Map() }
  return [...[...names].map((template) => withPlaces({ template }, places)), ...own]
}

function flatten({ inherit = [], ...own }: ReleaseSpec, path: readonly string[], walk: Walk): ReleaseSpec {
  const layers = inherit.filter(({ template }) => template).map((entry) => inheritedLayer(entry, path, walk))
  return [...layers, own].reduce((lower, upper) => mergeRecords(lower, upper, releaseShape, APPEND))
}

function inheritedLayer(entry: Inherit, path: readonly string[], walk: Walk): ReleaseSpec {
  const { template: name = '', except = [] } = entry
  const origin = originOf(entry, 'template')
  if (path.includes(name)) {
    throw new UserError(`these templates inherit in a cycle: ${[...path, name].join(' -> ')}`, { origin })
  }
  if (++walk.visits > MAX_TEMPLATES) {
    throw new UserError(`a release cannot inherit more than ${MAX_TEMPLATES} templates`, { origin })
  }
  const template = walk.templates.get(name)
  if (!template) {
    throw new UserError(`there is no template "${name}"`, { origin, hint: suggest(name, walk.templates.keys()) })
  }
  for (const [index, key] of except.entries()) {
    checkChoice('except', key, EXCEPTABLE_KEYS, originOf(entry, 'except', index))
  }
  return { ...flatten(template, [...path, name], walk), ...Object.fromEntries(except.map((key) => [key, undefined])) }
}

/**
 * The indexes of the releases that Helmfile installs and hf does not. There, a release shares `installed` with the
 * first template that sets it, so overriding a `false` changes that template for all later releases. Call it only once
 * `withInherited` has accepted each release.
 */
export function installedByLeak(state: StateSpec): number[] {
  const { templates = new Map<string, ReleaseSpec>(), releases = [] } = state
  if (![...templates.values()].some(({ installed }) => installed === false)) return []
  const lineage = (spec: ReleaseSpec, inherit = spec.inherit ?? []): ReleaseSpec[] => [
    ...inherit.flatMap(({ template = '' }) => templates.get(template) ?? []).flatMap((one) => lineage(one)),
    spec,
  ]
  const changed = new Set<ReleaseSpec | undefined>()
  return releases.flatMap((release, index) => {
    const layers = lineage(release, entriesOf(release, state))
    const setters = layers.filter(({ installed }) => installed !== undefined)
    const [isOwn, isLeaked] = [setters.some(({ installed }) => installed), setters.some((one) => changed.has(one))]
    if (isOwn || isLeaked) changed.add(setters[0])
    return isLeaked && !isOwn && !layers.some(({ installedTemplate }) => installedTemplate) ? index : []
  })
}
