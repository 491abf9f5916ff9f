/**
 * The check behind `require-review`. A deploy may carry several merges, so each release that it changes must appear,
 * with the inputs that it has now, in the sealed review of one merge since the last deployment.
 *
 * That is enough for a review against the cluster, which showed all that would change. A review against its base commit
 * showed only its own change. Then every earlier run of merges without a review must have left the release alone.
 *
 * For example, a direct push raises the replicas of `shop`, and pull request #8 then changes its image. The seal of #8
 * matches `shop` as it is now, but its reviewers never saw the replicas change. So `shop` is compared before and after
 * the push, differs, and is refused. Had the push changed only `mail`, `shop` would pass and `mail` would be refused.
 */

import {
  deployInBetween,
  differenceIn,
  type FreshPlan,
  type FreshRelease,
  isOfSameProject,
  namesakeIn,
  type Objection,
  objectionToImages,
  refusal,
} from './differences.ts'
import {
  type HandlingChange,
  isHandledAnew,
  isSealedChange,
  NOT_REVIEWED,
  type Seal,
  type SealedRelease,
} from './seal.ts'
import { objectionToUnshown, unshown } from './shown.ts'

/** What one pull request, or one direct push, added to the deployed branch. */
export interface Merge {
  /** Such as `pull request #7`. */
  readonly title: string
  /** The branch's commits before and after the merge. */
  readonly from: string
  readonly to: string
  /** The seals of its review. Empty if it had none. */
  readonly seals: readonly Seal[]
  /** Why it has no seals, worded to follow `title`. */
  readonly lack?: string | undefined
}

export interface History {
  /** Since the last successful deployment, oldest first. */
  readonly merges: readonly Merge[]
  /** Every commit from that deployment on. */
  readonly commits: readonly string[]
}

const MAX_NAMED = 5
const WAY_FORWARD =
  'revert every change to what is named above since the last successful deploy, then bring them back in a pull request; or merge a pull request that was reviewed against the cluster, which shows all that is waiting; or deploy once without require-review'

/** Throws unless each change of the fresh plan is in the review of one of the merges. */
export async function requireMergedReviews(history: History, fresh: FreshPlan): Promise<void> {
  const merges = history.merges.map((merge) => ({
    ...merge,
    seals: merge.seals.filter((seal) => seal.environment === fresh.environment && isOfSameProject(seal, fresh)),
  }))
  const objections: Objection[] = []
  for (const release of fresh.releases.filter(isSealedChange)) {
    const reason = await objectionTo(release, { ...history, merges }, fresh)
    if (reason) objections.push([release.id, reason])
  }
  objections.push(...(await objectionsToHandling(merges, fresh)))
  if (objections.length > 0) throw refusal('not every change was reviewed', objections, fresh, WAY_FORWARD)
}

/**
 * This holds even for a deploy that changes no release. If that succeeded, the history would begin after it, and a
 * pushed hook would ride on the next merge.
 */
async function objectionsToHandling(merges: readonly Merge[], fresh: FreshPlan): Promise<Objection[]> {
  const changes = merges[0] ? await fresh.handlingChanges(merges[0].from) : []
  if (changes.length === 0) return []
  const shown: HandlingChange[] = []
  for (const { from, to, seals } of merges) {
    // A seal of version 1 has no such list, and stands for its pull request's own changes.
    for (const seal of seals) shown.push(...(seal.shown ?? (await fresh.handlingChanges(from, to))))
  }
  return unshown(changes, shown)
    .map(objectionToUnshown)
    .map(([title, reason]) => [title, reason + lacksIn(merges)])
}

/** Undefined if some review covers the release. If several fall short, it gives the latest one's fault. */
async function objectionTo(release: FreshRelease, history: History, fresh: FreshPlan): Promise<string | undefined> {
  const { merges, commits } = history
  const { deployedFrom } = release
  // If hf deployed the release from one of these commits, a newer revision than the review saw is expected.
  const wasOurs = deployedFrom !== undefined && commits.some((commit) => commit.startsWith(deployedFrom))
  let objection: string | undefined
  const firstChange = merges.findIndex((merge) => sealedIn(merge, release, isSealedChange))
  for (const [index, merge] of [...merges.entries()].toReversed()) {
    // A reviewed change may fail to deploy, and the next pull request then only raises its timeout or mends its hook.
    const isWaiting = firstChange >= 0 && firstChange < index
    const sealed =
      sealedIn(merge, release, isSealedChange) ?? (isWaiting ? sealedIn(merge, release, isHandledAnew) : undefined)
    if (!sealed) continue
    const fault =
      differenceIn(sealed, release) ??
      (wasOurs ? undefined : deployInBetween(sealed, release)) ??
      (sealed.deployed ? undefined : await unreviewedBase(release, merges.slice(0, index), fresh))
    if (!fault) return undefined
    objection ??= `${fault}, compared with the review of ${merge.title}`
  }
  const [from, to] = [merges[0]?.from, merges.at(-1)?.to]
  // No review can show a rotated secret or another helm. They pass where no commit has touched the release.
  if (release.isUpkeep && !release.inImages && !(from && to && (await fresh.differsBetween(release, from, to))))
    return undefined
  if (release.inImages) objection ??= objectionToImages(release.inImages)
  const edited = from && to && !objection ? await fresh.filesBetween(release, from, to) : []
  const files = edited.length > 0 ? `; it reads ${edited.join(', ')}, changed since the last deployment` : ''
  return objection ?? `this plan would ${release.action} it, and no review shows that${lacksIn(merges)}${files}`
}

function sealedIn(
  { seals }: Merge,
  release: FreshRelease,
  counts: (sealed: SealedRelease, seal: Seal) => boolean,
): SealedRelease | undefined {
  return namesakeIn(
    seals.flatMap((seal) => seal.releases.filter((sealed) => counts(sealed, seal))),
    release,
  )
}

/** An objection if earlier merges without a review changed the release, since a review against the base hides that. */
async function unreviewedBase(
  release: FreshRelease,
  earlier: readonly Merge[],
  fresh: FreshPlan,
): Promise<string | undefined> {
  for (const stretch of unreviewedStretches(earlier.map((merge) => asReviewOf(release, merge)))) {
    const [from = '', to = ''] = [stretch[0]?.from, stretch.at(-1)?.to]
    if (!(await fresh.differsBetween(release, from, to))) continue
    const edited = await fresh.filesBetween(release, from, to)
    return `it may hold an earlier change${lacksIn(stretch)}${edited.length > 0 ? ` to ${edited.join(', ')}` : ''}`
  }
  return undefined
}

/** A review in part, or under a selector, covers only what it shows. For the rest, the merge counts as unreviewed. */
function asReviewOf(release: FreshRelease, merge: Merge): Merge {
  const isUnseen = merge.seals.some(({ releases }) => namesakeIn(releases, release)?.unsealableReason === NOT_REVIEWED)
  if (isUnseen) return { ...merge, seals: [], lack: 'has a review that could not show it' }
  const seals = merge.seals.filter(({ partial, releases }) => !partial || namesakeIn(releases, release))
  return seals.length === merge.seals.length ? merge : { ...merge, seals, lack: 'was reviewed under a selector' }
}

/** The runs of consecutive merges that have no seal. */
function unreviewedStretches(merges: readonly Merge[]): Merge[][] {
  const stretches: Merge[][] = [[]]
  for (const merge of merges) {
    if (merge.seals.length === 0) stretches.at(-1)?.push(merge)
    else stretches.push([])
  }
  return stretches.filter((stretch) => stretch.length > 0)
}

function lacksIn(merges: readonly Merge[]): string {
  const lacks = unreviewedStretches(merges)
    .flat()
    .map(({ title, lack }) => `${title} ${lack ?? 'has no sealed review of this helmfile and environment'}`)
  return lacks.length > 0 ? ` (${lacks.slice(-MAX_NAMED).join('; ')})` : ''
}
