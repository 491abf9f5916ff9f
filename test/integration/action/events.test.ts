import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { helm, testEnvironment } from '../../rig/environment.ts'
import { repository } from './repository.ts'

test("the base is the test merge commit's first parent, although the payload names an older one", async () => {
  const { origin, github, onPullRequest } = await repository()
  const stalePayload = origin.pullRequest(7, 'change')
  origin.commit('main', { 'mail.yaml': 'tag: m2\n' })

  const { exitCode, log, outputs, summary } = await onPullRequest({ payload: stalePayload })

  expect(exitCode, log).toBe(0)
  expect(outputs.changed).toBe('true')
  for (const text of [github.repository.comments[0].body, summary, readFileSync(outputs.summary, 'utf8')]) {
    expect(text).toContain('app:v2')
    expect(text).toContain(origin.head('main').slice(0, 7))
    expect(text).not.toContain('app:m2')
  }
})

test("a checkout of the pull request's own head is compared with where its branch began", async () => {
  const { origin, github, onPullRequest } = await repository()
  origin.commit('main', { 'mail.yaml': 'tag: m2\n' })

  const { exitCode, log } = await onPullRequest({ workspace: origin.checkout('change') })

  expect(exitCode, log).toBe(0)
  expect(github.repository.comments[0].body).toContain('app:v2')
  expect(github.repository.comments[0].body).not.toContain('app:m2')
})

test('with a cluster, a pull request is compared with what is deployed', async () => {
  const { github, onPullRequest } = await repository({ cluster: true })
  const { exitCode, log } = await onPullRequest()
  expect(exitCode, log).toBe(0)
  expect(github.repository.comments[0].body).toContain('2 to install')
})

test('a merge group is reviewed in the job summary alone', async () => {
  const { origin, github, onPullRequest } = await repository()
  const payload = { ref: 'refs/heads/gh-readonly-queue/main/pr-7', merge_group: { base_sha: origin.head('main') } }
  const { exitCode, log, summary } = await onPullRequest({ event: 'merge_group', payload })
  expect(exitCode, log).toBe(0)
  expect(summary).toContain('app:v2')
  expect(github.requests).toEqual([])
})

test.each([
  ['push', { ref: 'refs/heads/change' }],
  ['push', { ref: 'refs/heads/gone', deleted: true }],
  ['push', { ref: 'refs/tags/main' }],
  ['workflow_dispatch', { ref: 'refs/heads/main' }],
  ['schedule', { ref: 'refs/heads/main' }],
])('%s with %j deploys nothing', async (event, payload) => {
  const { namespace, origin, github, env } = await repository({ cluster: true })
  const { exitCode, log, outputs } = await runActionStep({
    workspace: origin.checkout('change'),
    event,
    payload,
    github,
    env,
  })
  expect(exitCode, log).toBe(0)
  expect(outputs.changed).toBe('true')
  expect(await helm(env, ['list', '--namespace', namespace, '--short'])).toBe('')
})

test('a broken helmfile fails the step, with an annotation on its line, and the comment says so', async () => {
  const { origin, github, onPullRequest } = await repository()
  origin.commit('change', { 'helmfile.yaml': 'releases:\n  - name: shop\n    chrat: ./web\n' })
  const { exitCode, log } = await onPullRequest()
  expect(exitCode).toBe(1)
  expect(log).toMatch(/^::error file=helmfile.yaml,line=3,.*chrat/m)
  expect(github.repository.comments[0].body).toContain('helmfile.yaml:3')
})

test('hooks see neither the inputs nor the token of the Actions cache', async () => {
  const hook = 'hooks: [{events: [prepare], command: sh, args: [-c, "env > seen"]}]'
  const { origin, github, env } = await repository({
    files: { 'helmfile.yaml': `${hook}\nreleases: [{name: a, chart: ./web}]` },
  })
  const workspace = origin.checkout('main')
  const runner = { ...env, ACTIONS_RUNTIME_TOKEN: 'runtime-token', USERS_OWN: 'kept' }
  const inputs = { command: 'template', cache: 'false' }
  const { exitCode, log } = await runActionStep({ workspace, event: 'push', inputs, github, env: runner })
  expect(exitCode, log).toBe(0)
  const seen = readFileSync(join(workspace, 'seen'), 'utf8')
  expect(seen).toContain('USERS_OWN=kept')
  expect(seen).not.toMatch(/runtime-token|INPUT_/)
})

test('a kubeconfig given as content is removed by the post step', async () => {
  const { origin, github, env } = await repository()
  const kubeconfig = readFileSync((await testEnvironment()).KUBECONFIG, 'utf8')
  const step = await runActionStep({
    workspace: origin.checkout('main'),
    event: 'workflow_dispatch',
    inputs: { kubeconfig },
    github,
    env,
  })
  expect(step.summary).toContain('2 to install')
  expect(existsSync(step.state.kubeconfig)).toBe(true)
  expect((await step.post()).exitCode).toBe(0)
  expect(existsSync(step.state.kubeconfig)).toBe(false)
})

test.each([
  [{ against: 'clutser' }, 'the input against takes auto, cluster, base, not "clutser"'],
  [{ args: '--set "a=b' }, 'the input args has a quote that is not closed'],
  [{ command: 'aply' }, 'did you mean "apply"?'],
  [{ kubeconfig: 'no/such/file' }, 'neither the path of a file nor a kubeconfig'],
])('the inputs %j are refused', async (inputs, message) => {
  const { exitCode, log } = await (await repository()).onPullRequest({ inputs })
  expect(exitCode).not.toBe(0)
  expect(log).toContain(message)
})

test('under auto, args may hold flags that only the deploy knows', async () => {
  const { exitCode, log } = await (await repository()).onPullRequest({ inputs: { args: '--wait --timeout 60' } })
  expect(exitCode, log).toBe(0)
})

test('when the change is taken back, the comment says that there is none', async () => {
  const { origin, github, onPullRequest } = await repository()
  await onPullRequest()
  origin.commit('change', { 'shop.yaml': 'tag: v1\n' })
  const { outputs } = await onPullRequest()
  expect(outputs.changed).toBe('false')
  expect(github.repository.comments.map(({ body }) => body)).toEqual([expect.stringMatching(/No changes/i)])
})

test('a read-only token leaves the review in the job summary, and the step passes', async () => {
  const { github, onPullRequest } = await repository()
  const token = github.tokenFor({ login: 'github-actions[bot]', app: 'github-actions', readOnly: true })
  const { exitCode, log, summary } = await onPullRequest({ inputs: { 'github-token': token } })
  expect(exitCode, log).toBe(0)
  expect(log).toMatch(/^::warning::cannot comment.*pull-requests: write/m)
  expect(summary).toContain('app:v2')
})

test("text that looks like a runner's command is never obeyed", async () => {
  const { origin, onPullRequest } = await repository()
  const hook = 'hooks: [{events: [prepare], showlogs: true, command: echo, args: ["##[error]from a hook"]}]'
  const values = JSON.stringify({ env: { A: 'first\n::error::from a value\n##[add-mask]x' } })
  origin.commit('change', { 'helmfile.yaml': `${hook}\nreleases: [{name: shop, chart: ./web, values: [${values}]}]` })
  const { log } = await onPullRequest()
  const obeyed = log.replace(/^::stop-commands::(\S+)$.*?^::\1::$/gms, '')
  expect(log).toMatch(/from a hook.*from a value/s)
  expect(
    obeyed.split('\n').filter((line) => !line.startsWith('::debug::') && /from a (hook|value)/.test(line)),
  ).toEqual([])
})

test('a deploy that is cancelled is reported by the post step', async () => {
  const { namespace, origin, github, env, onMerge } = await repository({ cluster: true })
  origin.commit('change', { 'shop.yaml': 'tag: unready\n' })
  const cancel = new AbortController()
  const running = onMerge({ signal: cancel.signal })
  await expect
    .poll(() => helm(env, ['list', '-n', namespace, '--deployed', '--short']), { timeout: 60_000 })
    .toContain('shop')
  cancel.abort()

  const step = await running
  const states = () => github.repository.deployments[0].statuses.map(({ fields }) => fields.state)
  expect([step.exitCode, states()]).toEqual([1, ['in_progress']])
  await step.post()
  expect(states()).toEqual(['in_progress', 'error'])
  expect(github.repository.comments[0].body).toContain('interrupted by SIGINT')
})
