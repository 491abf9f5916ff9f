/**
 * Compares one release between the base and the head, with as little work as will do. With the same pin and values it
 * needs no chart, and with the same inputs no render. If it fails at the base, it is tried again with the checkout's
 * untracked files, and failing that all of it is shown, with a note: a broken base must not block the change that mends
 * it. If it fails at the head, it is not reviewed.
 */

import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import type { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import type { Release } from '../../helmfile/project.ts'
import { placesAgainstRevision } from '../../mask/release-places.ts'
import { hasUnseenInputs, inputsDigest, renderDependenciesOf, setsFiles } from '../../release/inputs.ts'
import { addressRelease } from '../../release/prepare.ts'
import { renderOffline } from '../../release/render.ts'
import type { Services } from '../../release/services.ts'
import { compareManifests } from '../changes.ts'
import { viewOf } from '../diff-args.ts'
import { compareOptions, type PlanOptions } from '../options.ts'
import { type ReleasePlan, releaseTitle } from '../plan.ts'
import { assessSides } from '../risks/assess.ts'
import type { Base } from './base.ts'
import { type FailedHook, isBrokenByChange, isHookOf } from './failed-hooks.ts'
import { type FailedSide, isFailed } from './failed-side.ts'
import { judge } from './not-reviewed.ts'
import { type Assumption, type DeclaredSide, haveSameInputs, type RevisionSide } from './sides.ts'

export interface Touched {
  /** The chart asks the cluster nothing, so it renders the same with one as it did here. */
  readonly isExact: boolean
  /** It was not reviewed, but only because its chart refuses a secret's placeholder. */
  readonly refusesPlaceholder?: boolean
  /** The head's objects, with secrets not yet masked. */
  rendered(): readonly Resource[]
}

export interface Comparing {
  readonly base: Base
  /** The base once more, with the checkout's untracked files, if it has any. */
  withUntracked(): Promise<Base | undefined>
  /** The APIs that the project's own CRDs bring to a kube context. */
  apisIn(kubeContext: string): Promise<readonly string[]>
  /** Those of the head. */
  readonly failedHooks: readonly FailedHook[]
  readonly notes: Set<string>
  readonly options: PlanOptions
  readonly services: Services
}

export interface Compared {
  readonly plan: ReleasePlan
  /** Set if its inputs differ between the two sides, whether or not that shows in a manifest. */
  readonly touched?: Touched | undefined
  /** The error that the change is to blame for. */
  readonly broken?: UserError | undefined
}

export const UNTRACKED_NOTE =
  'Part of the base works only with files that git does not track, so there they count as unchanged.'

/** `declared` is the release at the head. It is unset for one that is to be uninstalled. */
export async function compareRelease(
  release: Release,
  declared: DeclaredSide | undefined,
  comparing: Comparing,
): Promise<Compared> {
  const { base, options, services } = comparing
  const { name, namespace, kubeContext, chart } = release
  const title = releaseTitle(release)
  const earlier = base.releases.get(title)
  const target = (declared ?? earlier)?.target
  const addressed = target && (await addressRelease(target, options, services).catch(ignoreUserError))
  const blank: ReleasePlan = {
    name,
    namespace,
    kubeContext,
    chart,
    fromVersion: earlier?.target.release.version || undefined,
    toVersion: declared?.target.release.version || undefined,
    suppressed: options.suppressDiff || release.spec.suppressDiff,
    view: addressed && viewOf(addressed, options, services.runtime.env),
    action: 'none',
    changes: [],
  }

  const failedHooks = declared ? comparing.failedHooks.filter((failed) => isHookOf(declared.target, failed)) : []
  const broken = failedHooks.find((failed) => isBrokenByChange(failed, base.failedHooks))?.error
  if (broken) {
    const cause = describeSafely(broken, services.runtime.cwd, services.redactor)
    return { plan: { ...blank, notReviewed: { cause, change: 'broken', values: [] } }, touched: UNSEEN, broken }
  }
  if (!options.fullRender && declared?.pinned && declared.pinned === earlier?.pinned) return { plan: blank }

  const evaluated = await declared?.evaluate()
  const { old, isSame, assumption } = await earlierOf(title, evaluated, comparing)
  const unchanged = {
    ...blank,
    chartName: (evaluated ?? old)?.prepared?.chart.name,
    fromVersion: old?.prepared?.chart.version ?? blank.fromVersion,
    toVersion: evaluated?.prepared?.chart.version ?? blank.toVersion,
  }
  if (isSame) return { plan: unchanged }

  const rendered = old && !isFailed(old) ? old : undefined
  // A patched chart keeps the CRDs that the deployed revision lists. Here the base plays the deployed revision.
  const head = await declared?.render(rendered?.manifest ?? '', assumption)
  if (head && isFailed(head)) return notReviewed(unchanged, head, old, failedHooks, base)
  if (old && isFailed(old))
    comparing.notes.add(`${title} does not render at the base, so all of it is shown: ${base.describe(old.errors[0])}`)
  const again = lazy(() => renderAgain(head))
  const compared = await withChanges(unchanged, rendered, head, again, earlier === undefined, assumption, options)
  if (!head || (earlier && !rendered) || options.onlyChanges) return compared
  const { withFindingsBetween } = await import('../upgrades/against-revision.ts')
  return { ...compared, plan: await withFindingsBetween(compared.plan, rendered, head, again) }
}

const UNSEEN: Touched = { isExact: false, rendered: () => [] }

async function notReviewed(
  plan: ReleasePlan,
  head: FailedSide,
  old: RevisionSide | FailedSide | undefined,
  failedHooks: readonly FailedHook[],
  { inCheckout }: Base,
): Promise<Compared> {
  const hidesSome = plan.view?.hiddenKinds.length || plan.view?.hiddenLines.length
  const shows = plan.suppressed ? 'nothing' : hidesSome ? 'paths' : 'values'
  const { notReviewed, broken, isSealable } = await judge(head, { old, failedHooks, shows, inCheckout })
  const touched = notReviewed.change === 'untouched' ? undefined : { ...UNSEEN, refusesPlaceholder: isSealable }
  return { plan: { ...plan, notReviewed }, touched, broken }
}

async function withChanges(
  unchanged: ReleasePlan,
  old: RevisionSide | undefined,
  head: RevisionSide | undefined,
  headAgain: () => Promise<string>,
  isNew: boolean,
  assumption: Assumption | undefined,
  options: PlanOptions,
): Promise<Compared> {
  const either = head ?? old
  if (!either) return { plan: isNew ? unchanged : { ...unchanged, action: 'uninstall' } }
  const { namespace } = unchanged
  const [before, after] = [old?.manifest ?? '', head?.manifest ?? '']
  const places = () => placesAgainstRevision(old, head, namespace)
  const compare = { ...compareOptions(either.prepared, namespace, options, either.services), places }
  const { looksUp, readsCapabilities, readsApiVersions, mayBeRandom } = renderDependenciesOf(either.prepared)
  const again = mayBeRandom ? headAgain : undefined
  const changes = await compareManifests({ before, after, again }, compare)
  const action = head ? (isNew ? 'install' : changes.length > 0 ? 'upgrade' : 'none') : 'uninstall'
  let plan = await assessSides({ ...unchanged, action, changes, blindLookup: head && looksUp }, old, head)
  if (head) {
    const unknown = assumption?.unknown ?? []
    plan = await (await import('../crds/between.ts')).withCrdsBetween(plan, old, head, compare)
    if (head.prepared.settings.kubeVersion)
      plan = await (await import('../apis/unserved.ts')).withRemovedApis(plan, old, head)
    if (options.checkImages)
      plan = await (await import('../risks/images.ts')).withImageRisks(plan, head.prepared, head.services)
    if (unknown.length > 0 && (action !== 'none' || !old || inputsDigest(old.prepared) !== inputsDigest(head.prepared)))
      plan = await (await import('../apis/likely.ts')).withUnknownApis(plan, [old, head], unknown, compare)
  }
  const isExact = !looksUp && !readsCapabilities && !readsApiVersions
  // A release that reads files is rendered whatever its inputs, and only its manifest says whether they changed.
  const isTouched = action !== 'none' || !head || !old || inputsDigest(head.prepared) !== inputsDigest(old.prepared)
  return { plan, touched: isTouched ? { isExact, rendered: lazy(() => parseManifest(after)) } : undefined }
}

/** The files that helm reads by itself may be gone by now, so such a release keeps its first manifest. */
async function renderAgain(side: RevisionSide | undefined): Promise<string> {
  if (!side) return ''
  const { prepared, services, manifest = '', drewNothing } = side
  return drewNothing || hasUnseenInputs(prepared) || setsFiles(prepared) ? manifest : renderOffline(prepared, services)
}

/**
 * The release at the base, rendered unless it has the head's inputs. If it fails there, it gets the checkout's untracked
 * files, such as credentials kept out of git.
 */
async function earlierOf(
  title: string,
  head: RevisionSide | FailedSide | undefined,
  comparing: Comparing,
): Promise<{ old: RevisionSide | FailedSide | undefined; isSame?: boolean; assumption?: Assumption | undefined }> {
  const attempt = async (base: Base): ReturnType<typeof earlierOf> => {
    const declared = base.releases.get(title)
    const old = await declared?.evaluate()
    const areSound = head && old && !isFailed(head) && !isFailed(old)
    if (areSound && !comparing.options.fullRender && haveSameInputs(head, old)) return { old, isSame: true }
    // With its charts, such as a local chart's dependencies, it would have the same inputs on both sides.
    const lackCharts = head && old && isFailed(head) && isFailed(old) && head.lacksOnlyChart && old.lacksOnlyChart
    if (lackCharts && !comparing.options.fullRender && head.digest === old.digest) return { old, isSame: true }
    const assumption = await assumptionOf([old, head], comparing)
    return { old: await declared?.render(undefined, assumption), assumption }
  }
  const first = await attempt(comparing.base)
  if (!first.old || !isFailed(first.old)) return first
  // Untracked files are part of the head, so they cannot mend what fails there too.
  if (head && isFailed(head) && head.errors[0].message === comparing.base.inCheckout(first.old.errors[0].message))
    return first

  const fuller = await comparing.withUntracked()
  const second = fuller && (await attempt(fuller))
  if (!second?.old || isFailed(second.old)) return first
  comparing.notes.add(UNTRACKED_NOTE)
  return second
}

/** Undefined for a release whose chart asks for no API. */
async function assumptionOf(
  sides: readonly (RevisionSide | FailedSide | undefined)[],
  { apisIn }: Comparing,
): Promise<Assumption | undefined> {
  const sound = sides.flatMap((side) => (side && !isFailed(side) ? side.prepared : []))
  const asking = sound.find((prepared) => renderDependenciesOf(prepared).readsApiVersions)
  return asking && (await import('../apis/likely.ts')).assumptionFor(sound, await apisIn(asking.release.kubeContext))
}
