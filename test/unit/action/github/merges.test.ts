import { expect, test } from 'vitest'
import { GitHub } from '../../../../src/action/github/client.ts'
import { readEvent } from '../../../../src/action/github/event.ts'
import { undeployedHistory } from '../../../../src/action/github/merges.ts'
import { startGitHub } from '../../../rig/github/server.ts'
import { recordingLog } from '../../../rig/runtime.ts'

const sha = (number) => String(number).padStart(40, '0')

/** A branch of the commits 1 to `last`. */
async function branch(last, options = {}) {
  const server = await startGitHub(options)
  const { repository } = server
  for (let number = 1; number <= last; number++)
    repository.addCommit(sha(number), ...(number > 1 ? [sha(number - 1)] : []))
  return {
    server,
    repository,
    merged: (number, commit, more = {}) =>
      repository.addPull({ number, headSha: sha(900 + number), baseSha: sha(1), mergeCommitSha: sha(commit), ...more }),
    deployed(commit, states, { project = 'shop', environment = 'production' } = {}) {
      const fields = { environment, task: 'deploy:hf-action', payload: { version: 1, project, nonce: 'n' } }
      const deployment = repository.addDeployment(sha(commit), fields)
      for (const state of states) repository.addStatus(deployment, { state })
    },
    async history(head = last, payload = {}) {
      const env = { GITHUB_REPOSITORY: 'acme/deploy', GITHUB_API_URL: server.apiUrl, GITHUB_SHA: sha(head) }
      const event = { ...readEvent(env), name: 'push', defaultBranch: 'main', payload }
      const github = await GitHub.connect(server.token, event, recordingLog())
      const { additions } = await undeployedHistory(github, { environment: 'production', project: 'shop' })
      return additions.map(({ from, to, pull }) => `${Number(from)}..${Number(to)} ${pull?.number ?? 'direct'}`)
    },
  }
}

test.each(['2022-11-28', '2026-03-10'])(
  'API %s: squash and rebase merges and direct pushes are told apart, from the last success of this project here',
  async (apiVersion) => {
    const { merged, deployed, history } = await branch(7, { apiVersion })
    deployed(2, ['success', 'inactive'])
    deployed(3, ['in_progress', 'failure'])
    deployed(4, ['success'], { project: 'other' })
    deployed(5, ['success'], { environment: 'staging' })
    merged(10, 2)
    merged(11, 3)
    merged(12, 5, { commits: [sha(4)] })
    merged(13, 7, { baseRef: 'unprotected' })
    expect(await history()).toEqual(['2..3 11', '3..5 12', '5..6 direct', '6..7 direct'])
  },
)

test('a merge commit is found behind more than a page of commits', async () => {
  const { repository, merged, deployed, history } = await branch(130)
  deployed(1, ['success'])
  repository.addCommit(sha(131), sha(1), sha(130))
  merged(11, 131)
  expect(await history(131)).toEqual(['1..131 11'])
})

test('with no success yet, the history starts with the first attempt, or else with the push', async () => {
  const { merged, deployed, history } = await branch(4)
  for (const commit of [2, 3, 4]) merged(10 + commit, commit)
  expect(await history()).toEqual(['3..4 14'])
  expect(await history(4, { before: sha(0) })).toEqual(['3..4 14'])
  expect(await history(4, { before: sha(2) })).toEqual(['2..3 13', '3..4 14'])
  expect(await history(4, { before: sha(2), deleted: true })).toEqual(['3..4 14'])
  deployed(2, ['failure'])
  expect(await history(4, { before: sha(3) })).toEqual(['1..2 12', '2..3 13', '3..4 14'])
})

test('an inactive deployment counts if that is all that is left of it, and not if it had failed', async () => {
  const { deployed, history } = await branch(3)
  deployed(1, ['inactive'])
  deployed(2, ['in_progress', 'failure', 'inactive'])
  expect(await history()).toEqual(['1..2 direct', '2..3 direct'])
})

test('an answer that broke off is asked for again, and not taken for "never deployed"', async () => {
  const { server, deployed, history } = await branch(3)
  deployed(1, ['success'])
  server.fail({ kind: 'cut-short', operation: 'repos/list-deployments' })
  expect(await history(3, { before: sha(2) })).toEqual(['1..2 direct', '2..3 direct'])
})

test('a merge commit that GraphQL refuses to tell is an error, and not a direct push', async () => {
  const { server, merged, history } = await branch(2, { apiVersion: '2026-03-10' })
  merged(11, 2)
  server.fail({ kind: 'read-only', operation: 'graphql' })
  await expect(history()).rejects.toThrow('cannot find the merge of pull request #11: Resource not accessible')
})
