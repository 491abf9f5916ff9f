import { lazy } from '../../base/system/once.ts'
import type { Chart } from '../charts/chart.ts'
import { loadProject } from '../helmfile/load.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import type { LoadOptions, Project, ReleaseValues } from '../helmfile/project.ts'
import type { PreparedRelease } from './prepare.ts'
import type { SelectedRelease } from './selected-release.ts'
import type { Services } from './services.ts'

/**
 * A project loaded once more under another mode (see `helmfile/modes.ts`). A release's twin is the same declaration as
 * it comes out in that load. Masking compares a release with its twin under `probe`, and a seal digests its twin under
 * `public`.
 */
export class Variant {
  readonly host: LoaderContext
  /** Loaded on the first call. */
  readonly project: () => Promise<Project>

  constructor(options: LoadOptions, host: LoaderContext) {
    this.host = host
    this.project = lazy(() => loadProject(options, host))
  }

  /**
   * Undefined if this load lacks the release. By `position` it is found even if its name or namespace holds a secret,
   * and so differs here. Positions count only if the helmfile has as many releases in both loads; else the ID decides.
   */
  async twinOf(real: SelectedRelease, by: 'id' | 'position'): Promise<SelectedRelease | undefined> {
    const project = await this.project()
    const { path, occurrence, releases } = real.state
    const state = project.states.find((one) => one.path === path && one.occurrence === occurrence)
    const release =
      by === 'position' && state?.releases.length === releases.length
        ? state.releases[releases.indexOf(real.release)]
        : state?.releases.find(({ id }) => id === real.release.id)
    return state && release && { project, state, release }
  }

  /**
   * The real release's chart with the twin's patches, which may hold secrets. The chart's name, version and
   * repositories stay the real ones, because the twin's credentials could not fetch it.
   */
  async chartOf(
    twin: SelectedRelease,
    values: ReleaseValues,
    real: PreparedRelease,
    services: Services,
  ): Promise<Chart> {
    if (!real.chart.isPatched) return real.chart
    return (await services.charts()).prepare({
      project: real.project,
      state: { ...twin.state, repositories: real.state.repositories },
      release: { ...twin.release, chart: real.release.chart, version: real.release.version },
      values,
      helm: real.helm,
      host: this.host,
      includeCrds: !real.settings.skipCrds,
    })
  }
}
