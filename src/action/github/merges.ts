import { dig, textAt } from '../../base/json.ts'
import type { GitHub } from './client.ts'
import { mergeCommitOf, mergedPullRequests } from './commits.ts'
import { type Destination, deploymentsOf, hasSucceeded } from './deployments.ts'

export interface MergedPull {
  readonly number: number
  readonly headCommit: string
  readonly baseBranch: string
}

/** What one pull request, or one commit without any, added to a branch. */
export interface Addition {
  readonly from: string
  readonly to: string
  readonly pull: MergedPull | undefined
}

export interface Undeployed {
  /** Oldest first. */
  readonly additions: readonly Addition[]
  /** Every commit from the last deployed one on. */
  readonly commits: readonly string[]
}

/** Each commit's first parent. */
type Parents = Map<string, string>

/** Each costs a request, and a workflow has 1,000 an hour. Older commits count as having no pull request. */
const MAX_LOOKUPS = 300
const PAGE_SIZE = 100

/** What has reached this run's commit since the last successful deployment. */
export async function undeployedHistory(github: GitHub, destination: Destination): Promise<Undeployed> {
  const { commit: head } = github.event
  const { start, wasDeployed } = await startOf(github, destination)
  const { parents, parentOfStart } = await commitsBetween(github, start, head)
  if (!wasDeployed) parents.set(start, parentOfStart)

  const additions: Addition[] = []
  let lookups = 0
  for (let commit = head; parents.has(commit); commit = parents.get(commit) ?? '') {
    const pull = lookups++ < MAX_LOOKUPS ? await pullOf(github, commit, parents) : undefined
    const from = parents.get(commit) ?? ''
    const [later] = additions
    // A rebase merge puts several commits on the branch.
    if (pull && later?.pull?.number === pull.number) additions[0] = { ...later, from }
    else additions.unshift({ from, to: commit, pull })
  }
  return { additions, commits: [start, ...parents.keys()] }
}

/** Where none has succeeded yet, the history begins with the first attempt, or else with this push. */
async function startOf(github: GitHub, destination: Destination): Promise<{ start: string; wasDeployed: boolean }> {
  const { commit, payload, name } = github.event
  let firstAttempt = commit
  for await (const deployment of deploymentsOf(github, destination)) {
    if (await hasSucceeded(github, deployment.id)) return { start: deployment.commit, wasDeployed: true }
    firstAttempt = deployment.commit
  }
  const before = name === 'push' && dig(payload, 'deleted') !== true ? textAt(payload, 'before') : ''
  const isFirstPush = firstAttempt === commit && /[1-9a-f]/.test(before)
  return isFirstPush ? { start: before, wasDeployed: true } : { start: firstAttempt, wasDeployed: false }
}

async function commitsBetween(
  github: GitHub,
  base: string,
  head: string,
): Promise<{ parents: Parents; parentOfStart: string }> {
  const { api, repo } = github
  const parents: Parents = new Map()
  for (let page = 1; ; page++) {
    const { data } = await github.attempt('list the commits since the last deployment', () =>
      api.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: PAGE_SIZE, page }),
    )
    for (const commit of data.commits) parents.set(commit.sha, commit.parents[0]?.sha ?? '')
    if (data.commits.length < PAGE_SIZE) return { parents, parentOfStart: data.base_commit.parents[0]?.sha ?? '' }
  }
}

/** One that went into another branch does not count: a direct push may have brought its commits here. */
async function pullOf(github: GitHub, commit: string, undeployed: Parents): Promise<MergedPull | undefined> {
  const { event } = github
  let found: MergedPull | undefined
  for (const { number, merge_commit_sha, base, head } of await mergedPullRequests(github, commit)) {
    if (![event.defaultBranch, event.branch].includes(base.ref)) continue
    // The API's version 2026-03-10 lacks the field. Naming the older one would fail once GitHub retires it.
    const mergeCommit = merge_commit_sha === undefined ? await mergeCommitOf(github, number) : merge_commit_sha
    const pull = { number, headCommit: head.sha, baseBranch: base.ref }
    if (mergeCommit === commit) return pull
    if (undeployed.has(mergeCommit ?? '')) found ??= pull
  }
  return found
}
