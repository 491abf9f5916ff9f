/**
 * `diff --against`: compares the project with itself at another commit, without a cluster. The head is the checkout,
 * and the base is a copy of that commit in a temporary folder. Both are loaded and their releases are paired by title.
 * A pair with the same inputs is unchanged and is not rendered; any other is rendered on both sides and compared.
 *
 * For example, a pull request edits the values of one release among fifteen. Thirty releases are evaluated, and helm
 * renders two. If that release fails at the base, it is tried again with the checkout's untracked files, and failing
 * that all of it is shown, with a note: a broken base must not block the change that mends it.
 */

import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { mapWithProgress } from '../../../base/system/progress.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { loadProject } from '../../helmfile/load.ts'
import type { LoadOptions, Project, Release } from '../../helmfile/project.ts'
import { placesAgainstRevision } from '../../mask/release-places.ts'
import { inputsDigest, renderDependenciesOf } from '../../release/inputs.ts'
import { aboutRelease, type PreparedRelease, prepareRelease } from '../../release/prepare.ts'
import type { SelectedRelease, Selection } from '../../release/selected-release.ts'
import { selectionsOf, targetsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import { compareManifests } from '../changes.ts'
import { viewOf } from '../diff-args.ts'
import { compareOptions, type PlanOptions } from '../options.ts'
import { type Plan, type ReleasePlan, releaseTitle } from '../plan.ts'
import { PRUNED, type PruneOptions, wouldBePruned } from '../prune/orphans.ts'
import { assessSides } from '../risks/assess.ts'
import { type Base, loadBase, returnUserError } from './base.ts'
import { excused, noteOnUnrendered, withPlaceholders } from './placeholders.ts'
import { openRevision } from './revision.ts'
import { haveSameInputs, manifestOf, type OnEvaluated, type RevisionSide, sidesOf } from './sides.ts'

export interface RevisionPlan {
  readonly project: Project
  readonly plan: Plan
  readonly selections: readonly Selection[]
  /** The releases whose inputs differ between the two sides, whether or not that shows in a manifest. */
  readonly touched: ReadonlyMap<ReleasePlan, Touched>
  /** Why the base does not load. */
  readonly baseFailure: string | undefined
}

export interface Touched {
  /** The chart asks the cluster nothing, so it renders the same with one as it did here. */
  readonly isExact: boolean
  /** The head's objects, with secrets not yet masked. */
  rendered(): readonly Resource[]
}

interface Comparing {
  readonly base: Base
  /** The base once more, with the checkout's untracked files, if it has any. */
  withUntracked(): Promise<Base | undefined>
  readonly notes: Set<string>
  readonly touched: Map<ReleasePlan, Touched>
  readonly options: PlanOptions
  readonly services: Services
}

/** A release at the base. It has no `side` if it is new, or if it does not render there. */
interface Earlier {
  readonly side?: RevisionSide | undefined
  /** Unset if both sides have the same inputs, so that nothing needs comparing. */
  readonly manifest?: string
  /** Why it does not render at the base. */
  readonly failure?: string
}

const UNTRACKED_NOTE =
  'Part of the base works only with files that git does not track, so there they count as unchanged.'

/**
 * Compares the project with itself at a git revision. It needs no cluster, and renders only what the change touched.
 */
export function planAgainstRevision(
  ref: string,
  load: LoadOptions,
  options: PlanOptions & PruneOptions,
  services: Services,
  onEvaluated?: OnEvaluated,
): Promise<RevisionPlan> {
  const sparing = { ...load, onlyNeededSecrets: true }
  return withPlaceholders(services, (lenient) => compareWithRevision(ref, sparing, options, lenient, onEvaluated))
}

async function compareWithRevision(
  ref: string,
  load: LoadOptions,
  options: PlanOptions & PruneOptions,
  services: Services,
  onEvaluated: OnEvaluated | undefined,
): Promise<RevisionPlan> {
  const project = await loadProject(load, services.host)
  const selections = selectionsOf(project, options, services.runtime.log)
  const revision = await openRevision(ref, load, project.path, services.runtime, services.copies)
  const withUntracked = lazy(async () => {
    const fuller = await revision.withUntracked()
    return fuller && loadBase(fuller, options, services)
  })
  const notes = new Set<string>(
    revision.hasHelmfile ? [] : ['The base has no helmfile, so every release is shown as new.'],
  )
  const base = await usableBase(await loadBase(revision, options, services), withUntracked, notes)
  const failures = new Map<Release, UserError>()
  const prepare = (target: SelectedRelease): Promise<PreparedRelease | undefined> =>
    prepareRelease(target, options, services).catch(
      (error) => void failures.set(target.release, excused(error, services)),
    )
  const heads = await sidesOf(selections, options, services, prepare, onEvaluated)

  const targets = targetsOf(selections)
  const touched = new Map<ReleasePlan, Touched>()
  const progress = { doing: 'Comparing', log: services.runtime.log }
  const declared = await mapWithProgress(targets, options.concurrency, progress, (target) =>
    aboutRelease(target, () =>
      planRelease(target.release, failures.get(target.release) ?? heads.get(target.release), {
        base,
        withUntracked,
        notes,
        touched,
        options,
        services,
      }),
    ),
  )
  const titles = new Set(targets.map(({ release }) => releaseTitle(release)))
  const gone = [...base.releases].flatMap(([title, side]) =>
    titles.has(title) || side instanceof UserError ? [] : side,
  )
  const dropped = await mapInParallel(gone, options.concurrency, async (side) => {
    if (!options.prune || !wouldBePruned(side.prepared, project, load)) return abandoned(side, project)
    const comparing = { base, withUntracked, notes, touched, options, services }
    return { ...(await planRelease(side.prepared.release, undefined, comparing)), reason: PRUNED }
  })
  const comparison = { kind: 'revision', ref, commit: revision.commit } as const
  const releases = [...declared, ...dropped]
  const plan = { environment: project.environment, comparison, releases, notes: [...notes].sort() }
  return { project, selections, plan, touched, baseFailure: base.failure && base.describe(base.failure) }
}

async function usableBase(base: Base, withUntracked: Comparing['withUntracked'], notes: Set<string>): Promise<Base> {
  if (!base.failure) return base
  const fuller = await withUntracked()
  if (fuller && !fuller.failure) {
    notes.add(UNTRACKED_NOTE)
    return fuller
  }
  notes.add(`The base does not load, so every release is shown as new: ${base.describe(base.failure)}`)
  return base
}

async function planRelease(
  release: Release,
  given: RevisionSide | UserError | undefined,
  comparing: Comparing,
): Promise<ReleasePlan> {
  const { options, services } = comparing
  const head = given instanceof UserError ? undefined : given
  const { name, namespace, kubeContext, chart } = release
  const title = releaseTitle(release)
  const { side: old, manifest: before, failure } = await earlierOf(title, head, comparing)
  const versions = {
    fromVersion: old?.prepared.chart.version,
    toVersion: head?.prepared.chart.version,
    chartName: (head ?? old)?.prepared.chart.name,
  }
  const suppressed = options.suppressDiff || release.spec.suppressDiff
  const either = head ?? old
  const unchanged: ReleasePlan = {
    name,
    namespace,
    kubeContext,
    chart,
    ...versions,
    suppressed,
    view: either && viewOf(either.prepared, options, either.services.runtime.env),
    action: 'none',
    changes: [],
  }
  const unknown = (error: UserError): ReleasePlan => {
    comparing.notes.add(noteOnUnrendered(title, error, { old, head }, services))
    const action = comparing.base.releases.has(title) ? 'upgrade' : 'install'
    return { ...unchanged, action, reason: 'it does not render with placeholders, so its changes are unknown' }
  }
  if (given instanceof UserError) return unknown(given)
  if (before === undefined) return unchanged

  // A patched chart keeps the CRDs that the deployed revision lists. Here the base plays the deployed revision.
  const next = head && { ...head, prepared: { ...head.prepared, deployed: async () => before } }
  const after = await manifestOf(next).catch((error) => excused(error, services))
  if (after instanceof UserError) return unknown(after)
  if (failure) comparing.notes.add(`${title} does not render at the base, so all of it is shown: ${failure}`)
  if (!either) return unchanged
  const places = () => placesAgainstRevision(old, head, namespace)
  const compare = { ...compareOptions(either.prepared, namespace, options, either.services), places }
  const { looksUp, readsCapabilities, readsApiVersions, mayBeRandom } = renderDependenciesOf(either.prepared)
  const again = mayBeRandom ? () => manifestOf(next) : undefined
  const changes = await compareManifests({ before, after, again }, compare)
  const isNew = !comparing.base.releases.has(title)
  const action = head ? (isNew ? 'install' : changes.length > 0 ? 'upgrade' : 'none') : 'uninstall'
  const plan = await assessSides({ ...unchanged, action, changes, blindLookup: head && looksUp }, old, head)
  const isExact = !looksUp && !readsCapabilities && !readsApiVersions
  // A release that reads files is rendered whatever its inputs, and only its manifest says whether they changed.
  if (action !== 'none' || !head || !old || inputsDigest(head.prepared) !== inputsDigest(old.prepared))
    comparing.touched.set(plan, { isExact, rendered: lazy(() => parseManifest(after)) })
  return plan
}

/**
 * The release at the base. If it fails there, it gets the checkout's untracked files, such as credentials kept out of
 * git.
 */
async function earlierOf(title: string, head: RevisionSide | undefined, comparing: Comparing): Promise<Earlier> {
  const attempt = async (base: Base): Promise<Earlier | UserError> => {
    const side = base.failure ?? base.releases.get(title)
    if (side instanceof UserError) return side
    if (head && side && !comparing.options.fullRender && haveSameInputs(head, side)) return { side }
    return manifestOf(side).then((manifest) => ({ side, manifest }), returnUserError)
  }
  if (comparing.base.failure) return { manifest: '' }
  const first = await attempt(comparing.base)
  if (!(first instanceof UserError)) return first

  const fuller = await comparing.withUntracked()
  const second = fuller ? await attempt(fuller) : first
  if (!(second instanceof UserError)) {
    comparing.notes.add(UNTRACKED_NOTE)
    return second
  }
  return { manifest: '', failure: comparing.base.describe(first) }
}

/** Helmfile never touches a release that left the file, which surprises people, so the plan says it. */
function abandoned({ prepared }: RevisionSide, head: Project): ReleasePlan {
  const { name, namespace, kubeContext, chart } = prepared.release
  const title = releaseTitle(prepared.release)
  const stillDeclared = head.states.some((state) => state.releases.some((release) => releaseTitle(release) === title))
  const reason = `it is no longer ${stillDeclared ? 'selected or enabled' : 'declared'}, and keeps running`
  return {
    name,
    namespace,
    kubeContext,
    chart,
    chartName: prepared.chart.name,
    fromVersion: prepared.chart.version,
    action: 'abandon',
    reason,
    changes: [],
  }
}
