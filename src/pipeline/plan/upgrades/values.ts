import { type Origin, positionOf, sourceOf } from '../../../base/errors/source.ts'
import { originOf } from '../../../lang/values/origins.ts'
import { valueAt } from '../../../lang/values/path.ts'
import type { Value, ValueMap } from '../../../lang/values/value.ts'
import { toYaml } from '../../../lang/yaml/emit.ts'
import { commandLineAssignments, type Layer, layersOf } from '../../helmfile/explain.ts'
import type { Assignment } from '../../helmfile/project.ts'
import { parseValuePath, setValueAt } from '../../helmfile/value-path.ts'
import { foldAssignments } from '../../release/fold-assignments.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import { unbuilt } from '../../release/render.ts'
import type { Services } from '../../release/services.ts'
import { mergeAsHelm, valuesCall } from '../../release/values-arguments.ts'

export type Keys = readonly string[]

/** A list is one value, since helm replaces it whole. */
export interface Leaf {
  readonly path: Keys
  readonly value: Value
}

export function leavesIn(value: Value, path: Keys = []): Leaf[] {
  if (!(value instanceof Map) || (value.size === 0 && path.length > 0)) return [{ path, value }]
  return [...value].flatMap(([key, item]) => leavesIn(item, [...path, key]))
}

export function startsWith(path: readonly (string | number)[], start: Keys): boolean {
  return start.every((key, index) => path[index] === key)
}

/** All that a release gives helm. Of a `--set-file` it has the file's name. */
export function givenValues(prepared: PreparedRelease): ValueMap {
  const asText = (one: Assignment): Assignment => (one.flag === '--set-file' ? { ...one, flag: '--set-string' } : one)
  return foldAssignments(mergeAsHelm(prepared.values), assignmentsOf(prepared).map(asText))
}

export function layersOfRelease(prepared: PreparedRelease): Layer[] {
  return layersOf([], { ...prepared.values, assignments: assignmentsOf(prepared) })
}

/** Where the key that wins was written. A key that came out of a secret reference was written nowhere. */
export function originOfKey(layers: readonly Layer[], path: Keys): Origin | undefined {
  const layer = layers.findLast(({ values }) => valueAt(values, path) !== undefined)
  const parent = valueAt(layer?.values, path.slice(0, -1))
  return layer?.assigned?.origin ?? (parent instanceof Map ? originOf(parent, path.at(-1) ?? '') : undefined)
}

/** Such a key is there to be used elsewhere in its file. */
export function holdsAnchor(origin: Origin | undefined): boolean {
  return origin !== undefined && /:\s+&[\w-]/.test(positionOf(origin).lineText)
}

/** The release with these values laid over its own. */
export function withLeaves(prepared: PreparedRelease, leaves: readonly Leaf[], services: Services): PreparedRelease {
  const overlay: ValueMap = new Map()
  for (const { path, value } of leaves) setValueAt(overlay, path, value)
  const source = sourceOf({ path: 'the values of a trial', text: toYaml(overlay, 'v2') })
  const values = {
    ...prepared.values,
    documents: [...prepared.values.documents, { source, secret: false }],
    assignments: assignmentsOf(prepared).filter(
      ({ name }) => !leaves.some(({ path }) => startsWith(parseValuePath(name), path)),
    ),
  }
  return { ...unbuilt(prepared), values, sets: [], valuesCall: () => valuesCall(values, [], services) }
}

function assignmentsOf({ values, sets }: PreparedRelease): Assignment[] {
  return [...values.assignments, ...commandLineAssignments(sets)]
}
