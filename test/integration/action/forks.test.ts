import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { git } from '../../rig/origin.ts'
import { workload } from '../../rig/plans.ts'
import { startRegistry } from '../../rig/sources/registry.ts'
import { chartOf } from '../diff/live-project.ts'
import { repository } from './repository.ts'

const HOOKED = 'hooks: [{events: [prepare], command: touch, args: [ran]}]\nreleases: [{name: shop, chart: ./web}]\n'

async function proposal(event, from) {
  const { origin, github, env, pull } = await repository()
  origin.commit('change', { 'helmfile.yaml': HOOKED })
  pull.headRepository = from
  const payload = {
    pull_request_target: origin.pullRequest(7, 'change', from),
    issue_comment: { issue: { number: 7, pull_request: { url: `${github.apiUrl}/repos/acme/deploy/pulls/7` } } },
    workflow_run: { workflow_run: { head_repository: { full_name: from } } },
  }[event]
  const run = async (workspace) => {
    const step = await runActionStep({
      workspace,
      event,
      payload,
      github,
      env: { ...env, GITHUB_SHA: origin.head('main') },
    })
    return { ...step, hookRan: existsSync(join(workspace, 'ran')) }
  }
  return { origin, github, run }
}

describe.each(['pull_request_target', 'issue_comment', 'workflow_run'])('under %s', (event) => {
  test("a fork's head is refused before any of it runs", async () => {
    const { origin, run } = await proposal(event, 'stranger/deploy')
    expect(await run(origin.checkout('change'))).toMatchObject({
      exitCode: 1,
      hookRan: false,
      log: expect.stringContaining('refusing'),
    })
  })

  test("the repository's own branch is reviewed", async () => {
    const { origin, run } = await proposal(event, 'acme/deploy')
    expect(await run(origin.checkout('change'))).toMatchObject({ exitCode: 0, hookRan: true })
  })
})

test("a fork's files laid over the base's checkout are refused too", async () => {
  const { origin, run } = await proposal('pull_request_target', 'stranger/deploy')
  const workspace = origin.checkout('main')
  git(workspace, 'fetch', 'origin', 'change')
  git(workspace, 'checkout', 'FETCH_HEAD', '--', '.')
  expect(await run(workspace)).toMatchObject({ exitCode: 1, hookRan: false })
})

test('a checkout of the base branch is not passed off as a review of the pull request', async () => {
  const { origin, github, run } = await proposal('pull_request_target', 'stranger/deploy')
  expect(await run(origin.checkout('main'))).toMatchObject({
    exitCode: 0,
    log: expect.stringContaining('nothing to comment'),
  })
  expect(github.repository.comments).toEqual([])
})

test("check-images asks the registry for the repository's own branch, and never for a fork", async () => {
  const registry = await startRegistry()
  const { origin, github, onPullRequest } = await repository()
  origin.commit('change', {
    'helmfile.yaml': 'releases: [{name: app, chart: ./app}]',
    ...chartOf('app', [workload('Deployment', 'app', { container: { image: `${registry.host}/app:missing` } })]),
  })
  const inputs = { 'check-images': 'true' }
  const payload = origin.pullRequest(7, 'change', 'stranger/deploy')
  expect(await onPullRequest({ payload, inputs: { ...inputs, args: '--check-images' } })).toMatchObject({ exitCode: 0 })
  expect(registry.requests).toEqual([])
  await onPullRequest({ inputs })
  expect(github.repository.comments.at(-1).body).toContain('an image that its registry does not have')
})
