import type { Origin } from '../../../base/errors/source.ts'
import { originOf } from '../places.ts'
import type { EnvironmentSpec, ReleaseSpec, SetValue, StateSpec, ValuesEntry } from '../spec.ts'

export type Change = (text: string, origin: Origin | undefined) => string

const TRIMMED = ['name', 'chart', 'namespace', 'version'] as const
const BOOLEAN_TEMPLATES = ['waitTemplate', 'installedTemplate', 'conditionTemplate', 'verifyTemplate'] as const
const TEXT_LISTS = ['postRendererArgs', 'needs'] as const
const PATH_LISTS = ['valuesTemplate', 'values', 'secrets'] as const

/** A copy with `change` applied to the text of every key that is a release template. Inline maps are left alone. */
export function mapTemplateFields(release: ReleaseSpec, change: Change): ReleaseSpec {
  const changed: { -readonly [K in keyof ReleaseSpec]: ReleaseSpec[K] } = { ...release }
  for (const key of TRIMMED) {
    const text = release[key]
    if (text !== undefined) changed[key] = change(text, originOf(release, key)).trim()
  }
  for (const key of BOOLEAN_TEMPLATES) {
    const text = release[key]
    if (text !== undefined) changed[key] = change(text, originOf(release, key))
  }
  if (release.labels) {
    const origin = originOf(release, 'labels')
    const labels = Object.entries(release.labels).map(([label, text]) => [label, change(text, origin)])
    changed.labels = Object.fromEntries(labels)
  }
  for (const key of TEXT_LISTS) {
    if (release[key]) changed[key] = release[key].map((text, index) => change(text, originOf(release, key, index)))
  }
  for (const key of PATH_LISTS) {
    if (release[key]) changed[key] = mapPaths(release[key], change)
  }
  if (release.setTemplate) changed.setTemplate = release.setTemplate.map((set) => mapSetValue(set, change))
  return changed
}

/** A copy with `change` applied to those paths of a release that are no release templates. */
export function mapPlainPaths(release: ReleaseSpec, change: Change): ReleaseSpec {
  const { valuesPathPrefix: prefix } = release
  return {
    ...release,
    valuesPathPrefix: prefix && change(prefix, originOf(release, 'valuesPathPrefix')),
    jsonPatches: mapPaths(release.jsonPatches, change),
    strategicMergePatches: mapPaths(release.strategicMergePatches, change),
    transformers: mapPaths(release.transformers, change),
    set: release.set?.map((set) => (set.file ? { ...set, file: change(set.file, originOf(set, 'file')) } : set)),
  }
}

/** A copy with `change` applied to the paths that loading a state follows. Other environments are left alone. */
export function mapStatePaths(state: StateSpec, environment: string, change: Change): StateSpec {
  const mapEnvironment = (declared: EnvironmentSpec): EnvironmentSpec => ({
    ...declared,
    values: mapPaths(declared.values, change),
    secrets: declared.secrets?.map((path, index) => change(path, originOf(declared, 'secrets', index))),
  })
  const declared = state.environments?.get(environment)
  return {
    ...state,
    values: mapPaths(state.values, change),
    bases: state.bases?.map((path, index) => change(path, originOf(state, 'bases', index))),
    environments: declared
      ? new Map(state.environments).set(environment, mapEnvironment(declared))
      : state.environments,
    helmfiles: state.helmfiles?.map((entry) => ({
      ...entry,
      path: entry.path && change(entry.path, originOf(entry, 'path')),
      values: mapPaths(entry.values, change),
    })),
  }
}

function mapPaths(entries: readonly ValuesEntry[] | undefined, change: Change): ValuesEntry[] | undefined {
  return entries?.map((entry) => mapPath(entry, change))
}

function mapPath(entry: ValuesEntry, change: Change): ValuesEntry {
  return entry.kind === 'path' ? { ...entry, path: change(entry.path, entry.origin) } : entry
}

function mapSetValue(set: SetValue, change: Change): SetValue {
  const changed = (key: 'name' | 'value' | 'file'): string | undefined =>
    (set[key] && change(set[key], originOf(set, key))) || undefined
  const values = set.values?.map((item, index) =>
    typeof item === 'string' ? change(item, originOf(set, 'values', index)) : item,
  )
  return { ...set, name: changed('name'), value: changed('value'), file: changed('file'), values }
}
