import { type Json, textAt } from '../../base/json.ts'
import type { GitHub } from './client.ts'

const MERGE_COMMIT = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { mergeCommit { oid } } }
}`

/** The merged pull requests that brought a commit. */
export async function mergedPullRequests(github: GitHub, commit: string) {
  const { api, repo } = github
  const pulls = await github.attempt('find the merged pull request', () =>
    api.paginate(api.rest.repos.listPullRequestsAssociatedWithCommit, { ...repo, commit_sha: commit, per_page: 100 }),
  )
  return pulls.filter((pull) => pull.merged_at)
}

/** The commit that a pull request's merge put at the tip of its base. Empty if it is not merged. */
export async function mergeCommitOf(github: GitHub, number: number): Promise<string> {
  const data = await github.attempt(`find the merge of pull request #${number}`, () =>
    github.api.graphql<Json>(MERGE_COMMIT, { ...github.repo, number }),
  )
  return textAt(data, 'repository', 'pullRequest', 'mergeCommit', 'oid')
}

/** Where two lines of history parted. A shallow clone cannot tell. */
export async function mergeBase(github: GitHub, base: string, head: string): Promise<string> {
  const { api, repo } = github
  const { data } = await github.attempt('find the base commit', () =>
    api.rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${base}...${head}`, per_page: 1 }),
  )
  return data.merge_base_commit.sha
}
