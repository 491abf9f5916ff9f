import { type Origin, positionOf, type SourceFile, sourceOf } from '../../base/errors/source.ts'
import { placed, placing } from '../../base/errors/user-error.ts'
import { deepCopy } from '../../lang/values/copy.ts'
import { mergePlain } from '../../lang/values/merge.ts'
import { originOf as keyOriginOf, valueOriginOf } from '../../lang/values/origins.ts'
import { childOf, type ValuePath, valueAt } from '../../lang/values/path.ts'
import type { Value, ValueMap } from '../../lang/values/value.ts'
import type { Assignment, ReleaseValues } from './project.ts'
import { holdsReference } from './references.ts'
import { setValueOf, splitSet, typedValue } from './set-syntax.ts'
import { parseValuePath, setValueAt } from './value-path.ts'
import { parseValues } from './values-text.ts'

/** One place that gives a release values. */
export interface Layer {
  readonly kind: 'chart default' | 'values' | 'secrets' | 'command line' | 'set'
  readonly values: ValueMap
  readonly secret: boolean
  /** For a `set` entry: where it was written, and the path it assigns. It changes one item of a list, not the list. */
  readonly assigned?: { readonly origin: Origin | undefined; readonly path: ValuePath }
}

/** The `values.yaml` of a chart, or of the subchart whose values lie `under` these keys. */
export type Defaults = SourceFile & { readonly under?: readonly string[] }

/** What one layer says about a path. */
export interface Claim {
  readonly layer: Layer
  /** Undefined if the layer replaces a parent of the path, which removes the value. */
  readonly value: Value | undefined
  readonly origin: Origin | undefined
}

export interface Explanation {
  readonly path: ValuePath
  /** The layer that wins comes first. */
  readonly claims: readonly Claim[]
}

/** A state value that a templated line reads. */
export interface StateValueUse {
  readonly expression: string
  readonly origin: Origin | undefined
}

/** Helm applies assignments by flag, whatever their order on its command line. */
const FLAG_ORDER = ['--set', '--set-string', '--set-file']

/** The layers of a release, weakest first. */
export function layersOf(defaults: readonly Defaults[], values: ReleaseValues): Layer[] {
  const given = values.documents.map(
    ({ from = 'values', written, source }): Layer => ({
      kind: from,
      values: written ?? parseValues(source, 'helm'),
      secret: from === 'secrets',
    }),
  )
  const assignments = values.assignments.toSorted((a, b) => FLAG_ORDER.indexOf(a.flag) - FLAG_ORDER.indexOf(b.flag))
  for (const assignment of assignments) given.push(layerOfAssignment(assignment, given))
  return [...defaults.map(layerOfDefaults), ...given]
}

/** The command line's `--set a=1,b={x,y}`, one assignment for each path. */
export function commandLineAssignments(sets: readonly string[]): Assignment[] {
  try {
    return sets.flatMap(splitSet).map(({ name, value }) => {
      const origin = { file: { path: '--set', text: name }, offset: 0 }
      return { flag: '--set', name, value, secret: false, origin }
    })
  } catch (error) {
    throw placed(error, () => undefined, '--set: ')
  }
}

/** One explanation for each single value at or below `path`. */
export function explainPath(layers: readonly Layer[], path: ValuePath): Explanation[] {
  const merged = layers.reduce(applyLayer, new Map())
  return leavesOf(valueAt(merged, path), path)
    .map((leaf) => ({ path: leaf, claims: claimsOn(layers, leaf) }))
    .filter(({ claims }) => claims.length > 0)
}

/** The first key of `path` that does not exist, and the keys that exist beside it, for a "did you mean". */
export function namesNear(layers: readonly Layer[], path: ValuePath): { typed: string; known: string[] } {
  let value: Value | undefined = layers.reduce(applyLayer, new Map())
  for (const step of path) {
    if (childOf(value, step) === undefined)
      return { typed: `${step}`, known: value instanceof Map ? [...value.keys()] : [] }
    value = childOf(value, step)
  }
  return { typed: '', known: [] }
}

/** The state values that the line at `origin` names, each with the place that set it. */
export function stateValuesUsedAt(origin: Origin, stateValues: ValueMap): StateValueUse[] {
  const uses = positionOf(origin).lineText.matchAll(
    /\.(?:Environment\.Values|StateValues|Values)((?:\.[\p{L}\p{N}_]+)+)/gu,
  )
  return [...new Map([...uses].map(([expression, keys = '']) => [expression, keys.slice(1).split('.')]))]
    .filter(([, path]) => valueAt(stateValues, path) !== undefined)
    .map(([expression, path]) => ({ expression, origin: originAt(stateValues, path) }))
}

function layerOfDefaults({ under = [], ...file }: Defaults): Layer {
  const own = parseValues(sourceOf(file), 'helm')
  // A subchart takes `global` from its parent, so its own defaults for it are not shown.
  if (under.length > 0) own.delete('global')
  const values = under.reduceRight<ValueMap>((inner, key) => new Map([[key, inner]]), own)
  return { kind: 'chart default', values, secret: false }
}

function layerOfAssignment({ flag, name, value, secret, origin }: Assignment, earlier: readonly Layer[]): Layer {
  const path = placing(origin, () => parseValuePath(name))
  const values: ValueMap = new Map()
  const read = flag === '--set' ? typedValue : String
  setValueAt(values, path, flag === '--set-file' ? `the content of ${value}` : setValueOf(value, read))
  // Helm adds the chart's defaults last, so an index into a list that only the chart has replaces that whole list.
  const index = path.findIndex((step) => typeof step === 'number')
  const list = path.slice(0, index)
  const startsList = index >= 0 && !Array.isArray(valueAt(earlier.reduce(applyLayer, new Map()), list))
  return { kind: 'set', values, secret, assigned: { origin, path: startsList ? list : path } }
}

function applyLayer(merged: ValueMap, { values, assigned }: Layer): ValueMap {
  if (!assigned) return mergePlain(merged, values)
  setValueAt(merged, assigned.path, deepCopy(valueAt(values, assigned.path) ?? null))
  return merged
}

function leavesOf(value: Value | undefined, path: ValuePath): ValuePath[] {
  if (Array.isArray(value) && value.length > 0) return value.flatMap((item, index) => leavesOf(item, [...path, index]))
  if (!(value instanceof Map) || value.size === 0) return [path]
  return [...value].flatMap(([key, item]) => leavesOf(item, [...path, key]))
}

function claimsOn(layers: readonly Layer[], path: ValuePath): Claim[] {
  const claims = layers.flatMap((layer) => claimOf(layer, path) ?? [])
  // A layer that removes the value is worth showing only if an earlier layer had set it.
  const first = claims.findIndex(({ value }) => value !== undefined)
  return first < 0 ? [] : claims.slice(first).reverse()
}

function claimOf(layer: Layer, path: ValuePath): Claim | undefined {
  const { values, assigned } = layer
  if (assigned?.path.some((step, index) => index < path.length && step !== path[index])) return undefined
  const missing = path.findIndex((_, index) => valueAt(values, path.slice(0, index + 1)) === undefined)
  const reached = missing < 0 ? path : path.slice(0, missing)
  const value = valueAt(values, reached)
  const origin = assigned ? assigned.origin : originAt(values, reached)
  if (missing < 0 || (typeof value === 'string' && holdsReference(value))) return { layer, value, origin }
  // Maps merge, so one that lacks the key leaves it alone, unless that map is inside a list.
  const merges = value instanceof Map && reached.every((step) => typeof step === 'string')
  return merges ? undefined : { layer, value: undefined, origin }
}

/**
 * Where the value at `path` was written. A scalar is located by its value, which is more exact in a template's output;
 * a map or a list by its key.
 */
function originAt(root: ValueMap, path: ValuePath): Origin | undefined {
  const [parent, step] = [valueAt(root, path.slice(0, -1)), path.at(-1)]
  if (step === undefined || typeof parent !== 'object' || parent === null) return undefined
  const child = childOf(parent, step)
  const isContainer = child instanceof Map || Array.isArray(child)
  return (isContainer ? keyOriginOf : valueOriginOf)(parent, step) ?? originAt(root, path.slice(0, -1))
}
