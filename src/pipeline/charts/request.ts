import { resolve } from 'node:path'
import type { Origin } from '../../base/errors/source.ts'
import type { Helm } from '../../clients/helm/helm.ts'
import type { Tools } from '../../clients/tools/tools.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import type { HelmfileState, Project, Release } from '../helmfile/project.ts'

export interface ChartOptions {
  /** Leave the `charts/` folder of a local chart as it is. */
  readonly skipDeps?: boolean | undefined
  /** Use the index that helm has for a repository, where it has one. */
  readonly skipRefresh?: boolean | undefined
  /** Refuse an archive whose digest is not the one in its repository's index. */
  readonly strictDigests?: boolean | undefined
  readonly repoRetries?: number | undefined
  readonly ociPlainHttp?: boolean | undefined
  readonly disableForceUpdate?: boolean | undefined
  readonly kustomizeBinary?: string | undefined
}

export interface ChartSettings extends ChartOptions {
  readonly tools: Tools
}

/** On whose behalf a chart is fetched. */
export interface FetchContext {
  /** The repositories of its other helmfiles can be used too, since Helmfile adds them all to one helm. */
  readonly project?: Project | undefined
  readonly state: HelmfileState
  readonly release: Release
  readonly helm: Helm
  readonly host: LoaderContext
  readonly options: ChartSettings
}

/** A chart as a release or one of its dependencies names it. */
export interface ChartReference {
  readonly chart: string
  /** A version or a range. Empty for the newest. */
  readonly version: string
  readonly origin: Origin | undefined
}

export function skipsDependencies({ options, release, state }: FetchContext): boolean {
  return Boolean(options.skipDeps || (release.spec.skipDeps ?? state.helmDefaults.skipDeps))
}

export function skipsRefresh(scope: FetchContext): boolean {
  const { options, release, state } = scope
  return Boolean(options.skipRefresh || (release.spec.skipRefresh ?? state.helmDefaults.skipRefresh))
}

/** A file that a state names. */
export function pathIn(state: HelmfileState, path: string | undefined): string | undefined {
  return path ? resolve(state.directory, path) : undefined
}
