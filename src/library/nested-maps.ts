import { sourceOf } from '../base/errors/source.ts'
import { UserError } from '../base/errors/user-error.ts'
import { mergePlain } from '../lang/values/merge.ts'
import { fromPlain, toPlain } from '../lang/values/plain.ts'
import type { Value, ValueMap } from '../lang/values/value.ts'
import { toYaml } from '../lang/yaml/emit.ts'
import { parseYaml, parseYamlDocuments } from '../lang/yaml/parse.ts'
import { applySet } from '../valet/values/nested.ts'
import { withPublicErrors } from './boundary.ts'
import type { DataMap } from './project-types.ts'

/** Reads each pair as Helm's `--set` does: dots nest, `[n]` indexes, `{a,b}` is a list, and a backslash escapes. */
export function convertParamsToNestedMap(params: Readonly<Record<string, string>>): DataMap {
  return withPublicErrors(() => {
    const map: ValueMap = new Map()
    for (const [key, value] of Object.entries(params)) {
      try {
        applySet(map, `${key}=${value}`)
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        throw new UserError(`cannot set ${key} to ${value}: ${error.message}`, { hint: error.hint })
      }
    }
    return dataOf(map)
  })
}

/** Empty text gives an empty map. */
export function convertYamlStringToNestedMap(text: string): DataMap {
  return withPublicErrors(() => {
    const source = sourceOf({ path: 'YAML', text })
    const value = parseYaml(source, 'v2') ?? new Map()
    if (!(value instanceof Map)) throw new UserError('this is not a map', { origin: source.originAt(0) })
    return dataOf(value)
  })
}

/** With sorted keys. An empty or absent map gives empty text. */
export function convertNestedMapToYaml(map?: DataMap | null): string {
  return map && Object.keys(map).length > 0 ? withPublicErrors(() => toYaml(fromPlain(map), 'v2')) : ''
}

/**
 * A deep merge in which `overrides` wins: a list is replaced, and a null is kept. Neither argument is changed.
 * `onClash` gets each path at which only one side has a map.
 */
export function coalesceValuesMap(initial: DataMap, overrides: DataMap, onClash?: (path: string) => void): DataMap {
  return withPublicErrors(() => {
    const [lower, upper] = [fromPlain(initial) as ValueMap, fromPlain(overrides) as ValueMap]
    for (const path of clashes(lower, upper)) onClash?.(path.join('.'))
    return dataOf(mergePlain(lower, upper))
  })
}

/** The objects in a YAML text, with lists flattened into their items. A document without a `kind` is an error. */
export function yamlToResources(text: string): DataMap[] {
  return withPublicErrors(() =>
    parseYamlDocuments(sourceOf({ path: 'YAML', text, secret: true }), 'v2').flatMap(objectsIn),
  )
}

function objectsIn(document: Value): DataMap[] {
  if (document === null) return []
  if (!(document instanceof Map && document.get('kind'))) throw new UserError('a Kubernetes object has no kind')
  const items = document.get('items')
  return Array.isArray(items) && String(document.get('kind')).endsWith('List')
    ? items.flatMap(objectsIn)
    : [dataOf(document)]
}

function clashes(lower: ValueMap, upper: ValueMap): string[][] {
  return [...upper].flatMap(([key, value]) => {
    const below = lower.get(key) ?? null
    if (below instanceof Map && value instanceof Map) return clashes(below, value).map((path) => [key, ...path])
    return below !== null && value !== null && (below instanceof Map || value instanceof Map) ? [[key]] : []
  })
}

function dataOf(map: ValueMap): DataMap {
  return toPlain(map) as DataMap
}
