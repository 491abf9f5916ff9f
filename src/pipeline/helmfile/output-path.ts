import { createHash } from 'node:crypto'
import { basename, extname, join, resolve } from 'node:path'
import { sourceOf } from '../../base/errors/source.ts'
import { type Datum, GoStruct } from '../../lang/template/datum.ts'
import { readingValues } from './lazy-secrets/reading.ts'
import type { LoaderContext } from './loader-context.ts'
import type { HelmfileState, Release } from './project.ts'
import { releaseObject } from './rendering/release-object.ts'
import { environmentObject } from './rendering/template-data.ts'

// All results are absolute. The templates have Go's built-in functions only.

export interface OutputFolder {
  readonly outputDir?: string | undefined
  readonly template?: string | undefined
}

/** Where `template --output-dir` writes a release's manifests. */
export async function outputDirectory(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
  { outputDir = '', template }: OutputFolder,
): Promise<string> {
  const names = namesOf(state)
  const fields = { OutputDir: outputDir, State: new GoStruct('state.state', names) }
  const path = template
    ? await renderPath('--output-dir-template', template, fields, state, release)
    : join(outputDir, `${names.BaseName}-${names.AbsPathSHA1}-${release.name}`)
  return absolute(path, state, release, host)
}

/** Where `write-values` writes a release's values. */
export async function valuesFilePath(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
  template: string | undefined,
): Promise<string> {
  const names = namesOf(state)
  const fields = { State: new GoStruct('state.state', names) }
  const path = template
    ? await renderPath('--output-file-template', template, fields, state, release)
    : join(`${names.BaseName}-${names.AbsPathSHA1}`, `${release.name}.yaml`)
  return absolute(path, state, release, host)
}

/** Where `fetch` puts a release's chart. */
export async function fetchDirectory(
  state: HelmfileState,
  release: Release,
  host: LoaderContext,
  { outputDir = '', template, chartName }: OutputFolder & { readonly chartName: string },
): Promise<string> {
  const { namespace, name, version, spec } = release
  const path = template
    ? await renderPath(
        '--output-dir-template',
        template,
        { OutputDir: outputDir, ChartName: chartName },
        state,
        release,
      )
    : join(outputDir, namespace, spec.kubeContext ?? '', name, chartName, version || 'latest')
  return absolute(path, state, release, host)
}

/** The path by which Helmfile knows a state: its name, unless it is one of several in a folder. */
export function pathAsLoaded(state: HelmfileState): string {
  return state.hasSiblings ? state.path : basename(state.path)
}

function absolute(path: string, state: HelmfileState, release: Release, { runtime }: LoaderContext): string {
  const result = resolve(state.workingDirectory, path)
  runtime.log.debug(`the output for ${release.id} goes to ${result}`)
  return result
}

function namesOf(state: HelmfileState): Record<'BaseName' | 'Path' | 'AbsPath' | 'AbsPathSHA1', string> {
  const path = pathAsLoaded(state)
  return {
    BaseName: path.slice(0, path.length - extname(path).length),
    Path: path,
    AbsPath: state.path,
    AbsPathSHA1: createHash('sha1').update(state.path).digest('hex').slice(0, 8),
  }
}

async function renderPath(
  flag: string,
  text: string,
  fields: Record<string, Datum>,
  state: HelmfileState,
  release: Release,
): Promise<string> {
  const { renderTemplate } = await import('../../lang/template/render.ts')
  // Go's built-in functions cannot change a map, so the values need no copying.
  return readingValues(state.environment, (wrapValues) => {
    const data = {
      ...fields,
      Release: releaseObject(release.spec),
      Environment: environmentObject(state.environment, wrapValues),
    }
    return renderTemplate(sourceOf({ path: flag, text }), new GoStruct('struct', data), { functions: {} }).text
  })
}
