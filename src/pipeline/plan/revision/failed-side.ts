/**
 * What can still be learned of a release that fails at one side. Its values are read entry by entry, so that one missing
 * file hides neither the other values nor a second mistake. For example, a release always lacks its secrets file, and a
 * change misspells one of its values files. The head then has two errors and the base one, so the change is to blame.
 */

import { join, resolve } from 'node:path'
import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { UserError } from '../../../base/errors/user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { digestOf, digestOfFile } from '../../../base/system/digest.ts'
import { toPlain } from '../../../lang/values/plain.ts'
import { lacksSurroundings } from '../../../secrets/sources/surroundings.ts'
import { contentDigest, fileIn } from '../../charts/content/content.ts'
import { readFolder } from '../../charts/content/folder.ts'
import { isPinned } from '../../charts/versions.ts'
import { stateValuesOf } from '../../helmfile/loading/layers.ts'
import type { ReleaseValues } from '../../helmfile/project.ts'
import { resolveReleaseValues } from '../../helmfile/release-values.ts'
import type { ReleaseSpec } from '../../helmfile/spec.ts'
import { isRenderedByName } from '../../helmfile/values-text.ts'
import { hasUnseenInputs } from '../../release/inputs.ts'
import { aboutRelease, type PreparedRelease, type ValuedRelease } from '../../release/prepare.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import type { Services } from '../../release/services.ts'

export interface FailedSide {
  readonly target: SelectedRelease
  readonly services: Services
  /** How far it came. */
  readonly stage: 'values' | 'chart' | 'render'
  readonly errors: readonly [UserError, ...UserError[]]
  /** Those that could be read. */
  readonly values: ReleaseValues
  /** Set if only the render failed. */
  readonly prepared: PreparedRelease | undefined
  /** Of its declaration, its files and its values. Two sides with the same digest were not told apart by anything. */
  readonly digest: string
  /** It lacks only the network or a login for its chart, and the digest covers all else that goes into it. */
  readonly lacksOnlyChart: boolean
}

export interface Reading {
  readonly services: Services
  /** Turns the paths of a copy of the repository into those of the checkout. */
  inCheckout(text: string): string
}

interface Failure {
  readonly target: SelectedRelease
  readonly stage: FailedSide['stage']
  readonly error: UserError
  readonly known: ValuedRelease | PreparedRelease | undefined
}

const VALUE_KEYS = ['values', 'secrets', 'set', 'setString', 'env'] as const

export function isFailed(side: object): side is FailedSide {
  return 'errors' in side
}

export async function failedSide({ target, stage, error, known }: Failure, reading: Reading): Promise<FailedSide> {
  const { services, inCheckout } = reading
  const { values, errors } = known ? { values: known.values, errors: [] } : await valuesByEntry(target, services)
  const prepared = known && 'chart' in known ? known : undefined
  const parts = [
    [target.release.spec, target.state.helmDefaults, target.state.spec.kubeVersion, target.state.spec.apiVersions],
    prepared?.chart.digest ?? (await chartAsWritten(target, services)),
    values.documents.map(({ source }) => source.text),
    values.assignments.map(({ name, value }) => [name, value]),
    filesAsWritten(target, stage),
  ]
  const digest = digestOf(inCheckout(JSON.stringify(parts, withoutOrigins)))
  const others = errors.filter(({ message }) => message !== error.message)
  const lacksOnlyChart =
    stage === 'chart' &&
    lacksSurroundings(error.message) &&
    known !== undefined &&
    (await isFullyWritten(known, services))
  return { target, services, stage, errors: [error, ...others], values, prepared, digest, lacksOnlyChart }
}

/** Whether it is a local or pinned chart that nothing alters but plain patches. */
async function isFullyWritten(valued: ValuedRelease, services: Services): Promise<boolean> {
  const { spec, version } = valued.release
  const patches = pathsIn(spec.jsonPatches, spec.strategicMergePatches, spec.transformers)
  const isPlain = (path: string): boolean =>
    !isRenderedByName(path) && kindOfPath(resolve(valued.state.directory, path)) === 'file'
  if (hasUnseenInputs(valued) || spec.dependencies?.length || !patches.every(isPlain)) return false
  const path = (await services.charts()).localPath(valued)
  return path ? kindOfPath(join(path, 'Chart.yaml')) === 'file' : isPinned(version)
}

function pathsIn(...lists: ReleaseSpec['values'][]): string[] {
  return lists.flatMap((list = []) => list.flatMap((entry) => (entry.kind === 'path' ? entry.path : [])))
}

async function valuesByEntry(
  target: SelectedRelease,
  { host }: Services,
): Promise<{ values: ReleaseValues; errors: UserError[] }> {
  const { state, release } = target
  const bare: ReleaseSpec = { ...release.spec, values: [], secrets: [], set: [], setString: [], env: [] }
  const specs = VALUE_KEYS.flatMap((key) => (release.spec[key] ?? []).map((entry) => ({ ...bare, [key]: [entry] })))
  const read: ReleaseValues[] = []
  const errors: UserError[] = []
  for (const spec of specs) {
    try {
      read.push(await aboutRelease(target, () => resolveReleaseValues(state, { ...release, spec }, host)))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      errors.push(error)
    }
  }
  const values = {
    documents: read.flatMap(({ documents }) => documents),
    assignments: read.flatMap(({ assignments }) => assignments),
    inputs: read.flatMap(({ inputs }) => inputs),
  }
  return { values, errors }
}

/** The files that the release names. A template among them that was not rendered may read any state value. */
function filesAsWritten({ state, release: { spec } }: SelectedRelease, stage: FailedSide['stage']): unknown {
  const values = pathsIn(spec.values, spec.secrets).map((path) => (spec.valuesPathPrefix ?? '') + path)
  const patches = pathsIn(spec.jsonPatches, spec.strategicMergePatches, spec.transformers)
  const others = [...(spec.set ?? []).flatMap(({ file }) => file ?? []), spec.postRenderer ?? []].flat()
  const digestAt = (path: string): string => digestOfFile(resolve(state.directory, path))
  const unrendered = [...(stage === 'values' ? values : []), ...patches].filter(isRenderedByName).filter(digestAt)
  return [[...values, ...patches, ...others].map(digestAt), unrendered.length > 0 && toPlain(stateValuesOf(state))]
}

async function chartAsWritten(target: SelectedRelease, services: Services): Promise<unknown> {
  const [charts, helm] = [await services.charts(), await services.helm(target.state)]
  const path = charts.localPath({ ...target, helm })
  if (!path) return charts.addressOf({ ...target, helm })
  try {
    return localChartDigests(path)
  } catch (error) {
    return ignoreUserError(error)
  }
}

/** With the charts that it depends on by `file://`. */
function localChartDigests(root: string): string[] {
  const digests: string[] = []
  const paths = new Set([root])
  for (const path of paths) {
    const folder = kindOfPath(path) === 'directory' ? readFolder(path) : undefined
    digests.push(folder ? contentDigest(folder) : digestOfFile(path))
    const metadata = ['Chart.yaml', 'requirements.yaml'].map((name) => folder && fileIn(folder.files, name)).join('\n')
    for (const [, dependency = ''] of metadata.matchAll(/file:\/\/([^\s"',}]+)/g)) paths.add(resolve(path, dependency))
  }
  return digests
}

function withoutOrigins(key: string, value: unknown): unknown {
  if (key === 'origin' && typeof value === 'object' && value !== null && 'offset' in value) return undefined
  if (value instanceof Map) return [...value]
  return typeof value === 'bigint' ? String(value) : value
}
