import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join, resolve } from 'node:path'
import { runProgram } from '../../src/base/system/program.ts'
import type { Variables } from '../../src/base/system/runtime.ts'
import type { GitHub } from './github/server.ts'
import { repositoryRoot } from './hf.ts'
import { listenOnLoopback } from './ports.ts'
import { isolatedVariables } from './runtime.ts'
import { temporaryFolder } from './temporary.ts'
import { ensureTool } from './tools.ts'

export interface WorkflowRun {
  /** A git checkout. `actions/checkout` copies it as it is, with its `.git`, so make it as shallow as the test needs. */
  readonly repository: string
  /** From the repository. Default: all of `.github/workflows`. */
  readonly workflow?: string
  readonly event: string
  /** `repository` is filled in. */
  readonly payload?: Readonly<Record<string, unknown>>
  readonly github: GitHub
  /** GITHUB_REF. Default: what act makes of the payload. GITHUB_SHA is the checkout's HEAD, or a push's `after`. */
  readonly ref?: string
  /** GITHUB_TOKEN defaults to the stand-in's. */
  readonly secrets?: Readonly<Record<string, string>>
  readonly variables?: Readonly<Record<string, string>>
  /** The machine's environment, usually from `testEnvironment()`. With the same one, runs share the Actions cache. */
  readonly env?: Variables
  /** Folders by their name in `uses:`. Default: this project's committed bundle as `org/hf-action@v1`. */
  readonly actions?: Readonly<Record<string, string>>
  /** Aborting cancels the run. */
  readonly signal?: AbortSignal
}

export interface WorkflowResult {
  readonly exitCode: number
  /** Every step's output, with its outputs and its job summary. */
  readonly log: string
  /** The outside hosts that something asked the proxy for. Each was refused. */
  readonly outsideRequests: readonly string[]
}

/** Runs a real workflow file under act, on this machine and without containers. */
export async function runWorkflow(run: WorkflowRun): Promise<WorkflowResult> {
  const { github, env = isolatedVariables(), signal } = run
  const folder = temporaryFolder('act')
  const file = (name: string, content: unknown): string => {
    writeFileSync(join(folder, name), JSON.stringify(content))
    return join(folder, name)
  }
  const { fullName, defaultBranch } = github.repository
  const [owner, name] = fullName.split('/')
  const repository = { full_name: fullName, name, owner: { login: owner }, default_branch: defaultBranch }
  const context = {
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: `${github.apiUrl}/graphql`,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: fullName,
    GITHUB_REF: run.ref,
  }
  const actions = Object.entries(run.actions ?? { 'org/hf-action@v1': repositoryRoot })
  const args = [
    run.event,
    `--workflows=${resolve(run.repository, run.workflow ?? '.github/workflows')}`,
    `--eventpath=${file('event.json', { repository, ...run.payload })}`,
    `--secret-file=${file('secrets.yml', { GITHUB_TOKEN: github.token, ...run.secrets })}`,
    `--var-file=${file('variables.yml', run.variables ?? {})}`,
    `--env-file=${file('context.yml', context)}`,
    `--defaultbranch=${defaultBranch}`,
    `--action-cache-path=${join(folder, 'work')}`,
    '--platform=ubuntu-latest=-self-hosted',
    '--container-daemon-socket=-',
    '--cache-server-addr=127.0.0.1',
    '--artifact-server-addr=127.0.0.1',
    '--action-offline-mode',
    ...actions.map(
      ([uses, source], index) => `--local-repository=${uses}=${stage(source, join(folder, `action-${index}`))}`,
    ),
  ]
  const proxy = await refusingProxy()
  let log = ''
  try {
    const { exitCode } = await runProgram(await ensureTool('act'), args, {
      cwd: run.repository,
      env: { ...env, ...proxy.variables, ACT_DISABLE_VERSION_CHECK: '1' },
      signal,
      onOutput: (text) => {
        log += text
      },
    })
    return { exitCode, log, outsideRequests: proxy.requests }
  } finally {
    proxy.close()
  }
}

/** act copies an action's whole folder for each job, so it gets one without sources and node_modules. */
function stage(source: string, copy: string): string {
  if (!existsSync(join(source, 'dist'))) return source
  for (const part of ['action.yml', 'dist']) cpSync(join(source, part), join(copy, part), { recursive: true })
  return copy
}

async function refusingProxy() {
  const requests: string[] = []
  const server = createServer((request, response) => {
    requests.push(request.url ?? '')
    response.writeHead(403).end()
  }).on('connect', (request, socket) => {
    requests.push(request.url ?? '')
    socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  const url = `http://127.0.0.1:${await listenOnLoopback(server)}`
  const variables = { http_proxy: url, https_proxy: url, no_proxy: '127.0.0.1,localhost', NODE_USE_ENV_PROXY: '1' }
  return { requests, variables, close: () => server.close() }
}
