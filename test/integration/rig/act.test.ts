import { expect, test } from 'vitest'
import { programOutput } from '../../../src/base/system/program.ts'
import { runWorkflow } from '../../rig/act.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { makeProject } from '../../rig/project.ts'
import { isolatedVariables } from '../../rig/runtime.ts'

const action = {
  'action.yml': `
name: greet
description: Comments on the pull request
inputs:
  text: {description: What to say}
  token: {description: The token, default: "\${{ github.token }}"}
runs: {using: node24, main: dist/main.mjs, post: dist/post.mjs}`,
  'dist/post.mjs': 'console.log("the post step ran")',
  'dist/main.mjs': `
import { appendFileSync, readFileSync } from 'node:fs'
const { env } = process
const { number } = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8'))
await fetch(env.GITHUB_API_URL + '/repos/' + env.GITHUB_REPOSITORY + '/issues/' + number + '/comments', {
  method: 'POST',
  headers: { authorization: 'token ' + env.INPUT_TOKEN },
  body: JSON.stringify({ body: [env.INPUT_TEXT, env.GITHUB_SHA, env.GITHUB_REF, process.version.split('.')[0]].join(' ') }),
})
appendFileSync(env.GITHUB_STEP_SUMMARY, 'a summary')
appendFileSync(env.GITHUB_OUTPUT, 'said=yes\\n')`,
}

async function repositoryWith(steps: string) {
  const cwd = makeProject({
    '.github/workflows/test.yml': `on: [pull_request, push]\njobs:\n  one:\n    runs-on: ubuntu-latest\n    steps:${steps}`,
  })
  const git = (...args: string[]) => programOutput('git', args, { cwd, env: isolatedVariables() })
  await git('init', '--initial-branch=main')
  await git('add', '.')
  await git('-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'first')
  return { repository: cwd, sha: (await git('rev-parse', 'HEAD')).trim() }
}

test('a workflow runs a local action against the stand-in, with its event, secrets and variables', async () => {
  const { repository, sha } = await repositoryWith(`
      - uses: actions/checkout@v5
      - {uses: org/greet@v1, id: greet, with: {text: "\${{ vars.WORD }} \${{ secrets.LINES }}"}}
      - run: echo "said \${{ steps.greet.outputs.said }} at $(git rev-parse HEAD)"`)
  const github = await startGitHub({ gitFolder: repository })
  github.repository.addPull({ number: 7, headSha: sha, baseSha: sha })

  const result = await runWorkflow({
    repository,
    github,
    event: 'pull_request',
    payload: {
      action: 'opened',
      number: 7,
      pull_request: { number: 7, head: { ref: 'change' }, base: { ref: 'main' } },
    },
    variables: { WORD: 'hello' },
    secrets: { LINES: 'one\ntwo' },
    actions: { 'org/greet@v1': makeProject(action) },
  })

  expect(result.exitCode, result.log).toBe(0)
  expect(github.repository.comments.map(({ body }) => body)).toEqual([`hello one\ntwo ${sha} refs/pull/7/merge v24`])
  for (const text of [`said yes at ${sha}`, 'a summary', 'the post step ran']) expect(result.log).toContain(text)
  expect(result.outsideRequests).toEqual([])
})

test('a step that asks for an outside host is refused, and fails the run', async () => {
  const { repository } = await repositoryWith('\n      - run: git ls-remote https://outside.invalid/repository')

  const result = await runWorkflow({ repository, github: await startGitHub(), event: 'push', actions: {} })

  expect(result).toMatchObject({ exitCode: 1, outsideRequests: ['outside.invalid:443'] })
})
