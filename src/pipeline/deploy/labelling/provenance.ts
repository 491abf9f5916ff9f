// CI jobs can finish out of order, and a late job must not undo a newer deploy. So a run labels each selected release
// with its commit, and refuses to change a release that is marked with a later commit of the same branch.
//
// Example: commits A and then B are merged. B's job runs first, and marks `shop` with B. A's job would then change
// `shop`, finds that A is an ancestor of B, and stops before it changes anything.

import { UserError } from '../../../base/errors/user-error.ts'
import { Once } from '../../../base/system/once.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { type Head, noAnswer } from '../../../clients/git/checkout.ts'
import type { Repository } from '../../../clients/git/repository.ts'
import { isChanged, releaseTitle } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import {
  branchMark,
  commitLabel,
  lastCommitOf,
  type Mark,
  markOf,
  marksOf,
  markText,
  passedLabel,
} from '../../release/labels/commit.ts'
import { isOfProject, type Owner, ownerLabels } from '../../release/labels/owner.ts'

const TRUNKS = ['refs/heads/main', 'refs/heads/master']

/** Which project and commit a deploy comes from. */
export class Provenance {
  readonly owner: Owner
  readonly #head: Mark | undefined
  readonly #precedes = new Once<Promise<boolean>>()

  constructor(owner: Owner, head: Head | undefined) {
    this.owner = owner
    this.#head = head && markOf(head)
  }

  /** For a new revision. */
  labels(located: Pick<ClusterRelease, 'project' | 'state' | 'settings'>): Record<string, string> {
    return { ...ownerLabels(this.owner, located), ...commitLabel(this.#head) }
  }

  /** For a release that stays as it is. It keeps the mark of a newer commit. */
  async labelsOfUnchanged(located: ClusterRelease): Promise<Record<string, string>> {
    return (await this.newerCommitOf(located.latest)) ? ownerLabels(this.owner, located) : this.labels(located)
  }

  /** For a release outside the run's shard. Empty where it is another project's, or has a newer mark. */
  async labelsOfPassed(release: DeployedRelease): Promise<Record<string, string>> {
    if (!this.#head || !isOfProject(release, this.owner) || (await this.newerCommitOf(release))) return {}
    return passedLabel(release.revision, this.#head)
  }

  /** The commit in the release's labels, if it is newer than the checkout's. */
  async newerCommitOf(release: DeployedRelease | undefined): Promise<string | undefined> {
    const [head, repository] = [this.#head, this.owner.checkout?.repository]
    if (!head || !repository) return undefined
    for (const mark of this.#marksOf(release)) {
      if (await this.#precedes.get(markText(mark), () => precedes(head, mark, repository))) return mark.commit
    }
    return undefined
  }

  /** Whether commits may lie between the release's marks and the checkout. A late run of one would not be refused. */
  async hasUnmarkedCommits(release: DeployedRelease | undefined): Promise<boolean> {
    const head = this.#head
    const marks = this.#marksOf(release)
    if (!head || marks.some(({ commit }) => commit === head.commit)) return false
    // Only the commit label counts here. If the parent is only in the passed label, one of its shards may still be
    // waiting to deploy this release.
    if (release && lastCommitOf(release) === head.parent) return false
    // Marks from another branch count only on the trunk, or `matrix` would give every pull request a needless job.
    const isSameLine = ({ branch }: Mark): boolean =>
      branch === head.branch || head.branch === '0' || TRUNKS.map(branchMark).includes(head.branch)
    return marks.some(isSameLine) && !(await this.newerCommitOf(release))
  }

  /** Throws if a step would undo the work of a newer commit. `others` are the releases outside the run's shard. */
  async refuseOlderCommit(
    steps: readonly DeployStep[],
    env: Variables,
    others: readonly ClusterRelease[] = [],
  ): Promise<void> {
    const all = [...steps.map(({ located }) => located), ...others]
    const newer = await Promise.all(all.map(({ latest }) => this.newerCommitOf(latest)))
    // A release that the newer commit has uninstalled has no label left, so an install is judged by the others' labels.
    const newerAt = (index: number): string | undefined =>
      steps[index]?.plan.action === 'install' ? newer.find(Boolean) : newer[index]
    const index = steps.findIndex(({ plan }, at) => isChanged(plan) && newerAt(at))
    const step = steps[index]
    if (!step || (!env.CI && !env.GITHUB_ACTIONS && (await this.#hasEdits()))) return
    const [own, other] = [this.#head?.commit, newerAt(index)].map((commit) => commit?.slice(0, 7))
    throw new UserError(
      `commit ${own} is older than ${other}, which is already deployed, and would ${step.plan.action} ${releaseTitle(step.plan)}; nothing was changed`,
      { hint: 'deploy the newest commit, or pass --allow-older-commit' },
    )
  }

  #marksOf(release: DeployedRelease | undefined): Mark[] {
    return release && isOfProject(release, this.owner) ? marksOf(release) : []
  }

  /** Uncommitted edits count as newer than any commit, except in CI, where a job makes them whatever its commit. */
  async #hasEdits(): Promise<boolean> {
    const status = ['--no-optional-locks', 'status', '--porcelain', '--untracked-files=no']
    return Boolean(await this.owner.checkout?.repository.git(status))
  }
}

/**
 * Whether `head` is older than `deployed`: by ancestry where the clone has the history, else by commit time. The trunk
 * may always replace a branch that was deployed as a trial, although it is that branch's ancestor. A branch that has
 * only fallen behind the trunk counts as older.
 */
async function precedes(head: Mark, deployed: Mark, repository: Repository): Promise<boolean> {
  const isOtherBranch = head.branch !== '0' && deployed.branch !== '0' && head.branch !== deployed.branch
  if (isOtherBranch && !TRUNKS.map(branchMark).includes(deployed.branch)) return false
  if (deployed.commit === head.commit || deployed.commit === head.parent) return false
  if (deployed.parent === head.commit) return true
  const base = await repository.git(['merge-base', head.commit, deployed.commit]).catch(noAnswer)
  return base ? base.startsWith(head.commit) : !isOtherBranch && head.time < deployed.time
}
