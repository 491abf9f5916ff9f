import type { DeployedRelease } from '../cluster/releases.ts'
import { UserError } from '../errors/user-error.ts'
import { type Head, noAnswer } from '../git/checkout.ts'
import type { Repository } from '../git/repository.ts'
import type { Step } from '../plan/against-cluster.ts'
import type { Located } from '../plan/deployed.ts'
import { isOfProject, type Owner, ownerLabels } from '../plan/ownership.ts'
import { isChanged, releaseTitle } from '../plan/plan.ts'
import { digestOf } from '../system/digest.ts'
import { Once } from '../system/once.ts'
import type { Variables } from '../system/runtime.ts'
import { runThatMade } from './run.ts'

/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit'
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
  labels(located: Pick<Located, 'project' | 'state' | 'settings'>): Record<string, string> {
    const head = this.#head
    const commit = head ? `v1.${head.commit}.${head.parent}.${head.time}.${head.branch}` : 'none'
    return { ...ownerLabels(this.owner, located), [COMMIT_LABEL]: commit }
  }

  /** For a release that stays as it is. It keeps the mark of a newer commit. */
  async labelsOfUnchanged(located: Located): Promise<Record<string, string>> {
    return (await this.newerCommitOf(located.latest)) ? ownerLabels(this.owner, located) : this.labels(located)
  }

  /** The commit that the release was last deployed from, if the checkout is at an earlier one of the same line. */
  async newerCommitOf(release: DeployedRelease | undefined): Promise<string | undefined> {
    const [head, repository] = [this.#head, this.owner.checkout?.repository]
    const label = release && isOfProject(release, this.owner) ? (release.labels[COMMIT_LABEL] ?? '') : ''
    const [version, commit = '', parent = '', time, branch = ''] = label.split('.')
    if (!head || !repository || version !== 'v1' || !/^[\da-f]+$/.test(commit)) return undefined
    const deployed = { commit, parent, time: Number(time), branch }
    return (await this.#precedes.get(label, () => precedes(head, deployed, repository))) ? commit : undefined
  }

  /** Throws if a step would undo the work of a newer commit. */
  async refuseOlderCommit(steps: readonly Step[], env: Variables): Promise<void> {
    const newer = await Promise.all(steps.map(({ located }) => this.newerCommitOf(located.latest)))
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
