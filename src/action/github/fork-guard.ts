import { UserError } from '../../base/errors/user-error.ts'
import { type Json, textAt } from '../../base/json.ts'
import type { Repository } from '../../clients/git/repository.ts'
import { askGit } from './ask-git.ts'
import type { GitHub } from './client.ts'
import { pullRequestIn, type WorkflowEvent } from './event.ts'

/** These give a job the repository's secrets whoever caused them. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'issue_comment', 'workflow_run']

export interface CodeToRun {
  /** The checkout that holds the helmfile, if one does. */
  repository(): Promise<Repository | undefined>
  /** Whether the workflow names another revision to load as well. */
  readonly namesRevision: boolean
}

/**
 * A helmfile is a program, so loading a fork's under such an event would hand its author the secrets. When a fork
 * caused the run, only an unchanged checkout of the repository's own commit may load.
 */
export async function refuseForkCode(
  event: WorkflowEvent,
  code: CodeToRun,
  github: () => Promise<GitHub>,
): Promise<void> {
  if (!PRIVILEGED_EVENTS.includes(event.name)) return
  if (!code.namesRevision && (await isOwnCode(await code.repository(), event))) return
  if (!(await concernsFork(event, github))) return
  throw new UserError(
    `refusing to load a fork's helmfile under ${event.name}: its hooks would run with this repository's secrets`,
    {
      hint: 'review forks under pull_request, which gets no secrets',
    },
  )
}

async function isOwnCode(repository: Repository | undefined, event: WorkflowEvent): Promise<boolean> {
  const head = await repository?.commitOf('HEAD')
  if (!repository || !head || ![event.commit, event.pullRequest?.baseCommit].includes(head)) return false
  // Looking for renames reads files' contents, which a partial clone would fetch.
  return (await askGit(repository, ['status', '--porcelain', '--no-renames'])) === ''
}

async function concernsFork(event: WorkflowEvent, github: () => Promise<GitHub>): Promise<boolean> {
  const repository = `${event.owner}/${event.repo}`
  if (event.name === 'pull_request_target') return event.pullRequest?.isFromFork ?? true
  if (event.name === 'workflow_run') {
    return (
      textAt(event.payload, 'workflow_run', 'head_repository', 'full_name').toLowerCase() !== repository.toLowerCase()
    )
  }
  if (!textAt(event.payload, 'issue', 'pull_request', 'url')) return false
  const client = await github()
  const { data } = await client.attempt('read the pull request', () =>
    client.api.rest.pulls.get({ ...client.repo, pull_number: Number(textAt(event.payload, 'issue', 'number')) }),
  )
  return pullRequestIn(data as unknown as Json, repository)?.isFromFork ?? true
}
