import { expect, test } from 'vitest'
import { GitHub } from '../../../../src/action/github/client.ts'
import { putComment } from '../../../../src/action/github/comments.ts'
import { createDeployment, setDeploymentState } from '../../../../src/action/github/deployments.ts'
import { readEvent } from '../../../../src/action/github/event.ts'
import { startGitHub } from '../../../rig/github/server.ts'
import { recordingLog } from '../../../rig/runtime.ts'

const COMMIT = 'a'.repeat(40)

async function pullRequest(options = {}) {
  const server = await startGitHub(options)
  server.repository.addPull({ number: 7, headSha: COMMIT, baseSha: COMMIT })
  const connect = ({ run = 100, token = server.token } = {}) => {
    const env = {
      GITHUB_REPOSITORY: 'acme/deploy',
      GITHUB_API_URL: server.apiUrl,
      GITHUB_RUN_ID: `${run}`,
      GITHUB_SHA: COMMIT,
    }
    return GitHub.connect(token, readEvent(env), recordingLog())
  }
  const put = async (body, { key = 'review-a', ...who } = {}) =>
    putComment(await connect(who), { pullRequest: 7, key, body })
  const texts = () => server.repository.comments.map(({ body }) => body.split('\n').at(-1))
  return { server, connect, put, texts }
}

test('a comment with a version 1 marker is found on any page, and edited in place', async () => {
  const { server, put, texts } = await pullRequest()
  for (let index = 0; index < 150; index++) server.repository.addComment(7, 'chat', { login: 'someone' })
  server.repository.addComment(7, '<!-- hf-action v1 key=review-a run=99 -->\nold')
  await put('new')
  expect(texts().slice(149)).toEqual(['chat', 'new'])
})

test('each set of inputs has a comment of its own', async () => {
  const { put, texts } = await pullRequest()
  await put('one')
  await put('two', { key: 'review-b' })
  await put('three')
  expect(texts()).toEqual(['three', 'two'])
})

test.each([{ login: 'someone' }, { login: 'other[bot]', app: 'other' }])(
  'a marker that $login pasted is not ours',
  async (author) => {
    const { server, put, texts } = await pullRequest()
    server.repository.addComment(7, '<!-- hf-action v1 key=review-a run=999 -->\nforged', author)
    await put('ours')
    expect(texts()).toEqual(['forged', 'ours'])
  },
)

test.each([{ login: 'deployer' }, { login: 'deployer[bot]', app: 'deployer' }])(
  'the token of $login finds its own comment',
  async (actor) => {
    const { server, put, texts } = await pullRequest({ enterprise: true })
    const token = server.tokenFor(actor)
    await put('first', { token })
    await put('second', { token })
    expect(texts()).toEqual(['second'])
  },
)

test("an older run does not overwrite a newer one's comment", async () => {
  const { put, texts } = await pullRequest()
  await put('newer', { run: 101 })
  await put('older', { run: 100 })
  expect(texts()).toEqual(['newer'])
})

test('two runs that start the comment at once leave the newer one', async () => {
  const { put, texts } = await pullRequest()
  await Promise.all([put('older', { run: 100 }), put('newer', { run: 101 })])
  expect(texts()).toEqual(['newer'])
})

test.each([
  { kind: 'server-error', after: true },
  { kind: 'dropped', after: true },
  { kind: 'secondary-rate-limit', seconds: 0 },
  { kind: 'rate-limit', seconds: 0 },
])('after $kind the comment is posted once', async (fault) => {
  const { server, put, texts } = await pullRequest()
  server.fail({ ...fault, operation: 'issues/create-comment' })
  await put('only')
  expect(texts()).toEqual(['only'])
})

test('a refusal and a rate limit of an hour are not waited for', async () => {
  const { server, put } = await pullRequest()
  server.fail({ kind: 'read-only', operation: 'issues/create-comment' })
  await expect(put('text')).rejects.toThrow(/cannot comment on pull request #7: Resource not accessible/)
  server.fail({ kind: 'rate-limit', seconds: 3600 })
  await expect(put('text')).rejects.toThrow(/rate limit/)
})

test('a deployment whose answer was lost is not recorded twice', async () => {
  const { server, connect } = await pullRequest()
  server.fail({ kind: 'server-error', after: true, operation: 'repos/create-deployment' })
  const id = await createDeployment(await connect(), { environment: 'production', project: 'shop' })
  expect(server.repository.deployments).toMatchObject([{ id, fields: { auto_merge: false, required_contexts: [] } }])
})

test("a status's description has no emoji and at most 140 characters", async () => {
  const { server, connect } = await pullRequest()
  await setDeploymentState(await connect(), server.repository.addDeployment(COMMIT).id, 'failure', '💥x'.repeat(150))
  expect(server.repository.deployments[0].statuses[0].fields.description).toBe('x'.repeat(140))
})

test("an app whose question for its name meets GraphQL's rate limit asks again, and keeps to one comment", async () => {
  const { server, put, texts } = await pullRequest()
  const token = server.tokenFor({ login: 'deployer[bot]', app: 'deployer' })
  await put('first', { token })
  server.fail({ kind: 'secondary-rate-limit', seconds: 0, operation: 'graphql' })
  await put('second', { token })
  expect(texts()).toEqual(['second'])
})
