import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { Once } from '../../base/system/once.ts'
import type { Helm } from '../../clients/helm/helm.ts'
import { contentOf, Store } from '../../clients/store/store.ts'
import type { ImageAddress } from '../../manifest/images.ts'
import type { LoaderContext } from '../helmfile/loader-context.ts'
import { originOf } from '../helmfile/places.ts'
import type { HelmfileState, Project, Release, ReleaseValues } from '../helmfile/project.ts'
import type { Hook } from '../helmfile/spec.ts'
import type { Chart } from './chart.ts'
import { type ChartContent, type ChartFiles, contentDigest, filesOf } from './content/content.ts'
import { factsOf } from './content/facts.ts'
import { readFolder } from './content/folder.ts'
import { plainChart } from './content/plain-chart.ts'
import { isVendored, withDependencies } from './dependencies.ts'
import { isGitRepository } from './repositories/git-repository.ts'
import { HelmSetup } from './repositories/helm-setup.ts'
import { declaredByName } from './repositories/lookup.ts'
import { mentionsHelm } from './repositories/mentions-helm.ts'
import { Pulls } from './repositories/pulls.ts'
import { type ChartReference, type ChartSettings, type FetchContext, skipsDependencies } from './request.ts'
import { type FoundFolder, localPath, Sources } from './sources.ts'
import { isPinned } from './versions.ts'

export type { ChartOptions } from './request.ts'

export interface ChartRequest {
  /** Lets a repository that one helmfile declares serve the others. */
  readonly project?: Project | undefined
  readonly state: HelmfileState
  readonly release: Release
  readonly helm: Helm
  /** The loader context that loaded the helmfile, if it is not the run's own. */
  readonly host?: LoaderContext | undefined
  /** Overrides every other setting. */
  readonly skipDeps?: boolean | undefined
  /**
   * In a copy of another commit, built dependencies are missing or are the checkout's. So there `skipDeps` holds only for
   * a chart that needs no building.
   */
  readonly isFreshCopy?: boolean | undefined
}

export interface PrepareRequest extends ChartRequest {
  readonly values: ReleaseValues
  /** Whether a patched chart keeps its `crds/`. */
  readonly includeCrds: boolean
}

export interface HookCall {
  readonly state: HelmfileState
  readonly helm: Helm
  readonly command: string
  readonly args: readonly string[]
}

/** The charts of one run. Each is read, fetched and digested once, however many releases or revisions use it. */
export class Charts {
  readonly #host: LoaderContext
  readonly #options: ChartSettings
  readonly #store: Store
  readonly #pulls: Pulls
  readonly #setup: HelmSetup
  readonly #sources: Sources
  readonly #plain = new Once<Promise<Chart>>()
  readonly #images = new Once<Promise<boolean>>()
  readonly #statesSeen = new WeakSet<HelmfileState>()
  #folders = new Once<Promise<ChartContent>>()
  readonly #folderCharts = new WeakMap<ChartContent, Promise<Chart>>()

  constructor(host: LoaderContext, options: ChartSettings) {
    this.#host = host
    this.#options = options
    this.#store = new Store(host.runtime)
    this.#pulls = new Pulls(host, this.#store, options.repoRetries)
    this.#setup = new HelmSetup(host, options)
    this.#sources = new Sources(this.#pulls, this.#store, this.#setup)
  }

  /** Call it after the release's `prepare` hooks. */
  async prepare(request: PrepareRequest): Promise<Chart> {
    const source = await this.source(request)
    const chart = await this.#chartFrom(source, request)
    return this.#pulls.stale.mark(chart, source.kind === 'archive' ? source.digest : undefined)
  }

  async #chartFrom(source: ChartContent | FoundFolder, request: PrepareRequest): Promise<Chart> {
    const scope = this.#scope(request)
    if (source.kind !== 'path' && !isAltered(request.release)) return this.#plainChart(source)
    const { patchedChart } = await import('./patched/patched-chart.ts')
    const building = { sources: this.#sources, store: this.#store, scope }
    return patchedChart(source, { ...building, values: request.values, includeCrds: request.includeCrds })
  }

  /** The release's chart with its dependencies, before any patch. A folder with no `Chart.yaml` is returned unread. */
  async source(request: ChartRequest): Promise<ChartContent | FoundFolder> {
    const scope = this.#scope(request)
    this.#forgetWhatHooksMayHaveChanged(request)
    const found = await this.#sources.ofRelease(referenceOf(request.release), scope)
    if (found.kind === 'archive' || !kindOfPath(join(found.path, 'Chart.yaml'))) return found
    // `skipDeps` applies to local charts only: nobody could have built the dependencies of one just fetched.
    const skips = found.isLocal && (request.skipDeps ?? skipsDependencies(scope))
    const read = (skips: boolean): Promise<ChartContent> =>
      this.#folders.get(`${skips} ${found.path}`, () => this.#readChart(found, skips, scope))
    const chart = await read(skips)
    const mayBeStale =
      skips && request.isFreshCopy && chart.kind !== 'archive' && !(await isVendored(chart, this.#store))
    return mayBeStale ? read(false) : chart
  }

  /** Where the release's chart lies in the user's checkout, if it does. */
  localPath(request: ChartRequest): string | undefined {
    return localPath(request.release.chart, this.#scope(request))
  }

  /**
   * The address and exact version of a chart that is used as its repository has it, found without any request. Undefined
   * for a range, a local chart and a patched one.
   */
  pinOf(request: ChartRequest): string | undefined {
    const { chart, version } = request.release
    const isFixed = isPinned(version) || /sha256:|^oci:.*:v?\d+\.\d+\.\d+[^/]*$/.test(chart + version)
    if (!isFixed || isAltered(request.release) || this.localPath(request)) return undefined
    const isRemoteFolder = !chart.startsWith('oci://') && this.#host.remote.isRemote(chart)
    return isRemoteFolder ? undefined : this.addressOf(request)
  }

  /** The chart's name and version, with the URL of the repository that the name stands for. */
  addressOf(request: ChartRequest): string {
    const { chart, version } = request.release
    const declared = declaredByName(chart.split('/')[0] ?? '', this.#scope(request))?.repository
    return JSON.stringify([declared?.url, declared?.oci, chart, version])
  }

  /** The version that a release of a repository's chart would get today. */
  async resolveVersion(request: ChartRequest): Promise<string | undefined> {
    const scope = this.#scope(request)
    const pull = await this.#sources.pullFor(referenceOf(request.release), scope)
    if (!pull || !isGitRepository(pull.access)) return pull && this.#pulls.resolve(pull, scope)
    const found = await this.#sources.pull(pull, scope)
    return (await factsOf(found.kind === 'path' ? readFolder(found.path) : found, this.#store)).version
  }

  /** The notes on each version of the release's chart, where its repository has an index. */
  async listedChanges(request: ChartRequest): Promise<{ version: string; changes: string }[]> {
    const scope = this.#scope(request)
    const pull = await this.#sources.pullFor(referenceOf(request.release), scope)
    const entries = pull?.name && !isGitRepository(pull.access) ? await this.#pulls.listed(pull, scope) : []
    return entries.map(({ version, changes = '' }) => ({ version, changes }))
  }

  /** The APIs of the CRDs in a release's chart. Without `chart` it fetches nothing, and gives none if it would have to. */
  async apisBroughtBy(request: ChartRequest, chart: Chart | undefined): Promise<string[]> {
    const { apisBroughtBy } = await import('./content/apis.ts')
    const noted = async (digest: string, files: () => Promise<ChartFiles>): Promise<string[]> =>
      JSON.parse(
        await this.#store.note(['chart-apis-v1', digest], async () =>
          JSON.stringify(await apisBroughtBy(await files())),
        ),
      )
    if (chart) return noted(chart.digest, chart.files)
    const content = await this.#atHand(request)
    return content ? noted(contentDigest(content), () => filesOf(content)) : []
  }

  /** Whether an image's registry has it. It throws if the registry does not say. */
  hasImage(image: ImageAddress, request: ChartRequest): Promise<boolean> {
    return this.#images.get(JSON.stringify(image), async () =>
      (await import('./repositories/images.ts')).imageExists(image, this.#scope(request)),
    )
  }

  /** Runs `helm repo add` and `helm registry login` for a state's repositories. */
  async addToHelm(state: HelmfileState, helm: Helm, extraArgs: readonly string[] = []): Promise<void> {
    for (const repository of state.repositories) await this.#setup.add(repository, state, helm, extraArgs)
  }

  /**
   * Adds the repositories to helm before a hook that mentions helm. Helmfile always adds them, and such a hook may rely
   * on it; other hooks are spared the time.
   */
  async beforeHook({ state, helm, command, args }: HookCall): Promise<void> {
    if (state.repositories.length === 0 || !mentionsHelm([command, ...args], state.directory)) return
    const { helmDefaults: defaults } = state
    const skips = this.#options.skipDeps || this.#options.skipRefresh || defaults.skipDeps || defaults.skipRefresh
    for (const repository of state.repositories) {
      if (!skips || repository.oci) await this.#setup.add(repository, state, helm)
    }
  }

  async #atHand(request: ChartRequest): Promise<ChartContent | undefined> {
    const path = this.localPath(request)
    if (path && kindOfPath(path) === 'file') return { kind: 'archive', path, ...contentOf(readFileSync(path)) }
    if (path) return kindOfPath(join(path, 'Chart.yaml')) ? readFolder(path) : undefined
    const scope = this.#scope(request)
    // A managed repository would be logged in to.
    if (declaredByName(request.release.chart.split('/')[0] ?? '', scope)?.repository.managed) return undefined
    const pull = await this.#sources.pullFor(referenceOf(request.release), scope)
    return pull && this.#pulls.stored(pull)
  }

  #scope({ project, state, release, helm, host = this.#host }: ChartRequest): FetchContext {
    return { project, state, release, helm, host, options: this.#options }
  }

  #forgetWhatHooksMayHaveChanged({ state, release }: ChartRequest): void {
    const prepares = (hooks: readonly Hook[] = []): boolean => hooks.some((hook) => hook.events?.includes('prepare'))
    const isNew = !this.#statesSeen.has(state)
    this.#statesSeen.add(state)
    const stateHooks = (): Hook[] => [...state.hooks, ...state.releases.flatMap((one) => one.spec.hooks ?? [])]
    if (prepares(release.spec.hooks) || (isNew && prepares(stateHooks()))) this.#folders = new Once()
  }

  async #readChart(found: FoundFolder, skips: boolean, scope: FetchContext): Promise<ChartContent> {
    const folder = readFolder(found.path)
    if (skips) return folder
    try {
      return await withDependencies(folder, { sources: this.#sources, store: this.#store, scope })
    } catch (error) {
      // Helmfile goes on with a fetched chart, and helm then says if something that it needs is missing.
      if (found.isLocal || !(error instanceof UserError)) throw error
      scope.host.runtime.log.warn(`cannot build the dependencies of ${scope.release.name}: ${error.message}`)
      return folder
    }
  }

  #plainChart(content: ChartContent): Promise<Chart> {
    const make = (): Promise<Chart> => plainChart(content, this.#store, this.#host.runtime.scratch)
    if (content.kind === 'archive') return this.#plain.get(content.digest, make)
    const chart = this.#folderCharts.get(content) ?? make()
    this.#folderCharts.set(content, chart)
    return chart
  }
}

function referenceOf({ chart, version, spec }: Release): ChartReference {
  return { chart, version, origin: originOf(spec, 'chart') }
}

function isAltered({ spec }: Release): boolean {
  const lists = [spec.dependencies, spec.jsonPatches, spec.strategicMergePatches, spec.transformers]
  return Boolean(spec.forceNamespace) || lists.some((list) => list?.length)
}
