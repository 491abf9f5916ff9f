import { UserError } from '../../base/errors/user-error.ts'
import { textAt } from '../../base/json.ts'
import type { Repository } from '../../clients/git/repository.ts'
import type { GitHub } from './client.ts'
import { mergeBase } from './commits.ts'
import type { WorkflowEvent } from './event.ts'

/** Where a commit is looked for, and fetched from. */
export interface CommitSources {
  readonly repository: Repository
  readonly event: WorkflowEvent
  github(): Promise<GitHub>
}

/** The commit that the checked-out change starts from, fetched if the checkout is too shallow to have it. */
export async function fetchBaseCommit(sources: CommitSources): Promise<string> {
  const commit = await baseCommitOf(sources)
  if (!/^[\da-f]{40,64}$/.test(commit)) throw new UserError('this event has no base commit to compare with')
  await sources.repository.ensureCommit(commit)
  return commit
}

async function baseCommitOf({ repository, event, github }: CommitSources): Promise<string> {
  const head = (await repository.commitOf('HEAD')) ?? ''
  const [firstParent, secondParent] = await repository.parentsOf(head)
  const { pullRequest } = event
  if (pullRequest) {
    // The payload's base may lag behind the branch that the test merge commit was made on.
    const isTestMerge =
      secondParent === pullRequest.headCommit ||
      (event.name === 'pull_request' && head === event.commit && head !== pullRequest.headCommit)
    return isTestMerge && firstParent ? firstParent : mergeBase(await github(), pullRequest.baseCommit, head)
  }
  if (event.name === 'merge_group') return textAt(event.payload, 'merge_group', 'base_sha')
  if (!event.defaultBranch) return firstParent ?? head
  // Under `issue_comment`, `workflow_dispatch` and `workflow_run` the event's ref says nothing of what is checked out.
  if (event.isOnDefaultBranch && [head, firstParent].includes(event.commit)) return firstParent ?? head
  const parted = await mergeBase(await github(), event.defaultBranch, head)
  // The default branch may have moved on since the event.
  return parted === head && event.isOnDefaultBranch ? (firstParent ?? head) : parted
}
