import { UserError } from '../../../base/errors/user-error.ts'
import { digestOf } from '../../../base/system/digest.ts'
import { Once } from '../../../base/system/once.ts'
import type { Variables } from '../../../base/system/runtime.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { type Head, noAnswer } from '../../../clients/git/checkout.ts'
import type { Repository } from '../../../clients/git/repository.ts'
import { isChanged, releaseTitle } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { isOfProject, type Owner, ownerLabels } from '../../release/labels/owner.ts'
import { runThatMade } from '../../release/labels/run.ts'

/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit'
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit of which a shard ran without this release. It has a label of
 * its own because the gate takes the other for the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed'
const SHORT = 16
const TRUNKS = ['refs/heads/main', 'refs/heads/master']

/** A commit as a label holds it: the hashes cut short, the branch as a digest. What is unknown is `0`. */
interface Mark {
  readonly commit: string
  readonly parent: string
  readonly time: number
  readonly branch: string
}

/** Which project and commit a deploy comes from. */
export class Provenance {
  readonly owner: Owner
  readonly #head: Mark | undefined
  readonly #precedes = new Once<Promise<boolean>>()

  constructor(owner: Owner, head: Head | undefined) {
    this.owner = owner
    this.#head = head && {
      commit: head.commit.slice(0, SHORT),
      parent: head.parent.slice(0, SHORT) || '0',
      time: head.time,
      branch: head.branch ? branchMark(head.branch) : '0',
    }
  }

  /** For a new revision. */
  labels(located: Pick<ClusterRelease, 'project' | 'state' | 'settings'>): Record<string, string> {
    return { ...ownerLabels(this.owner, located), [COMMIT_LABEL]: this.#head ? `v1.${textOf(this.#head)}` : 'none' }
  }

  /** For a release that stays as it is. It keeps the mark of a newer commit. */
  async labelsOfUnchanged(located: ClusterRelease): Promise<Record<string, string>> {
    return (await this.newerCommitOf(located.latest)) ? ownerLabels(this.owner, located) : this.labels(located)
  }

  /** For a release outside the run's shard. Empty where it is another project's, or has a newer mark. */
  async labelsOfPassed(release: DeployedRelease): Promise<Record<string, string>> {
    if (!this.#head || !isOfProject(release, this.owner) || (await this.newerCommitOf(release))) return {}
    return { [PASSED_LABEL]: `v1.${release.revision}.${textOf(this.#head)}` }
  }

  /** A commit that has marked the release, if the checkout is at an earlier one of the same line. */
  async newerCommitOf(release: DeployedRelease | undefined): Promise<string | undefined> {
    const [head, repository] = [this.#head, this.owner.checkout?.repository]
    if (!head || !repository) return undefined
    for (const mark of this.#marksOf(release)) {
      if (await this.#precedes.get(textOf(mark), () => precedes(head, mark, repository))) return mark.commit
    }
    return undefined
  }

  /** Whether commits may lie between the release's marks and the checkout. A late run of one would not be refused. */
  async hasUnmarkedCommits(release: DeployedRelease | undefined): Promise<boolean> {
    const head = this.#head
    const marks = this.#marksOf(release)
    if (!head || marks.some(({ commit }) => commit === head.commit)) return false
    // A parent that only passed the release by may still have a shard waiting for it.
    if (release?.labels[COMMIT_LABEL]?.startsWith(`v1.${head.parent}.`)) return false
    // A pull request's review must not get a job for this.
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
    // What the newer commit has uninstalled carries no label, so its neighbours speak for it.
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

  /** Work in progress is newer than its commit. A CI job's edits are not: a run of any commit makes them. */
  async #hasEdits(): Promise<boolean> {
    const status = ['--no-optional-locks', 'status', '--porcelain', '--untracked-files=no']
    return Boolean(await this.owner.checkout?.repository.git(status))
  }
}

/** The start of the commit that hf deployed a revision from. Undefined for one that Helmfile or a hand made. */
export function deployedCommitOf(release: DeployedRelease): string | undefined {
  const [version, commit] = release.labels[COMMIT_LABEL]?.split('.') ?? []
  return version === 'v1' && commit && runThatMade(release) ? commit : undefined
}

function textOf({ commit, parent, time, branch }: Mark): string {
  return [commit, parent, time, branch].join('.')
}

function marksOf({ labels, revision }: DeployedRelease): Mark[] {
  const prefixes = { [COMMIT_LABEL]: 'v1.', [PASSED_LABEL]: `v1.${revision}.` }
  return Object.entries(prefixes).flatMap(([name, prefix]) => {
    const label = labels[name] ?? ''
    const [commit = '', parent = '', time, branch = ''] = label.slice(prefix.length).split('.')
    return label.startsWith(prefix) && /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : []
  })
}

function branchMark(ref: string): string {
  return digestOf(ref).slice(0, 8)
}

/**
 * By ancestry where the clone knows it, else by the committers' clocks. The trunk must be able to replace a branch that
 * was tried out, although it is that branch's ancestor; a branch that has only fallen behind the trunk is older.
 */
async function precedes(head: Mark, deployed: Mark, repository: Repository): Promise<boolean> {
  const isOtherBranch = head.branch !== '0' && deployed.branch !== '0' && head.branch !== deployed.branch
  if (isOtherBranch && !TRUNKS.map(branchMark).includes(deployed.branch)) return false
  if (deployed.commit === head.commit || deployed.commit === head.parent) return false
  if (deployed.parent === head.commit) return true
  const base = await repository.git(['merge-base', head.commit, deployed.commit]).catch(noAnswer)
  return base ? base.startsWith(head.commit) : !isOtherBranch && head.time < deployed.time
}
