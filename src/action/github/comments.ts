import { type GitHub, statusOf } from './client.ts'

export interface StickyComment {
  readonly pullRequest: number
  /** Comments with another key are left alone. Letters, digits and hyphens. */
  readonly key: string
  /** A comment with this key counts as the same one. */
  readonly formerKey?: string | undefined
  readonly body: string
}

/** The first line of each of our comments. */
const MARKER = /^<!-- hf-action v1 key=([\w-]+) run=(\d+) -->/

/** Posts a comment, or edits the one that we posted with that key, unless a later run has written it. */
export function putComment(github: GitHub, { pullRequest, key, formerKey, body }: StickyComment): Promise<void> {
  const { api, repo, event } = github
  const marked = `<!-- hf-action v1 key=${key} run=${event.runId} -->\n${body}`
  return github.attempt(`comment on pull request #${pullRequest}`, async () => {
    const withKey = async (): Promise<OwnComment[]> =>
      (await ownComments(github, pullRequest)).filter((comment) => comment.key === key || comment.key === formerKey)
    let own = await withKey()
    if (own.length === 0) {
      await api.rest.issues.createComment({ ...repo, issue_number: pullRequest, body: marked })
      // Another run may have found none at the same moment.
      own = await withKey()
    }
    const [kept, ...surplus] = own.toSorted((a, b) => b.runId - a.runId || a.id - b.id)
    for (const { id } of surplus) await api.rest.issues.deleteComment({ ...repo, comment_id: id }).catch(ignoreGone)
    if (!kept || kept.body === marked) return
    if (kept.runId > event.runId) github.log.info('A later run has written the comment, so it stays as it is.')
    else await api.rest.issues.updateComment({ ...repo, comment_id: kept.id, body: marked })
  })
}

export interface OwnComment {
  readonly id: number
  readonly key: string
  readonly runId: number
  readonly body: string
}

/** Our comments on a pull request, oldest first. Anybody can paste a marker, so the author counts too. */
export async function ownComments(github: GitHub, pullRequest: number): Promise<OwnComment[]> {
  const { api, repo } = github
  const all = await api.paginate(api.rest.issues.listComments, { ...repo, issue_number: pullRequest, per_page: 100 })
  const marked = all.filter(({ body }) => MARKER.test(body ?? ''))
  const login = marked.length > 0 ? await github.ownLogin() : undefined
  return marked
    .filter(({ user }) => user?.login === login)
    .map(({ id, body = '' }) => {
      const [, key = '', runId] = MARKER.exec(body) ?? []
      return { id, key, runId: Number(runId), body }
    })
}

function ignoreGone(error: unknown): void {
  if (statusOf(error) !== 404) throw error
}
