import { lstatSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { cannotWrite } from '../base/errors/cannot-write.ts'
import { UserError } from '../base/errors/user-error.ts'
import { isInside, kindOfPath } from '../base/paths.ts'
import { makeFolder } from '../base/system/make-folder.ts'
import { Once } from '../base/system/once.ts'
import { mapInParallel } from '../base/system/parallel.ts'
import { displayAddress } from '../base/url-credentials.ts'
import { type ChartContent, contentDigest, filesOf, writeFiles } from '../pipeline/charts/content/content.ts'
import { readFolder } from '../pipeline/charts/content/folder.ts'
import { identityOf } from '../pipeline/charts/content/metadata.ts'
import { describeState } from '../pipeline/helmfile/build.ts'
import { withLocalFiles } from '../pipeline/helmfile/local-copies.ts'
import { fetchDirectory } from '../pipeline/helmfile/output-path.ts'
import type { Release } from '../pipeline/helmfile/project.ts'
import { listedReleases } from '../pipeline/helmfile/select.ts'
import type { Dependency, ReleaseSpec } from '../pipeline/helmfile/spec.ts'
import { locateChart } from '../pipeline/release/helm-calls.ts'
import { aboutRelease, prepareRelease } from '../pipeline/release/prepare.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { SelectedRelease } from '../pipeline/release/selected-release.ts'
import { betweenHooks, installedTargetsOf } from '../pipeline/release/selection.ts'
import type { Session } from './session.ts'

export interface FetchOptions {
  readonly concurrency?: number
  readonly outputDir?: string
  readonly outputDirTemplate?: string
  readonly writeOutput?: boolean
}

type WriteChart = (folder: string, content: ChartContent) => Promise<void>

/** Holds what releases use besides their charts. No namespace or release can have this name. */
const SHARED_FOLDER = '_shared'

/** Brings the charts into the store and, given a folder, unpacks each there with its dependencies. */
export async function fetchCharts(options: FetchOptions, session: Session): Promise<void> {
  if (options.writeOutput && !options.outputDir) throw new UserError('--write-output needs --output-dir')
  const selections = await select(session, {})
  const filled = selections.filter(({ releases }) => releases.length > 0)
  if (options.writeOutput && filled.length > 1) {
    throw new UserError('--write-output prints one helmfile, but several have releases', {
      hint: 'name one with --file',
    })
  }

  const specs = new Map<Release, ReleaseSpec>()
  const written = new Once<Promise<string>>()
  const write: WriteChart = async (folder, content) => {
    const digest = await written.get(folder, () => replaceChart(folder, content))
    if (digest !== contentDigest(content)) throw new UserError(`two different charts would be written to ${folder}`)
  }
  const fetchOne = async (target: SelectedRelease): Promise<void> => {
    const content = await contentFor(target, session)
    if (!options.outputDir && !options.outputDirTemplate) return
    const folder = await folderFor(target, content, options, session)
    await write(folder, content)
    if (!options.writeOutput) return
    specs.set(target.release, await localSpec(target, folder, options.outputDir ?? '', { session, write }))
  }
  await betweenHooks(selections, 'pull', options, session, (batch) =>
    mapInParallel(installedTargetsOf(batch), options.concurrency, (target) =>
      aboutRelease(target, () => fetchOne(target)),
    ),
  )
  await requireMatch(session, selections)
  if (!options.writeOutput || !filled[0]) return
  const { state } = filled[0]
  const printed = listedReleases(state).map((release) => specs.get(release) ?? release.spec)
  session.printUnmasked(describeState(state, printed, session.host))
}

/** Before its patches, which the printed state still holds. A folder that is no chart is made into one. */
async function contentFor(target: SelectedRelease, session: Session): Promise<ChartContent> {
  const source = await (await session.charts()).source({ ...target, helm: await session.helm(target.state) })
  if (source.kind !== 'path') return source
  const unpatched = { dependencies: [], jsonPatches: [], strategicMergePatches: [], transformers: [] }
  const release = { ...target.release, spec: { ...target.release.spec, ...unpatched } }
  const built = await locateChart(
    await prepareRelease({ ...target, release }, { includeCrds: true }, session),
    [],
    session,
  )
  return { ...readFolder(built), path: source.path }
}

/** Helmfile's layout: a folder is copied to the release's place, and an archive is unpacked below it. */
async function folderFor(
  target: SelectedRelease,
  content: ChartContent,
  options: FetchOptions,
  session: Session,
): Promise<string> {
  const { state, release } = target
  const place = (chartName: string): Promise<string> =>
    fetchDirectory(state, release, session.host, { ...options, template: options.outputDirTemplate, chartName })
  if (content.kind === 'folder') return place(basename(content.path))
  const { name } = identityOf(await filesOf(content), content.path)
  const repository = state.repositories.find((one) => release.chart.startsWith(`${one.name}/`))
  const isInRepository = /^\w[\w.-]*\/\w[\w./-]*$/.test(release.chart) && !release.chart.endsWith('.tgz')
  const reference = repository?.oci ? release.chart.slice(release.chart.indexOf('/') + 1) : release.chart
  return join(await place(isInRepository ? reference : name), name)
}

/** Only an earlier copy of a chart is replaced, and only once the new one is whole. Gives the chart's digest. */
async function replaceChart(folder: string, content: ChartContent): Promise<string> {
  if (isAbsolute(content.path) && isInside(folder, content.path)) {
    throw new UserError(`fetching ${displayAddress(content.path)} to ${folder} would overwrite it`)
  }
  if (kindOfPath(folder) && !kindOfPath(join(folder, 'Chart.yaml')) && readdirSync(folder).length > 0) {
    throw new UserError(`${folder} holds other files than a chart, so nothing was written there`)
  }
  let draft: string | undefined
  try {
    makeFolder(dirname(folder))
    draft = mkdtempSync(`${folder}.draft-`)
    await writeFiles(await filesOf(content), join(draft, 'new'))
    swap(folder, join(draft, 'new'), join(draft, 'old'))
  } catch (error) {
    throw cannotWrite(folder, error)
  } finally {
    if (draft) rmSync(draft, { recursive: true, force: true })
  }
  return contentDigest(content)
}

/** The earlier folder is not removed first, since a failure halfway would leave neither copy. */
function swap(folder: string, replacement: string, aside: string): void {
  const exists = lstatSync(folder, { throwIfNoEntry: false })
  if (exists) renameSync(folder, aside)
  try {
    renameSync(replacement, folder)
  } catch (error) {
    if (exists) renameSync(aside, folder)
    throw error
  }
}

/** The release as it would be written if its chart, its own dependencies and its files were all on the disk. */
async function localSpec(
  target: SelectedRelease,
  folder: string,
  outputDir: string,
  { session, write }: { readonly session: Session; readonly write: WriteChart },
): Promise<ReleaseSpec> {
  const { state, release } = target
  // A relative path still holds once the project has been carried to another machine.
  const nameOf = (path: string): string =>
    isAbsolute(outputDir) ? path : relative(state.workingDirectory, path).replaceAll(sep, '/')
  const shared = resolve(state.workingDirectory, outputDir, SHARED_FOLDER)
  const spec = await withLocalFiles(state, release, { folder: shared, nameOf }, session.host)
  const localDependency = async (dependency: Dependency): Promise<Dependency> => {
    const { chart = '', version = '' } = dependency
    const bare = { ...release, chart, version, spec: { ...release.spec, verify: false, forceGoGetter: undefined } }
    const content = await contentFor({ ...target, release: bare }, session)
    const identity = identityOf(await filesOf(content), content.path)
    const path = join(shared, contentDigest(content).slice(-12), identity.name)
    await write(path, content)
    return { ...dependency, chart: nameOf(path), version: identity.version }
  }
  const dependencies = spec.dependencies && (await mapInParallel(spec.dependencies, 0, localDependency))
  // It was verified on its way here, and helm cannot verify a folder.
  const verifies = spec.verify ?? state.helmDefaults.verify
  return { ...spec, chart: nameOf(folder), dependencies, ...(verifies && { verify: false }), forceGoGetter: undefined }
}
