import type { Answer } from './handlers.ts'
import type { Actor, Repository } from './repository.ts'

export interface Query {
  readonly query: string
  readonly variables?: Readonly<Record<string, unknown>>
}

const VIEWER = 'query { viewer { login } }'
const MERGE_COMMIT = 'repository(owner: $owner, name: $repo) { pullRequest(number: $number) { mergeCommit { oid } } }'

/** The two GraphQL queries in use. The OpenAPI description does not cover them. */
export function answerQuery({ query, variables = {} }: Query, repository: Repository, actor: Actor): Answer {
  if (query === VIEWER) return { status: 200, body: { data: { viewer: { login: actor.login } } } }
  if (!query.includes(MERGE_COMMIT)) throw new Error('the stand-in knows no such query')
  const pull = repository.pulls.find(({ number }) => number === variables.number)
  if (!pull || `${variables.owner}/${variables.repo}` !== repository.fullName)
    return { status: 200, body: { errors: [{ type: 'NOT_FOUND', message: 'Could not resolve to a PullRequest.' }] } }
  const mergeCommit = pull.mergeCommitSha ? { oid: pull.mergeCommitSha } : null
  return { status: 200, body: { data: { repository: { pullRequest: { mergeCommit } } } } }
}

/** GraphQL tells a rate limit or a refusal in the body of a successful answer. */
export function asGraphql(answer: Answer): Answer {
  if (answer.status !== 403) return answer
  return { ...answer, status: 200, body: { errors: [{ message: (answer.body as { message: string }).message }] } }
}
