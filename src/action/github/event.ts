import { existsSync, readFileSync } from 'node:fs'
import { dig, type Json, textAt } from '../../base/json.ts'
import type { Variables } from '../../base/system/runtime.ts'

export interface PullRequest {
  readonly number: number
  readonly headCommit: string
  readonly baseCommit: string
  readonly baseBranch: string
  readonly isFromFork: boolean
}

/** What started this workflow run, and where it runs. */
export interface WorkflowEvent {
  readonly name: string
  readonly payload: Json
  readonly owner: string
  readonly repo: string
  readonly commit: string
  /** Empty for a tag, a pull request, or a push that deletes its branch. */
  readonly branch: string
  readonly defaultBranch: string
  readonly isOnDefaultBranch: boolean
  readonly pullRequest: PullRequest | undefined
  readonly apiUrl: string
  readonly serverUrl: string
  /** A later run has a higher number. A re-run keeps it. */
  readonly runId: number
  readonly runUrl: string
}

export function readEvent(env: Variables): WorkflowEvent {
  const path = env.GITHUB_EVENT_PATH
  const payload: Json = path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}
  const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/')
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')
  const defaultBranch = textAt(payload, 'repository', 'default_branch')
  const runId = Number(env.GITHUB_RUN_ID ?? 0)
  // The run of a push that deletes a branch or tag gets the default branch's commit and ref.
  const ref = dig(payload, 'deleted') === true ? '' : (env.GITHUB_REF ?? '')
  return {
    name: env.GITHUB_EVENT_NAME ?? '',
    payload,
    owner,
    repo,
    commit: env.GITHUB_SHA ?? '',
    branch: /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? '',
    defaultBranch,
    isOnDefaultBranch: defaultBranch !== '' && ref === `refs/heads/${defaultBranch}`,
    pullRequest: pullRequestIn(dig(payload, 'pull_request'), `${owner}/${repo}`),
    apiUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, ''),
    serverUrl,
    runId,
    runUrl: `${serverUrl}/${owner}/${repo}/actions/runs/${runId}`,
  }
}

/** Reads a pull request as an event's payload or the API gives it. One whose head repository is gone counts as a fork's. */
export function pullRequestIn(data: Json | undefined, repository: string): PullRequest | undefined {
  if (!textAt(data, 'number')) return undefined
  return {
    number: Number(textAt(data, 'number')),
    headCommit: textAt(data, 'head', 'sha'),
    baseCommit: textAt(data, 'base', 'sha'),
    baseBranch: textAt(data, 'base', 'ref'),
    isFromFork: textAt(data, 'head', 'repo', 'full_name').toLowerCase() !== repository.toLowerCase(),
  }
}
