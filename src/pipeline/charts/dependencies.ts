import { join, resolve } from 'node:path'
import { UserError, within } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import type { Store } from '../../clients/store/store.ts'
import { type ChartContent, type ChartFiles, type FolderContent, fileIn } from './content/content.ts'
import { factsOf, subchartContent } from './content/facts.ts'
import { readFolder } from './content/folder.ts'
import {
  type ChartDependency,
  declaredDependencies,
  type Identity,
  identityOf,
  lockedDependencies,
} from './content/metadata.ts'
import type { FetchContext } from './request.ts'
import { type Found, localPath, type Sources } from './sources.ts'
import { newestFirst, satisfies } from './versions.ts'

export interface Building {
  readonly sources: Sources
  readonly store: Store
  readonly scope: FetchContext
  /** The folders whose dependencies are being built, outermost first. */
  readonly parents?: readonly string[]
}

/** What lies directly under `charts/`. It has no `file` if it is a folder there. */
export interface Subchart extends Identity {
  readonly path: string
  readonly file?: Buffer | ChartFiles
}

/**
 * The chart as `helm dependency build` would leave it, but in memory. A vendored archive that fits stays; the rest comes
 * through the store, and a `file://` dependency is read afresh. Archives that no dependency names are dropped.
 */
export async function withDependencies(chart: FolderContent, building: Building): Promise<FolderContent> {
  const declared = declaredDependencies(chart.files, chart.path)
  if (declared.length === 0) return chart
  if (building.parents?.includes(chart.path)) throw new UserError(`the chart ${chart.path} depends on itself`)
  const inner = { ...building, parents: [...(building.parents ?? []), chart.path] }
  const locked = lockedDependencies(chart.files, chart.path)
  const present = await subchartsOf(chart, building.store)

  const chosen = await mapInParallel(declared, 0, (dependency) =>
    choose({ ...dependency, version: wantedVersion(dependency, locked, building) }, present, chart, inner).catch(
      (error) => {
        throw within(error, `for the dependency ${dependency.name}, declared at`, dependency.origin)
      },
    ),
  )
  const files = new Map(chart.files)
  for (const { path, file } of present) if (file) files.delete(path)
  for (const { path, file } of chosen) if (file) files.set(path, file)
  return { ...chart, files }
}

/** Each dependency lies under `charts/` as a folder of a fitting version. A build leaves archives, never folders. */
export async function isVendored(chart: FolderContent, store: Store): Promise<boolean> {
  const folders = (await subchartsOf(chart, store)).filter(({ file }) => !file)
  return declaredDependencies(chart.files, chart.path).every(({ name, version }) =>
    folders.some((one) => one.name === name && satisfies(one.version, version)),
  )
}

/** Reads a chart that is to go under `charts/`. */
export async function asSubchart(found: Found, building: Building): Promise<Required<Subchart>> {
  const content = found.kind === 'archive' ? found : await readSubchart(found.path, found.isLocal, building)
  const { name, version } = await factsOf(content, building.store)
  const file = content.kind === 'archive' ? content.bytes : content.files
  return { name, version, path: `charts/${name}-${version}.tgz`, file }
}

/**
 * Helm packs a local dependency as it finds it. So that chart's own dependencies are built only if it is also the chart
 * of a release.
 */
async function readSubchart(path: string, isLocal: boolean, building: Building): Promise<ChartContent> {
  const { scope } = building
  if (!kindOfPath(join(path, 'Chart.yaml'))) throw new UserError(`${path} is not a chart: it holds no Chart.yaml`)
  const isReleased = (scope.project?.states ?? [scope.state]).some((state) =>
    state.releases.some((release) => localPath(release.chart, { ...scope, state }) === path),
  )
  return isLocal && !isReleased ? readFolder(path) : withDependencies(readFolder(path), building)
}

async function choose(
  dependency: ChartDependency,
  present: readonly Subchart[],
  chart: FolderContent,
  building: Building,
): Promise<Subchart> {
  const { name, version, repository } = dependency
  const fitting = present.filter((one) => one.name === name && satisfies(one.version, version))
  const [newest] = newestFirst(fitting.map((one) => one.version))
  const vendored = fitting.find((one) => one.version === newest)
  if (repository === '') {
    const any = vendored ?? present.find((one) => one.name === name)
    if (!any) throw new UserError(`${name} has no repository, and is not in ${join(chart.path, 'charts')}`)
    return any
  }
  if (!repository.startsWith('file://')) {
    return (
      vendored ?? asSubchart(await building.sources.ofDependency(repository, name, version, building.scope), building)
    )
  }
  const path = resolve(chart.path, repository.slice('file://'.length))
  if (vendored && (!vendored.file || !kindOfPath(path))) return vendored
  const local = await asSubchart({ kind: 'path', path, isLocal: true }, building)
  if (satisfies(local.version, version)) return local
  throw new UserError(`${path} is version ${local.version}, which does not fit "${version}"`)
}

function wantedVersion(
  { name, version, repository, origin }: ChartDependency,
  locked: readonly ChartDependency[] | undefined,
  { scope }: Building,
): string {
  if (!locked || repository === '' || repository.startsWith('file://')) return version
  const pins = locked.filter((one) => one.name === name && satisfies(one.version, version))
  const pin = pins.find((one) => one.repository === repository) ?? pins[0]
  if (!pin)
    scope.host.runtime.log.warn(`the chart's lock has no ${name} that fits "${version}"; run \`hf deps\``, origin)
  return pin?.version ?? version
}

async function subchartsOf({ files, path: root }: FolderContent, store: Store): Promise<Subchart[]> {
  const subcharts: Subchart[] = []
  for (const [path, file] of files) {
    if (/^charts\/[^/._][^/]*\.tgz$/.test(path)) {
      const { name, version } = await factsOf(subchartContent(file, join(root, path)), store)
      subcharts.push({ name, version, path, file })
    } else if (/^charts\/[^/._][^/]*\/Chart\.yaml$/.test(path)) {
      const metadata = new Map([['Chart.yaml', fileIn(files, path) ?? Buffer.alloc(0)]])
      subcharts.push({ ...identityOf(metadata, join(root, path, '..')), path })
    }
  }
  return subcharts
}
