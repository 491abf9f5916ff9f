import { join } from 'node:path'
import { displayPath } from '../base/errors/describe.ts'
import { kindOfPath } from '../base/paths.ts'
import { mapInParallel } from '../base/system/parallel.ts'
import { flag } from '../clients/helm/arguments.ts'
import { parseExtraFlags, wordsOf } from '../clients/helm/extra-arguments.ts'
import { readFolder } from '../pipeline/charts/content/folder.ts'
import { declaredDependencies } from '../pipeline/charts/content/metadata.ts'
import { lockEntry, writeLockFile } from '../pipeline/charts/lock.ts'
import { helmDependencyUpdate, updateOnCopy } from '../pipeline/charts/update-dependencies.ts'
import { satisfies } from '../pipeline/charts/versions.ts'
import { loadProject } from '../pipeline/helmfile/load.ts'
import { type LockedDependency, lockedChartOf, readLockFile } from '../pipeline/helmfile/lock-file.ts'
import type { Release } from '../pipeline/helmfile/project.ts'
import { aboutRelease } from '../pipeline/release/prepare.ts'
import { requireMatch } from '../pipeline/release/project-session.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import { installedTargetsOf, selectionsOf } from '../pipeline/release/selection.ts'
import type { Session } from './session.ts'

export interface DepsOptions {
  readonly args?: string
  readonly concurrency?: number
  readonly skipRepos?: boolean
}

/** Updates the dependencies of local charts in place, and pins the charts of repositories in each state's lock file. */
export async function deps(options: DepsOptions, session: Session): Promise<void> {
  const { log, cwd } = session.runtime
  const project = await loadProject({ ...session.options, ignoreLock: true, onlyNeededSecrets: true }, session.host)
  const selections = selectionsOf(project, {}, log)
  const wanted = selections.filter(({ state, releases }) => releases.length > 0 || state.selectors.length === 0)

  // All is resolved before anything is written. Several states may share one lock file.
  const locks = new Map<string, LockedDependency[]>()
  for (const selection of selections) {
    const { lockFile } = selection.state
    if (!wanted.some(({ state }) => state.lockFile === lockFile)) continue
    locks.set(lockFile, [...(locks.get(lockFile) ?? []), ...(await pinsOf(selection, options, session))])
  }
  await updateLocalCharts(wanted, options, session)
  for (const [path, pins] of locks) {
    if (pins.length === 0) continue
    log.info(`${displayPath(path, cwd)} ${writeLockFile(path, pins, new Date()) ? 'was updated' : 'is up to date'}`)
  }
  await requireMatch(session, selections)
}

/** Every release needs an entry. One that the selector leaves out keeps the version that it has. */
async function pinsOf(selection: Selection, options: DepsOptions, session: Session): Promise<LockedDependency[]> {
  const { project, state, releases: selected } = selection
  const old = readLockFile(state.lockFile)?.dependencies ?? []
  const pin = async (release: Release): Promise<LockedDependency[]> => {
    const chart = lockedChartOf(release.chart, state.repositories)
    if (!chart) return []
    const range = release.version || '*'
    const { name } = lockEntry(chart, '')
    const mayKeep = state.selectors.length > 0 && !selected.includes(release)
    const kept = mayKeep ? old.find((one) => one.name === name && satisfies(one.version, range)) : undefined
    const request = { project, state, release: { ...release, version: range }, helm: await session.helm(state) }
    const version = kept?.version ?? (await (await session.charts()).resolveVersion(request))
    return version ? [lockEntry(chart, version)] : []
  }
  const pins = await mapInParallel(state.releases, options.concurrency, (release) =>
    aboutRelease({ project, state, release }, () => pin(release)),
  )
  return pins.flat()
}

/** By helm itself, since `Chart.lock` is its file. */
async function updateLocalCharts(
  selections: readonly Selection[],
  options: DepsOptions,
  session: Session,
): Promise<void> {
  const charts = await session.charts()
  const done = new Set<string>()
  for (const target of installedTargetsOf(selections)) {
    const helm = await session.helm(target.state)
    const path = charts.localPath({ ...target, helm })
    if (!path || done.has(path) || !kindOfPath(join(path, 'Chart.yaml'))) continue
    done.add(path)
    const chart = readFolder(path)
    const dependencies = declaredDependencies(chart.files, path)
    if (dependencies.length === 0) continue

    const isRemote = dependencies.some(({ repository }) => repository !== '' && !repository.startsWith('file://'))
    const adds = isRemote && !options.skipRepos
    if (adds) for (const state of target.project.states) await charts.addToHelm(state, helm)
    session.runtime.log.info(`Updating the dependencies of ${displayPath(path, session.runtime.cwd)}`)
    const flags = [
      ...flag('--skip-refresh', session.options.skipRefresh),
      ...flag('--plain-http', session.options.ociPlainHttp),
      ...wordsOf(parseExtraFlags(options.args)),
    ]
    const call = { cwd: target.state.directory, mayWait: true }
    const update = (copy: string): Promise<void> => helmDependencyUpdate(helm, [copy, ...flags], call)
    await aboutRelease(target, () => updateOnCopy(chart, session.runtime.scratch, update))
  }
}
