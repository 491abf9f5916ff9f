import type { Source } from '../../base/errors/source.ts'
import { mergeSparse } from '../../lang/values/merge.ts'
import type { ValueMap } from '../../lang/values/value.ts'
import type { LoaderContext } from './loader-context.ts'
import { stateValuesOf } from './loading/layers.ts'
import type { HelmfileState, Input, Release, ReleaseValues } from './project.ts'
import { type Piece, ReleaseFiles } from './release-files.ts'
import { Renderer } from './rendering/renderer.ts'
import { purposeOf, releaseData } from './rendering/template-data.ts'
import { parseValues } from './values-text.ts'

/** Each is the YAML text of one entry. */
export interface Patches {
  readonly jsonPatches: readonly Source[]
  readonly strategicMergePatches: readonly Source[]
  readonly transformers: readonly Source[]
  readonly inputs: readonly Input[]
}

/** Reads and renders a release's patches. In their templates `.Values` has the release's `values` on top. */
export async function resolvePatches(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
  values: ReleaseValues,
): Promise<Patches> {
  const { spec } = release
  const files = new ReleaseFiles(state, release, host, 'patches')
  const lookup = { role: 'patch file', handler: spec.missingFileHandler ?? state.spec.missingFileHandler }
  const stateAndReleaseValues = (): ValueMap => {
    const own = values.documents.filter(({ from }) => from === 'values')
    const merged = own.map(({ source }) => parseValues(source, state.yamlRules)).reduce(mergeSparse, new Map())
    return mergeSparse(stateValuesOf(state), merged)
  }
  const resolve = async (key: Exclude<keyof Patches, 'inputs'>): Promise<Source[]> => {
    const pieces: Piece[] = await files.render(await files.read(spec[key], lookup), stateAndReleaseValues)
    await files.renderer.answers.fetch(pieces.flatMap((piece) => files.referencesOf(piece)))
    return pieces.map((piece) => files.documentOf(piece).source)
  }
  return {
    jsonPatches: await resolve('jsonPatches'),
    strategicMergePatches: await resolve('strategicMergePatches'),
    transformers: await resolve('transformers'),
    inputs: files.renderer.inputs.list(),
  }
}

/** Renders a file, such as a raw manifest, with the release's template objects. Its paths start in `directory`. */
export async function renderForRelease(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
  source: Source,
  directory: string,
): Promise<{ source: Source; inputs: Input[] }> {
  const renderer = new Renderer(host, state, purposeOf(source.originAt(0).file.path, release))
  const rendered = await renderer.run(state.environment, (render, wrapValues) =>
    render(source, releaseData(state, wrapValues(stateValuesOf(state)), wrapValues)(release.spec), directory),
  )
  return { source: rendered, inputs: renderer.inputs.list() }
}
