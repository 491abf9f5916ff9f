import { UserError } from '../../base/errors/user-error.ts'
import { textAt } from '../../base/json.ts'
import type { Repository } from '../../clients/git/repository.ts'
import { askGit } from './ask-git.ts'
import type { GitHub } from './client.ts'
import { mergeBase } from './commits.ts'
import type { WorkflowEvent } from './event.ts'

/** Where a commit is looked for, and fetched from. */
export interface CommitSources {
  readonly repository: Repository
  readonly event: WorkflowEvent
  readonly token: string
  github(): Promise<GitHub>
}

/** The commit that the checked-out change starts from, fetched if the checkout is too shallow to have it. */
export async function fetchBaseCommit(sources: CommitSources): Promise<string> {
  const commit = await baseCommitOf(sources)
  if (!/^[\da-f]{40,64}$/.test(commit)) throw new UserError('this event has no base commit to compare with')
  await ensureCommit(commit, sources)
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
  if (event.isOnDefaultBranch || !event.defaultBranch) return firstParent ?? head
  return mergeBase(await github(), event.defaultBranch, head)
}

export async function ensureCommit(
  commit: string,
  { repository, event, token }: Omit<CommitSources, 'github'>,
): Promise<void> {
  if (await repository.commitOf(commit)) return
  const isShallow = (await askGit(repository, ['rev-parse', '--is-shallow-repository'])) === 'true'
  const args = ['fetch', '--no-tags', '--no-recurse-submodules', ...(isShallow ? ['--depth=1'] : []), 'origin', commit]
  try {
    await repository.git(args)
  } catch (error) {
    // A checkout with `persist-credentials: false` has left no token behind.
    if (!token) throw error
    const setting = `http.${event.serverUrl}/.extraheader`
    await repository.git(args, {
      GIT_CONFIG_COUNT: '2',
      GIT_CONFIG_KEY_0: setting,
      GIT_CONFIG_VALUE_0: '',
      GIT_CONFIG_KEY_1: setting,
      GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    })
  }
}
