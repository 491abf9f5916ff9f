import { expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { hf } from '../../rig/hf.ts'
import { repository } from './repository.ts'

/** Git's own switch for behaving as it does where another user owns the files, as in a `container:` job. */
const FOREIGN = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }

test('in a container job, the action reads a workspace that another user owns', async () => {
  const { origin, github, env } = await repository()
  origin.merge('change')
  const workspace = origin.folder
  const { exitCode, log, summary } = await runActionStep({
    workspace,
    event: 'workflow_dispatch',
    github,
    env: { ...env, ...FOREIGN },
  })
  expect(exitCode, log).toBe(0)
  expect(summary).toContain('app:v2')
})

test('a deploy that cannot read git says so', async () => {
  const { origin, env } = await repository({ cluster: true })
  const { exitCode, stderr } = await hf(['apply', '-l', 'name=shop'], {
    cwd: origin.folder,
    env: { ...env, ...FOREIGN },
  })
  expect(exitCode, stderr).toBe(0)
  expect(stderr).toMatch(/cannot read git.*dubious ownership/)
})

test('where git cannot read the checkout, a diff against the cluster goes on', async () => {
  const { origin, github, env } = await repository({ cluster: true })
  const payload = origin.pullRequest(7, 'change')
  const { exitCode, log, summary } = await runActionStep({
    workspace: origin.checkout('refs/pull/7/merge'),
    event: 'pull_request',
    payload,
    github,
    // Git refuses to start with this.
    env: { ...env, GIT_CONFIG_COUNT: 'none' },
  })
  expect(exitCode, log).toBe(0)
  expect(summary).toContain('2 to install')
})

test.each(['issue_comment', 'workflow_dispatch'])(
  'under %s, a branch is compared with its merge base',
  async (event) => {
    const { origin, github, env } = await repository()
    origin.commit('change', { 'README.md': 'A second commit' })
    const { exitCode, log, outputs } = await runActionStep({
      workspace: origin.checkout('change'),
      event,
      github,
      env: { ...env, GITHUB_SHA: origin.head('main') },
    })
    expect([exitCode, outputs.changed], log).toEqual([0, 'true'])
  },
)
