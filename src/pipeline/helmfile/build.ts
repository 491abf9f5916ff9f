import { isAbsolute, relative } from 'node:path'
import { sourceOf } from '../../base/errors/source.ts'
import { FieldMap, type Value, type ValueMap } from '../../lang/values/value.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { refuseEntry } from './files.ts'
import { encodeRecord } from './format/encode.ts'
import { stateShape } from './format/helmfile-keys.ts'
import { expandGlob } from './glob.ts'
import type { LoaderContext } from './loader-context.ts'
import { pathAsLoaded } from './output-path.ts'
import type { HelmfileState, Release } from './project.ts'
import { type Piece, ReleaseFiles } from './release-files.ts'
import type { ReleaseSpec, StateSpec, SubHelmfile, ValuesEntry } from './spec.ts'
import { parseValues } from './values-text.ts'

/** A state with the given releases, as Helmfile's `build` prints it. `loading/snapshot.ts` reads that back. */
export function describeState(state: HelmfileState, releases: readonly ReleaseSpec[], host: LoaderContext): string {
  const { spec } = state
  const built: StateSpec = {
    ...spec,
    filepath: pathAsLoaded(state),
    helmBinary: spec.helmBinary ?? 'helm',
    kustomizeBinary: spec.kustomizeBinary ?? 'kustomize',
    helmfiles: spec.helmfiles?.flatMap((entry) => expanded(entry, state, host)),
    releases,
    renderedvalues: state.values,
  }
  return `---\n#  Source: ${state.path}\n\n${toYaml(encodeRecord(built, stateShape), state.yamlRules)}`
}

/** The release with the content of its values files in place of their paths. Secrets stay encrypted. */
export async function withEmbeddedValues(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
): Promise<ReleaseSpec> {
  const { spec } = release
  const files = new ReleaseFiles(state, release, host, 'values')
  const prefix = spec.valuesPathPrefix
  const handler = spec.missingFileHandler ?? state.spec.missingFileHandler
  const pieces = await files.render(await files.read(spec.values, { role: 'values file', prefix, handler }))
  await files.renderer.answers.fetch(
    pieces.filter((piece) => !isInline(piece, spec)).flatMap((piece) => files.referencesOf(piece)),
  )
  const values = pieces.map((piece): ValuesEntry => {
    const content = isInline(piece, spec) ? piece.values : parseValues(files.documentOf(piece).source, state.yamlRules)
    return { kind: 'inline', values: content, origin: piece.origin }
  })
  const secrets: ValuesEntry[] = []
  for (const entry of spec.secrets ?? []) {
    if (entry.kind === 'invalid') refuseEntry(entry)
    const { origin } = entry
    const lookup = { role: 'secrets file', prefix, handler: spec.missingFileHandler }
    const file = entry.kind === 'path' && (await files.find(entry.path, origin, lookup))
    const document = entry.kind === 'inline' ? entry.values : file && parseValues(sourceOf(file), state.yamlRules)
    if (document) secrets.push({ kind: 'inline', values: inOwnOrder(document), origin })
  }
  return { ...spec, values, secrets }
}

function isInline(piece: Piece, { values = [] }: ReleaseSpec): piece is Piece & { values: ValueMap } {
  return 'values' in piece && values.some((entry) => entry.kind === 'inline' && entry.values === piece.values)
}

/** sops computes its MAC over the values in file order, so the keys must not be sorted. */
function inOwnOrder(values: ValueMap): FieldMap {
  const ordered = (value: Value): Value => {
    if (value instanceof Map) return inOwnOrder(value)
    return Array.isArray(value) ? value.map(ordered) : value
  }
  return new FieldMap([...values].map(([key, value]) => [key, ordered(value)]))
}

function expanded(entry: SubHelmfile, state: HelmfileState, { remote }: LoaderContext): SubHelmfile[] {
  const { path = '' } = entry
  if (remote.isRemote(path)) return [entry]
  const shown = (match: string): string =>
    state.hasSiblings || isAbsolute(path) ? match : relative(state.directory, match)
  return expandGlob(state.directory, path).map((match) => ({ ...entry, path: shown(match) }))
}
