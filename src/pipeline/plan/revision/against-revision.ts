/**
 * `diff --against`: compares the project with itself at another commit, without a cluster. The head is the checkout,
 * and the base is a copy of that commit in a temporary folder. Both are loaded and their releases are paired by title.
 * A pair with the same inputs is unchanged and is not rendered; any other is rendered on both sides and compared.
 *
 * For example, a pull request edits the values of one release among fifteen. Thirty releases are evaluated, and helm
 * renders two. Each release ends as changed, unchanged or not reviewed, and none takes the others down with it.
 */

import type { UserError } from '../../../base/errors/user-error.ts'
import { lazy, Once } from '../../../base/system/once.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { mapWithProgress } from '../../../base/system/progress.ts'
import { lackingIn } from '../../../clients/git/export.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import { loadProject } from '../../helmfile/load.ts'
import type { LoadOptions, Project } from '../../helmfile/project.ts'
import { aboutRelease } from '../../release/prepare.ts'
import type { Selection } from '../../release/selected-release.ts'
import { selectionsOf, targetsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import { isChanged, type Plan, type ReleasePlan, releaseTitle } from '../plan.ts'
import { PRUNED, type PruneOptions, wouldBePruned } from '../prune/orphans.ts'
import { keptBy, withNeedRisk } from '../risks/needs.ts'
import { type Base, loadBase } from './base.ts'
import { type Compared, type Comparing, compareRelease, type Touched, UNTRACKED_NOTE } from './compare-release.ts'
import { type FailedHook, isBrokenByChange } from './failed-hooks.ts'
import { withPlaceholders } from './placeholders.ts'
import { openRevision, type Revision } from './revision.ts'
import { type DeclaredSide, type OnEvaluated, sidesOf } from './sides.ts'

export interface RevisionPlan {
  readonly project: Project
  readonly plan: Plan
  readonly selections: readonly Selection[]
  /** The releases whose inputs differ between the two sides, whether or not that shows in a manifest. */
  readonly touched: ReadonlyMap<ReleasePlan, Touched>
  /** What the change itself broke. The plan shows the rest, and these fail the review. */
  readonly broken: readonly UserError[]
  /** Why the base does not load. */
  readonly baseFailure: string | undefined
  readonly revision: Revision
  readonly baseProject: Project | undefined
}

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
  const lacking = lackingIn(revision.root).join(', ')
  if (lacking) notes.add(`These could not be fetched for the base, so whatever reads them is shown as new: ${lacking}`)
  const base = await usableBase(await loadBase(revision, options, services), withUntracked, notes)
  const reading = { flags: options, services, onEvaluated, inCheckout: (text: string) => text }
  const { releases: heads, failedHooks } = await sidesOf(selections, reading)
  const brought = new Once<Promise<string[]>>()
  const apisIn = (context: string): Promise<string[]> =>
    brought.get(context, async () =>
      (await import('../apis/brought.ts')).apisOfProject(project, context, { heads, base }, services),
    )
  const comparing = { apisIn, base, withUntracked, failedHooks, notes, options, services }

  const targets = targetsOf(selections)
  const progress = { doing: 'Comparing', log: services.runtime.log }
  const declared = await mapWithProgress(targets, options.concurrency, progress, (target) =>
    aboutRelease(target, () => compareRelease(target.release, heads.get(target.release), comparing)),
  )
  const titles = new Set(targets.map(({ release }) => releaseTitle(release)))
  const gone = [...base.releases].flatMap(([title, side]) => (titles.has(title) ? [] : side))
  const dropped = await mapInParallel(gone, options.concurrency, async (side): Promise<Compared> => {
    if (!options.prune || !wouldBePruned(side.target, project, load)) return { plan: await abandoned(side, project) }
    const pruned = await compareRelease(side.target.release, undefined, comparing)
    return { ...pruned, plan: { ...pruned.plan, reason: PRUNED } }
  })

  const staying = [
    ...keptBy(project).filter(({ release }) => release.enabled),
    ...gone.flatMap(({ target }, index) => (dropped[index]?.plan.action === 'abandon' ? target : [])),
  ]
  const assessed = [...declared, ...dropped].map((one) => ({ ...one, plan: withNeedRisk(one.plan, staying) }))
  const explaining = { ...comparing, project, heads, revision, selected: targets.length }
  const { all, audit } =
    options.isPublic || assessed.some(({ plan }) => isChanged(plan))
      ? await (await import('./explain.ts')).explain(assessed, explaining)
      : { all: assessed, audit: undefined }
  const brokenHooks = failedHooks.filter((failed) => isBrokenByChange(failed, base.failedHooks))
  const excusedHooks = failedHooks.filter((failed) => !brokenHooks.includes(failed))
  const plan: Plan = {
    environment: project.environment,
    comparison: { kind: 'revision', ref, commit: revision.commit },
    releases: all.map((one) => one.plan),
    notes: [...noteOnHooks(excusedHooks, services), ...[...notes].sort()],
    audit,
  }
  const touched = new Map(all.flatMap((one) => (one.touched ? [[one.plan, one.touched] as const] : [])))
  const broken = [...new Set([...brokenHooks.map(({ error }) => error), ...all.flatMap((one) => one.broken ?? [])])]
  return {
    project,
    selections,
    plan,
    touched,
    broken,
    revision,
    baseProject: base.project,
    baseFailure: base.failure && base.describe(base.failure),
  }
}

function noteOnHooks([first, ...others]: readonly FailedHook[], { runtime, redactor }: Services): string[] {
  if (!first) return []
  const lead =
    others.length === 0
      ? 'A hook does not work here, so the review lacks whatever it would do'
      : `${others.length + 1} hooks do not work here, so the review lacks whatever they would do. The first`
  return [`${lead}: ${describeSafely(first.error, runtime.cwd, redactor)}`]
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

/** Helmfile never touches a release that left the file, which surprises people, so the plan says it. */
async function abandoned({ target, pinned, evaluate }: DeclaredSide, head: Project): Promise<ReleasePlan> {
  const { name, namespace, kubeContext, chart, version } = target.release
  const title = releaseTitle(target.release)
  const known = pinned ? undefined : (await evaluate()).prepared?.chart
  const stillDeclared = head.states.some((state) => state.releases.some((release) => releaseTitle(release) === title))
  const reason = `it is no longer ${stillDeclared ? 'selected or enabled' : 'declared'}, and keeps running`
  return {
    name,
    namespace,
    kubeContext,
    chart,
    chartName: known?.name,
    fromVersion: known?.version ?? (version || undefined),
    action: 'abandon',
    reason,
    changes: [],
  }
}
