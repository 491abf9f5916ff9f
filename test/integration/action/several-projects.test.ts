import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { sealIn } from '../../../src/action/comment-seal.ts'
import { runWorkflow } from '../../rig/act.ts'
import { runActionStep } from '../../rig/action.ts'
import { helm, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { Origin } from '../../rig/origin.ts'

const WORKFLOW = `
on: pull_request
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: org/hf-action@v1
        with:
          require-review: true
`

const project = (folder, name, namespace, environments = ['staging', 'live']) => ({
  [`${folder}helmfile.yaml.gotmpl`]: `environments:
${environments.map((one) => `  ${one}: {values: [${one}.yaml]}`).join('\n')}
---
releases:
  - name: ${name}-{{ .Environment.Name }}
    namespace: ${namespace}
    chart: ./${folder ? '../' : ''}chart
    values: [{colour: {{ .Values.colour }} }]
`,
  ...Object.fromEntries(environments.map((one) => [`${folder}${one}.yaml`, 'colour: blue\n'])),
})

async function pullRequest(files, change) {
  const origin = new Origin(files)
  const github = await startGitHub({ gitFolder: origin.folder })
  const [headSha, baseSha] = [origin.commit('change', change), origin.head('main')]
  const pull = github.repository.addPull({ number: 7, headSha, baseSha })
  const env = await testEnvironment({ cluster: false })
  const run = { event: 'pull_request', payload: origin.pullRequest(7, 'change'), github, env }
  return { origin, github, pull, run, checkout: origin.checkout('refs/pull/7/merge') }
}

test('a workflow that names nothing reviews several projects in one comment, whose seals let each deploy', async () => {
  const namespace = uniqueName()
  const { origin, github, pull, run, checkout } = await pullRequest(
    {
      '.github/workflows/review.yml': WORKFLOW,
      ...project('shop/', 'shop', namespace),
      ...project('mail/', 'mail', namespace),
      ...project('edge/', 'edge', namespace),
    },
    { 'shop/live.yaml': 'colour: green\n', 'mail/live.yaml': 'colour: red\n', 'mail/staging.yaml': 'colour: pink\n' },
  )
  const { comments } = github.repository

  const review = await runWorkflow({ ...run, repository: checkout })
  expect(review.exitCode, review.log).toBe(0)
  expect(comments).toHaveLength(1)
  for (const text of ['green', 'red', 'pink', 'live of shop/', 'staging of mail/'])
    expect(comments[0].body).toContain(text)
  expect(comments[0].body).not.toContain('edge')
  const { seals } = sealIn(comments[0].body)
  expect(seals.flatMap(({ releases }) => releases.map(({ name }) => name))).toEqual([
    'mail-staging',
    'mail-live',
    'shop-live',
  ])

  pull.mergeCommitSha = origin.merge('change').after
  const env = await testEnvironment()
  const deploy = (inputs) =>
    runActionStep({
      workspace: origin.checkout('main'),
      event: 'push',
      github,
      env,
      inputs: { 'require-review': 'true', track: 'false', cache: 'false', ...inputs },
    })
  expect((await deploy({})).log).toContain('name one with the input file: edge/helmfile.yaml.gotmpl, mail/')
  expect((await deploy({ 'working-directory': 'shop' })).log).toContain('the input environment: staging, live')
  expect((await deploy({ 'working-directory': 'shop', environment: 'staging' })).log).toContain(
    'not every change was reviewed',
  )
  const sealed = await deploy({ 'working-directory': 'shop', environment: 'live' })
  expect(sealed.exitCode, sealed.log).toBe(0)
  expect((await helm(env, ['list', '--namespace', namespace, '--short'])).trim()).toBe('shop-live')
})

test('with a helmfile at the top no other is looked for, and the comment and the seal of default stay', async () => {
  const { github, run, checkout } = await pullRequest(
    { ...project('', 'shop', 'a', ['default', 'live']), ...project('mail/', 'mail', 'a') },
    { 'live.yaml': 'colour: green\n', 'mail/live.yaml': 'colour: red\n' },
  )
  const { comments } = github.repository
  const step = async (inputs) => {
    const { exitCode, log, outputs } = await runActionStep({ ...run, workspace: checkout, inputs })
    expect(exitCode, log).toBe(0)
    return readFileSync(outputs.summary, 'utf8')
  }

  const one = await step({ command: 'diff' })
  expect(one).toMatch(/also touches.*live/)
  expect(one).not.toMatch(/✅|green/)
  const all = await step({ 'require-review': 'true' })
  expect(all).toContain('green')
  expect(all).not.toContain('mail')
  expect(comments).toHaveLength(1)
  expect(sealIn(comments[0].body).seals.map(({ environment }) => environment)).toEqual(['default', 'live'])
  expect(await step({ command: 'review', environment: 'live' })).toContain('live of mail/')
})

test('the gate adds no warning about a default whose values files work only in other environments', async () => {
  const { github, run, checkout } = await pullRequest(
    {
      'helmfile.yaml': `environments: {live: {values: [live.yaml]}}
---
releases: [{name: shop, chart: ./chart, values: [shop.yaml.gotmpl]}]\n`,
      'shop.yaml.gotmpl': 'colour: {{ .Values.colour }}\n',
      'live.yaml': 'colour: blue\n',
    },
    { 'live.yaml': 'colour: green\n' },
  )

  const { exitCode, log } = await runActionStep({ ...run, workspace: checkout, inputs: { 'require-review': 'true' } })

  expect(exitCode, log).toBe(0)
  const [{ body }] = github.repository.comments
  expect(body).toContain('default is taken to be unused')
  expect(body).not.toMatch(/not reviewed/i)
  expect(sealIn(body).seals.map(({ environment }) => environment)).toEqual(['live'])
})
