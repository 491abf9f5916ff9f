import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '../../src/base/system/program.ts'
import type { Variables } from '../../src/base/system/runtime.ts'
import type { GitHub } from './github/server.ts'
import { repositoryRoot } from './hf.ts'
import { git } from './origin.ts'
import { temporaryFolder } from './temporary.ts'

const entries =
  process.env.HF_TEST_BUNDLE === '1'
    ? { main: 'dist/action/index.js', post: 'dist/action/post.js' }
    : { main: 'src/action/main.ts', post: 'src/action/post.ts' }

export interface ActionStep {
  /** A git checkout. */
  readonly workspace: string
  readonly event: string
  readonly payload?: Readonly<Record<string, unknown>>
  readonly inputs?: Readonly<Record<string, string>>
  readonly github: GitHub
  /** Laid over the runner's variables, so it can set GITHUB_REF, GITHUB_SHA or GITHUB_RUN_ID. */
  readonly env: Variables
  readonly signal?: AbortSignal
}

/** Starts the action as a runner does, several times faster than under act. */
export async function runActionStep({ workspace, event, payload, inputs, github, env, signal }: ActionStep) {
  const folder = temporaryFolder('runner')
  const file = (name: string, content = ''): string => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
  const { fullName, defaultBranch } = github.repository
  const given = { 'github-token': github.token, ...inputs }
  const variables = {
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file(
      'event',
      JSON.stringify({ repository: { full_name: fullName, default_branch: defaultBranch }, ...payload }),
    ),
    GITHUB_REPOSITORY: fullName,
    GITHUB_SHA: git(workspace, 'rev-parse', 'HEAD'),
    GITHUB_REF: refOf(payload) ?? `refs/heads/${defaultBranch}`,
    GITHUB_RUN_ID: '100',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    ...Object.fromEntries(
      ['OUTPUT', 'STATE', 'PATH', 'ENV', 'STEP_SUMMARY'].map((name) => [`GITHUB_${name}`, file(name)]),
    ),
    RUNNER_TEMP: temporaryFolder('runner-temp'),
    RUNNER_TOOL_CACHE: temporaryFolder('tool-cache'),
    ...Object.fromEntries(Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...env,
  }
  const start = async (entry: string, more: Variables, stop?: AbortSignal) => {
    const options = { cwd: workspace, env: { ...variables, ...more }, signal: stop }
    const { exitCode, stdout, stderr } = await runProgram(process.execPath, [join(repositoryRoot, entry)], options)
    return { exitCode, log: stdout + stderr, outputs: entriesOf(read('OUTPUT')), summary: read('STEP_SUMMARY') }
  }
  const main = await start(entries.main, {}, signal)
  const state = entriesOf(read('STATE'))
  return {
    ...main,
    state,
    exported: entriesOf(read('ENV')),
    addedPaths: read('PATH').split('\n').filter(Boolean),
    post: () =>
      start(entries.post, Object.fromEntries(Object.entries(state).map(([name, value]) => [`STATE_${name}`, value]))),
  }
}

/** Undefined where the run is on the default branch, as it is after a push that deletes another. */
function refOf({ ref, number, deleted }: ActionStep['payload'] = {}): string | undefined {
  if (ref && !deleted) return String(ref)
  return number ? `refs/pull/${number}/merge` : undefined
}

function entriesOf(text: string): Record<string, string> {
  return Object.fromEntries(
    [...text.matchAll(/^([\w-]+)<<(\S+)\n(.*?)\n\2$/gms)].map(([, name, , value]) => [name, value]),
  )
}
