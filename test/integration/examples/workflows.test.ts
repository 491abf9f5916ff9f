import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { runWorkflow } from '../../rig/act.ts'
import { helm, kubectl, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { repositoryRoot } from '../../rig/hf.ts'
import { Origin } from '../../rig/origin.ts'
import { makeProject } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'
import { startMirror } from '../../rig/sources/mirror.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { ensureTool } from '../../rig/tools.ts'
import { workflowFindings } from '../../rig/workflow-linters.ts'

const fileAt = (path) => readFileSync(join(repositoryRoot, path), 'utf8')
/** Of the README, its first example. */
const read = (path) => (path === 'README.md' ? /```yaml\n(.*?)```/s.exec(fileAt(path))[1] : fileAt(path))
const examples = globSync('examples/workflows/*.yml', { cwd: repositoryRoot })
const stepsOf = (path) => Object.values(parse(read(path)).jobs).flatMap(({ steps }) => steps)

/** They keep artifacts in the folder $ARTIFACTS. */
const STAND_INS = {
  'actions/upload-artifact': 'mkdir -p "$ARTIFACTS/${{ inputs.name }}" && cp "${{ inputs.path }}" "$_"',
  'actions/download-artifact': 'cp -r "$ARTIFACTS" "${{ inputs.path }}"',
}

function actionsOf(path) {
  const standIns = stepsOf(path).flatMap(({ uses, with: inputs }) => {
    const run = STAND_INS[uses?.split('@')[0]]
    const declared = Object.fromEntries(Object.keys(inputs ?? {}).map((name) => [name, {}]))
    const action = { inputs: declared, runs: { using: 'composite', steps: [{ shell: 'bash', run }] } }
    return run ? [[uses, makeProject({ 'action.yml': JSON.stringify(action) })]] : []
  })
  return { 'org/hf-action@v1': repositoryRoot, ...Object.fromEntries(standIns) }
}

/** A repository that has the example as its workflow, and a pull request that changes both of its releases. */
async function repositoryWith(example, { number = 7 } = {}) {
  const path = example === 'README' ? 'README.md' : `examples/workflows/${example}.yml`
  const prefix = uniqueName()
  const origin = new Origin({
    '.github/workflows/example.yml': read(path),
    'helmfile.yaml.gotmpl': `environments: {default: {}, staging: {}, production: {}, preview: {}}\n---\nreleases:
      - {name: shop, namespace: ${prefix}-{{ .Environment.Name }}, chart: ./web, values: [values.yaml]}
      - {name: mail, namespace: ${prefix}-{{ .Environment.Name }}, chart: ./web, values: [values.yaml]}\n`,
    'values.yaml': 'tag: v1\n',
  })
  const github = await startGitHub({ gitFolder: origin.folder })
  const [cluster, machine] = [await testEnvironment(), await testEnvironment({ cluster: false })]
  const headSha = origin.commit('change', { 'values.yaml': 'tag: v2\n' })
  const pull = github.repository.addPull({ number, headSha, baseSha: origin.head('main') })
  const secrets = { KUBECONFIG: readFileSync(cluster.KUBECONFIG, 'utf8') }
  const run = async (event, ref, { payload = {}, env = machine, exitCode = 0 } = {}) => {
    const workflow = { repository: origin.checkout(ref), event, payload, github, secrets, actions: actionsOf(path) }
    const result = await runWorkflow({ ...workflow, env: { ...env, ARTIFACTS: temporaryFolder('artifacts') } })
    expect([result.exitCode, result.outsideRequests], result.log).toEqual([exitCode, []])
    return result.log
  }
  return {
    prefix,
    origin,
    github,
    cluster,
    run,
    comments: () => github.repository.comments.map(({ body }) => body),
    deployments: () =>
      github.repository.deployments.map(({ fields, statuses }) => [fields.environment, statuses.at(-1).fields.state]),
    tagIn: async (namespace, name = 'shop') =>
      JSON.parse(await helm(cluster, ['get', 'values', name, '-n', namespace, '-o', 'json'])).tag,
    onPullRequest: ({ action = 'opened', env = machine } = {}) =>
      run('pull_request', `refs/pull/${number}/merge`, {
        payload: { ...origin.pullRequest(number, 'change'), action },
        env,
      }),
    onMerge() {
      const payload = origin.merge('change')
      pull.mergeCommitSha = payload.after
      return run('push', 'main', { payload })
    },
  }
}

test('every example passes actionlint and zizmor, is in the README, and gives the action only its inputs', async () => {
  expect(await workflowFindings(examples)).toBe('')
  expect(examples.filter((path) => !read('examples/README.md').includes(path.slice('examples/'.length)))).toEqual([])
  const given = examples
    .flatMap(stepsOf)
    .flatMap((step) => (step.uses === 'org/hf-action@v1' ? Object.keys(step.with) : []))
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(given))
})

const followsPush = (job, jobs) =>
  job.if === "github.event_name == 'push'" || [job.needs ?? []].flat().some((name) => followsPush(jobs[name], jobs))

test('only jobs in a GitHub environment get a secret, and on a pull request only the preview does', () => {
  const exposed = [...examples, 'README.md'].flatMap((path) => {
    const { on, jobs } = parse(read(path))
    return Object.entries(jobs).flatMap(([name, job]) => {
      if (!JSON.stringify(job).includes('secrets.')) return []
      const isGuarded = followsPush(job, jobs) || job.environment?.startsWith("${{ github.event_name == 'push' &&")
      return job.environment && (isGuarded || !('pull_request' in on)) ? [] : `${path}: ${name}`
    })
  })
  expect(exposed).toEqual(['examples/workflows/preview.yml: preview'])
})

describe.concurrent('under act', () => {
  test('review.yml comments with no credentials, on a runner where it has to install helm', async () => {
    const { onPullRequest, comments } = await repositoryWith('review')
    const mirror = await startMirror()
    const archive = mirror.publish('helm', '4.1.4', `#!/bin/sh\nexec '${await ensureTool('helm4')}' "$@"\n`)
    const env = { ...isolatedVariables(), HF_TOOLS_MIRROR: mirror.url }

    await onPullRequest({ env })
    expect(JSON.stringify(mirror.requests)).toContain(archive)
    expect(comments()).toEqual([expect.stringMatching(/staging.*production.*app:v2/s)])
  })

  test("the README's first example reviews against the base, and deploys the merge", async () => {
    const { prefix, onPullRequest, onMerge, comments, tagIn } = await repositoryWith('README')
    await onPullRequest()
    expect(comments()).toEqual([expect.stringMatching(/-.*app:v1\n\+.*app:v2/)])
    await onMerge()
    expect(await tagIn(`${prefix}-production`)).toBe('v2')
  })

  test('gated-production.yml takes a reviewed change through staging and a plan to production', async () => {
    const { prefix, onPullRequest, onMerge, tagIn, deployments } = await repositoryWith('gated-production')
    await onPullRequest()
    await onMerge()
    expect([await tagIn(`${prefix}-staging`), await tagIn(`${prefix}-production`)]).toEqual(['v2', 'v2'])
    expect(deployments()).toEqual([
      ['staging', 'success'],
      ['production', 'success'],
    ])
  })

  test('gated-production.yml stops if the plan does not reach the deploy', async () => {
    const { origin, github, run } = await repositoryWith('gated-production')
    const { production } = parse(read('examples/workflows/gated-production.yml')).jobs
    const alone = { on: 'push', jobs: { production: { ...production, needs: undefined, if: undefined } } }
    const after = origin.commit('main', { '.github/workflows/example.yml': JSON.stringify(alone) })
    const log = await run('push', 'main', { payload: { ref: 'refs/heads/main', after }, exitCode: 1 })
    expect([log, github.repository.deployments]).toEqual([expect.stringContaining('the input reviewed is empty'), []])
  })

  test('sharded.yml joins two shards into one comment, which lets the sharded deploy through', async () => {
    const { prefix, onPullRequest, onMerge, tagIn, comments, deployments } = await repositoryWith('sharded')
    expect(await onPullRequest()).toContain('production-2')
    expect(comments()).toEqual([expect.stringMatching(/hf-plan.*2 to upgrade/s)])
    await onMerge()
    expect(await Promise.all(['shop', 'mail'].map((name) => tagIn(`${prefix}-production`, name)))).toEqual(['v2', 'v2'])
    expect(deployments()).toEqual([['production', 'success']])
    expect(comments()[1]).toMatch(/shop.*mail/s)
  })

  test('drift.yml fails after an edit by hand', async () => {
    const { prefix, origin, cluster, run } = await repositoryWith('drift')
    const namespace = `${prefix}-production`
    for (const name of ['shop', 'mail'])
      await helm(cluster, ['install', name, './web', '-n', namespace, '--create-namespace'], origin.folder)
    await kubectl(cluster, ['set', 'image', 'deployment/shop', 'main=by-hand', '-n', namespace])
    expect(await run('schedule', 'main', { exitCode: 1 })).toMatch(/by-hand.*Production has drifted/s)
  })

  test('preview.yml deploys a pull request to its own namespace, and removes that when it is closed', async () => {
    const number = Number.parseInt(uniqueName().slice(-7), 16)
    const { cluster, onPullRequest, tagIn, comments } = await repositoryWith('preview', { number })
    await onPullRequest()
    expect([await tagIn(`preview-${number}`), comments().length]).toEqual(['v2', 1])
    await onPullRequest({ action: 'closed' })
    expect(await helm(cluster, ['list', '-q', '-n', `preview-${number}`])).toBe('')
    const phase = ['get', 'namespace', `preview-${number}`, '--ignore-not-found', '-o', 'jsonpath={.status.phase}']
    expect(await kubectl(cluster, phase)).not.toBe('Active')
  })
})
