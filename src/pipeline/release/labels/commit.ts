import { digestOf } from '../../../base/system/digest.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import type { Head } from '../../../clients/git/checkout.ts'
import { fieldsOf, labelValue, revisionFieldsOf } from './format.ts'
import { runThatMade } from './run.ts'

/** `v1.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a release or found it unchanged. */
const COMMIT_LABEL = 'hf-action/commit'
/**
 * `v1.REVISION.COMMIT.PARENT.TIME.BRANCH`: the last commit that deployed a shard which did not have this release. It is
 * a separate label, because the gate reads the commit label as the commit that the revision came from.
 */
const PASSED_LABEL = 'hf-action/passed'
const HASH_LENGTH = 16

/** A commit as a label holds it: the hashes cut short, the branch as a digest. What is unknown is `0`. */
export interface Mark {
  readonly commit: string
  readonly parent: string
  readonly time: number
  readonly branch: string
}

export function markOf({ commit, parent, time, branch }: Head): Mark {
  return {
    commit: commit.slice(0, HASH_LENGTH),
    parent: parent.slice(0, HASH_LENGTH) || '0',
    time,
    branch: branch ? branchMark(branch) : '0',
  }
}

export function branchMark(ref: string): string {
  return digestOf(ref).slice(0, 8)
}

export function markText({ commit, parent, time, branch }: Mark): string {
  return [commit, parent, time, branch].join('.')
}

/** A run outside a git checkout has no mark, and must still overwrite the label that Helm would copy. */
export function commitLabel(mark: Mark | undefined): Record<string, string> {
  return { [COMMIT_LABEL]: mark ? labelValue(markText(mark)) : 'none' }
}

export function passedLabel(revision: number, mark: Mark): Record<string, string> {
  return { [PASSED_LABEL]: labelValue(revision, markText(mark)) }
}

/** The commits in both labels. */
export function marksOf(release: DeployedRelease): Mark[] {
  return [fieldsOf(release, COMMIT_LABEL), revisionFieldsOf(release, PASSED_LABEL)].flatMap(
    ([commit = '', parent = '', time, branch = '']) =>
      /^[\da-f]+$/.test(commit) ? { commit, parent, time: Number(time), branch } : [],
  )
}

/** The short hash of the last commit that deployed the release or found it unchanged. */
export function lastCommitOf(release: DeployedRelease): string | undefined {
  return fieldsOf(release, COMMIT_LABEL)[0] || undefined
}

/** The same, but undefined if the revision was made by Helmfile or by running helm by hand. */
export function deployedCommitOf(release: DeployedRelease): string | undefined {
  return runThatMade(release) ? lastCommitOf(release) : undefined
}

/** The commit that made the revision, unless a later one has found it unchanged and so replaced the label. */
export function originalCommitOf(release: DeployedRelease): string | undefined {
  return release.wasRelabelled?.(COMMIT_LABEL) ? undefined : deployedCommitOf(release)
}
