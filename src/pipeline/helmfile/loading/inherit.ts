import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { checkChoice } from '../format/choices.ts'
import { APPEND, mergeRecords } from '../format/merge.ts'
import { EXCEPTABLE_KEYS, releaseShape } from '../format/release-keys.ts'
import { originOf, withPlaces } from '../places.ts'
import type { Inherit, ReleaseSpec, StateSpec } from '../spec.ts'

/** Templates that inherit each other twice double a release at each level. */
const MAX_TEMPLATES = 1000

interface Walk {
  readonly templates: ReadonlyMap<string, ReleaseSpec>
  visits: number
}

/** A release laid over the templates that it inherits: first `defaultInherit`, then its own entries. */
export function withInherited(release: ReleaseSpec, state: StateSpec): ReleaseSpec {
  const own = (release.inherit ?? []).filter(({ template }) => template?.trim())
  const names = new Set((state.defaultInherit ?? []).map((name) => name.trim()).filter(Boolean))
  for (const { template = '' } of own) names.delete(template.trim())
  const self = originOf(state, 'defaultInherit')
  const places = self && { self, keys: new Map(), items: new Map() }
  const inherit = [...[...names].map((template) => withPlaces({ template }, places)), ...own]
  return flatten({ ...release, inherit }, [], { templates: state.templates ?? new Map(), visits: 0 })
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
