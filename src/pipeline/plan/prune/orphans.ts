// An orphan is a release that this project and environment deployed, as its owner label says, and that no helmfile
// declares any more. Under `--prune` it is uninstalled. That cannot be taken back, so any doubt spares it, with a note:
// a file that was skipped may declare it, another environment or helmfile does, or its uninstall would delete something
// that another release uses. Under a selector nothing is pruned.
//
// Example: `shop`, `mail` and `cron` have this owner's label, and the helmfile now declares only `shop`. `mail` is
// pruned. `cron` was deployed from an optional sub-helmfile that is missing in this checkout, so it is spared.

import { readFileSync } from 'node:fs'
import { dirname, sep } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { isInside } from '../../../base/paths.ts'
import { lazy } from '../../../base/system/once.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import {
  canReadReleases,
  type DeployedRelease,
  findReleases,
  type ReleaseName,
} from '../../../clients/cluster/releases.ts'
import { withoutTemplateSuffix } from '../../helmfile/other-name.ts'
import type { HelmfileState, LoadOptions, Project, Release } from '../../helmfile/project.ts'
import { releaseId } from '../../helmfile/release-id.ts'
import { locateReleases } from '../../release/deployed.ts'
import { lostFileOf } from '../../release/labels/files.ts'
import {
  isFromHelmfile,
  type Owner,
  type OwnerOptions,
  ownerSelector,
  sourceOfRelease,
} from '../../release/labels/owner.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import type { Services } from '../../release/services.ts'
import { helmSettings } from '../../release/settings.ts'
import { shardOf } from '../../release/shard.ts'
import { planStep } from '../against-cluster.ts'
import type { PlanOptions } from '../options.ts'
import { releaseTitle } from '../plan.ts'
import type { DeployStep } from '../step.ts'
import { harmOfPruning } from './harm.ts'

export interface PruneOptions extends OwnerOptions {
  /** Uninstall the releases that this project and environment installed and no longer declare. */
  readonly prune?: boolean
}

export interface OrphanSearch {
  readonly project: Project
  readonly load: LoadOptions
  readonly options: PlanOptions & PruneOptions
  readonly owner: Promise<Owner>
}

/** What a plan gains from the releases that are no longer declared. */
export interface Orphans {
  /** Empty without `--prune`. */
  readonly steps: readonly DeployStep[]
  readonly notes: readonly string[]
}

/** A declared release, enabled or not. For a helmfile with none, it has no name and says where one would go. */
interface Declared {
  readonly state: HelmfileState
  readonly name: string
  /** Empty for the context's. */
  readonly namespace: string
  readonly kubeContext: string
  readonly enabled: boolean
}

interface Orphan {
  readonly release: DeployedRelease
  readonly cluster: Cluster
  /** A declared release of its cluster, whose helm and connection it borrows. */
  readonly beside: Declared
}

export const PRUNED = 'it is no longer declared'
const NONE: Orphans = { steps: [], notes: [] }
/** Without `--prune` the search only informs, and a large cluster must not hold up the plan. */
const SEARCH_TIMEOUT_MS = 2000
const MAX_SEARCHES_AT_ONCE = 4

/** Starts looking for orphans, so that the search runs beside the planning. Call the result with the steps of that. */
export function searchForOrphans(
  search: OrphanSearch,
  services: Services,
): (planned: readonly DeployStep[]) => Promise<Orphans> {
  const found = findOrphans(search, services)
  const harmless = found.catch((error) => {
    services.runtime.log.debug(`cannot look for releases that are no longer declared: ${messageOf(error)}`)
    return NONE
  })
  return async (planned) =>
    search.options.prune
      ? withoutHarm(await found, planned)
      : Promise.race([harmless, sleep(SEARCH_TIMEOUT_MS, NONE, { ref: false })])
}

async function withoutHarm({ steps, notes }: Orphans, planned: readonly DeployStep[]): Promise<Orphans> {
  const all = [...planned, ...steps]
  const harms = await mapInParallel(steps, 0, ({ located }) => harmOfPruning(located, all))
  const spared = steps.flatMap(({ plan }, index) =>
    harms[index] ? `${releaseTitle(plan)} is not pruned: ${harms[index]}.` : [],
  )
  const rest = { steps: steps.filter((_, index) => !harms[index]), notes: [...notes, ...spared] }
  // A spared release stays, so the others must not take its namespace or its CRDs.
  return spared.length > 0 ? withoutHarm(rest, planned) : rest
}

/** Whether `--prune` would remove a release of a base revision, as far as can be told without a cluster. */
export function wouldBePruned({ state, release }: SelectedRelease, head: Project, { selectors }: LoadOptions): boolean {
  const isDeclared = head.states.some(({ releases }) => releases.some((other) => mayBe(other, release)))
  // The base lies in another folder, so only the end of the path can be compared.
  const tail = (path: string): string => withoutTemplateSuffix(path).split(sep).slice(-2).join(sep)
  const isSkipped = head.states.length === 0 || head.skippedStates.some((path) => tail(path) === tail(state.path))
  return !selectors?.length && !isDeclared && !isSkipped
}

async function findOrphans(search: OrphanSearch, services: Services): Promise<Orphans> {
  const { project, options } = search
  if (search.load.selectors?.length)
    return { steps: [], notes: options.prune ? ['Nothing is pruned under a selector.'] : [] }
  const owner = await search.owner
  if (!owner.id) throw new UserError('--prune needs --project NAME when the helmfile comes from standard input')

  const declared = project.states.flatMap((state) => state.releases.map((release) => declare(state, release, options)))
  const { owned, notes } = await findOwned(declared, search, services)
  const shard = shardOf(options)
  const orphans = owned
    .filter((one) => !declared.some((other) => mayBe(other, one.release)))
    .filter(({ release }) => shard?.removes(release) ?? true)
  const surveys = lazy(async () =>
    (await import('./other-helmfiles.ts')).surveyRepository(project, owner.checkout, services.host),
  )
  const judged = await mapInParallel(orphans, MAX_SEARCHES_AT_ONCE, async (orphan) => {
    const doubt = doubtAbout(orphan, declared, owner, search)
    if (doubt || !options.prune) return { orphan, doubt }
    const { declaredElsewhere } = await import('./declared-elsewhere.ts')
    const found = { ...orphan, kubeContext: orphan.beside.kubeContext, owner }
    return { orphan, doubt: await declaredElsewhere(found, await surveys(), services.runtime) }
  })
  const certain = judged.flatMap(({ orphan, doubt }) => (doubt ? [] : orphan))
  if (!options.prune) {
    const titles = certain.map(titleOf).join(', ')
    return { steps: [], notes: titles ? [`No longer declared, and left running until --prune: ${titles}.`] : [] }
  }
  const spared = judged.flatMap(({ orphan, doubt }) => (doubt ? `${titleOf(orphan)} is not pruned: ${doubt}.` : []))
  return { steps: await pruningSteps(certain, search, services), notes: [...notes, ...spared] }
}

function declare(state: HelmfileState, release: Release, options: PlanOptions): Declared {
  const { name, namespace, kubeContext } = helmSettings(state, release, options)
  return { state, name, namespace, kubeContext, enabled: release.enabled }
}

/** Asks each cluster that has an enabled release, or that a helmfile without one would use. */
async function findOwned(
  declared: readonly Declared[],
  { project, options, owner }: OrphanSearch,
  services: Services,
): Promise<{ owned: Orphan[]; notes: string[] }> {
  const enabled = declared.filter((one) => one.enabled)
  const places = enabled.length > 0 ? enabled : project.states.map((state) => defaultPlace(state, options))
  const byCluster = new Map<Cluster, Declared[]>()
  for (const place of places) {
    const cluster = await services.cluster(helmSettings(place.state, undeclared(place, place), options), place.state)
    byCluster.set(cluster, [...(byCluster.get(cluster) ?? []), place])
  }
  const notes = new Set<string>()
  const found = await mapInParallel([...byCluster], 0, async ([cluster, here]): Promise<Orphan[]> => {
    if (!canReadReleases(cluster)) {
      notes.add(`Nothing is pruned with HELM_DRIVER=${cluster.helmDriver}.`)
      return []
    }
    const namespaces = here.map(({ namespace }) => namespace)
    const { releases, complete } = await findReleases(cluster, ownerSelector(await owner), namespaces)
    if (!complete) notes.add('Only the namespaces of declared releases could be searched for releases to prune.')
    const installed = releases.filter(({ status }) => status !== 'uninstalled')
    return installed.map((release) => ({ release, cluster, beside: here[0] as Declared }))
  })
  // Two contexts may lead to one cluster. A release counts for the first, or for the one whose namespace it is in.
  const owned = new Map<string, Orphan>()
  for (const one of found.flat()) {
    const { release, cluster } = one
    const key = `${release.namespace}/${release.name} ${cluster.server}`
    if (!owned.has(key) || cluster.defaultNamespace === release.namespace) owned.set(key, one)
  }
  return { owned: [...owned.keys()].sort().flatMap((key) => owned.get(key) ?? []), notes: [...notes] }
}

function defaultPlace(state: HelmfileState, options: PlanOptions): Declared {
  const kubeContext = state.spec.kubeContext || state.helmDefaults.kubeContext || state.environment.kubeContext
  const place = { name: '', namespace: state.spec.namespace ?? '' }
  return declare(state, undeclared(place, { state, kubeContext }), options)
}

/** Contexts are not compared, and an unnamed namespace may be any: both differ from one kubeconfig to the next. */
function mayBe({ name, namespace }: ReleaseName, release: ReleaseName): boolean {
  return name === release.name && (namespace === '' || namespace === release.namespace)
}

function doubtAbout(
  { release, cluster }: Orphan,
  declared: readonly Declared[],
  owner: Owner,
  { project, load }: OrphanSearch,
): string | undefined {
  const source = sourceOfRelease(release)
  if (!source || !owner.roots.includes(source.root)) return 'it was deployed from another helmfile of this project'
  if (source.inDefaultNamespace && release.namespace !== cluster.defaultNamespace) {
    return "its namespace was another context's default"
  }
  const lost = lostFileOf(release, project, owner.relative)
  if (lost) return `${lost} is skipped as missing, and its last deploy may have read that file`
  const isItsHelmfile = (path: string): boolean => isFromHelmfile(release, path, owner)
  const wasLoaded = project.states.some(({ path }) => isItsHelmfile(path))
  if (
    project.skippedStates.some((path) => isItsHelmfile(path) || (!wasLoaded && mayHideOthers(path, owner, project)))
  ) {
    return 'a helmfile that was skipped may declare it'
  }
  const given = [load.stateValuesSet, load.stateValuesSetString, load.stateValuesFiles].some((list) => list?.length)
  const varies = ({ inputs }: HelmfileState): boolean => given || inputs.some(({ kind }) => kind === 'variable')
  const hasTwin = declared.some(({ name, state }) => name === release.name && varies(state))
  return hasTwin ? 'it is declared in another namespace, which a variable may have chosen' : undefined
}

/**
 * Whether a skipped helmfile may have declared releases under another path: it may include other helmfiles, or it was
 * fetched to a folder that differs from one machine to the next.
 */
function mayHideOthers(path: string, { checkout }: Owner, project: Project): boolean {
  const isOutside = !isInside(checkout?.repository.root ?? dirname(project.path), path)
  return isOutside || /\b(helmfiles|bases|readFile|include|tpl)\b/.test(readFileSync(path, 'utf8'))
}

async function pruningSteps(
  orphans: readonly Orphan[],
  { project, options }: OrphanSearch,
  services: Services,
): Promise<DeployStep[]> {
  const targets = orphans.map(({ release, cluster, beside }) => ({
    project,
    cluster,
    state: beside.state,
    release: undeclared(release, beside),
  }))
  const located = await locateReleases(targets, options, services)
  // `args` may force another namespace on every release.
  const exact = located.filter(({ namespace }, index) => namespace === orphans[index]?.release.namespace)
  return mapInParallel(exact, options.concurrency, async (one) => asPruned(await planStep(one, options, services)))
}

export function asPruned(step: DeployStep): DeployStep {
  return { ...step, plan: { ...step.plan, reason: PRUNED } }
}

/** The release as if the helmfile had it with `installed: false`. */
function undeclared(
  { name, namespace }: Pick<Release, 'name' | 'namespace'>,
  { state, kubeContext }: Pick<Declared, 'state' | 'kubeContext'>,
): Release {
  const address = { name, namespace, kubeContext }
  return {
    ...address,
    id: releaseId(address),
    chart: '',
    version: '',
    declaredVersion: '',
    labels: {},
    needs: [],
    installed: false,
    enabled: true,
    spec: {},
    defaultPostRendererArgs: [],
    faults: {},
    origin: { file: { path: state.path, text: '' }, offset: 0 },
  }
}

function titleOf({ release, beside }: Orphan): string {
  return releaseTitle({ ...release, kubeContext: beside.kubeContext })
}
