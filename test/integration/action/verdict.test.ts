import { copyFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { runActionStep } from '../../rig/action.ts'
import { freshNamespace, testEnvironment } from '../../rig/environment.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { hf } from '../../rig/hf.ts'
import { git, Origin } from '../../rig/origin.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

const HELMFILE = `releases:
  - {name: shop, chart: ./web, values: [shop.yaml]}
  - name: mail
    chart: ./web
    timeout: 60
    values: [mail.yaml.gotmpl]
    hooks: [{events: [postsync], command: sh, args: [notify.sh]}]
`
const FILES = {
  'helmfile.yaml': HELMFILE,
  'shop.yaml': 'tag: 1.0.0\n',
  'mail.yaml.gotmpl': 'tag: m1\n# {{ exec "echo" (list "a") }}\n',
  'notify.sh': 'true\n',
}
const BUMP = { 'shop.yaml': 'tag: 1.0.1\n' }

async function pullRequest(change, env, files: object = FILES) {
  const origin = new Origin({ ...files })
  const github = await startGitHub({ gitFolder: origin.folder })
  github.repository.addPull({ number: 7, headSha: origin.commit('change', change), baseSha: origin.head('main') })
  const payload = origin.pullRequest(7, 'change')
  const workspace = origin.checkout('refs/pull/7/merge')
  const step = (inputs = {}) =>
    runActionStep({ workspace, event: 'pull_request', payload, github, env, inputs: { cache: 'false', ...inputs } })
  return { origin, github, workspace, step }
}

test.each([
  ['a hook', { 'helmfile.yaml': HELMFILE.replace('postsync', 'presync') }, 'a hook or a setting changed'],
  ['a setting', { 'helmfile.yaml': HELMFILE.replace('60', '6') }, 'a hook or a setting changed'],
  ["a hook's script", { 'notify.sh': 'false\n' }, 'notify.sh changed'],
  ['an exec', { 'mail.yaml.gotmpl': FILES['mail.yaml.gotmpl'].replace('"a"', '"a" ""') }, 'a template or a reference'],
  ['a value that shows nowhere', { 'shop.yaml': 'tag: 1.0.1\nunread: null\n' }, 'shop may change in more'],
])('a bump is not routine along with %s', async (_, more, reason) => {
  const { step } = await pullRequest({ ...BUMP, ...more }, await testEnvironment({ cluster: false }))
  const { outputs, log } = await step()
  expect(outputs, log).toMatchObject({ risk: 'none', routine: 'false' })
  expect(log).toContain(`not routine: ${reason}`)
})

test('a risk fails the step only after the comment, with its links, and the outputs are written', async () => {
  const change = { 'shop.yaml': 'tag: 2.0.0\n' }
  const { step, github, workspace } = await pullRequest(change, await testEnvironment({ cluster: false }))
  const { exitCode, outputs, log } = await step({ 'fail-on-risk': 'medium' })
  expect({ exitCode, ...outputs }, log).toMatchObject({
    exitCode: 1,
    risk: 'medium',
    routine: 'false',
    changed: 'true',
  })
  expect(github.repository.comments[0].body).toContain(`/blob/${git(workspace, 'rev-parse', 'HEAD')}/shop.yaml#L1)`)
  expect((await step({ 'fail-on-risk': 'high' })).exitCode).toBe(0)
  expect((await step({ 'fail-on-risk': 'low' })).log).toContain('takes medium, high')
})

test('a bump is routine against the base, in a live review of two environments, and in the report of shards', async () => {
  const own = await testEnvironment()
  const env = { ...own, HELM_NAMESPACE: await freshNamespace(own) }
  const files = {
    'helmfile.yaml.gotmpl': `environments: {staging: {values: [staging.yaml]}, live: {values: [live.yaml]}}
---
releases:
  - {name: shop-{{ .Environment.Name }}, chart: ./web, values: [{tag: {{ .Values.tag }} }]}
`,
    'staging.yaml': 'tag: 1.0.0\n',
    'live.yaml': 'tag: 1.0.0\n',
  }
  const { step, origin } = await pullRequest({ 'staging.yaml': 'tag: 1.0.1\n' }, env, files)
  for (const name of ['staging', 'live'])
    expect((await hf(['-e', name, 'sync'], { cwd: origin.folder, env })).exitCode).toBe(0)
  const expectRoutine = async (inputs) => {
    const { outputs, log, summary } = await step(inputs)
    expect(outputs, log).toMatchObject({ risk: 'none', routine: 'true' })
    expect(summary).toContain('/staging.yaml#L1)')
  }
  await expectRoutine({ against: 'base' })
  const environment = 'staging, live'
  await expectRoutine({ environment })

  const { matrix } = (await step({ command: 'matrix', environment, against: 'base' })).outputs
  const [{ shard }] = JSON.parse(matrix).include
  const { outputs } = await step({ environment: 'staging', shard })
  expect(outputs.routine).toBe('false')
  const results = temporaryFolder('results')
  const report = { command: 'report', environment, matrix, results }
  expect((await step(report)).outputs).toMatchObject({ risk: 'high', routine: 'false' })
  copyFileSync(outputs.result, join(results, basename(outputs.result)))
  await expectRoutine(report)
}, 180_000)
