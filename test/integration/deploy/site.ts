import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { describeError } from '../../../src/base/errors/describe.ts'
import { UserError } from '../../../src/base/errors/user-error.ts'
import { parseCommandLine } from '../../../src/cli/command-line/parse.ts'
import { readHistory } from '../../../src/clients/cluster/releases.ts'
import { openSession } from '../../../src/commands/session.ts'
import { unwrapFailure } from '../../../src/pipeline/deploy/result.ts'
import { Redactor } from '../../../src/secrets/redact/redactor.ts'
import { connect } from '../../rig/connect.ts'
import { helm, testEnvironment, uniqueName } from '../../rig/environment.ts'
import { projectWithCharts } from '../../rig/origin.ts'
import { writeFiles } from '../../rig/project.ts'
import { recordingLog } from '../../rig/runtime.ts'

export const LEASE = { apiVersion: 'coordination.k8s.io/v1', kind: 'Lease' }

export function until(holds: () => unknown) {
  return vi.waitUntil(holds, { timeout: 90_000, interval: 50 })
}

/** Each release is `name` or `name, more: keys`, and has the chart `web` unless it names one. */
export function helmfileOf(...releases: string[]): string {
  const lines = releases.map((keys) => `  - {name: ${keys}${keys.includes('chart:') ? '' : ', chart: ./web'}}\n`)
  return lines.length > 0 ? `releases:\n${lines.join('')}` : 'releases: []\n'
}

/** A project with a namespace of its own, which does not exist yet. `$NS` in a file or an argument is its name. */
export async function newSite(files, options = {}) {
  const namespace = uniqueName()
  const env = { ...(await testEnvironment(options)), HELM_NAMESPACE: namespace }
  const { cluster } = await connect(env)
  const cwd = projectWithCharts({})
  const named = (text: string) => text.replaceAll('$NS', namespace)
  const write = (more) =>
    writeFiles(cwd, Object.fromEntries(Object.entries(more).map(([name, text]) => [name, named(text)])))
  write(typeof files === 'string' ? { 'helmfile.yaml': files } : files)
  const start = (line: string, more = {}) =>
    startInProcess(named(line).split(' '), { cwd, ...more, env: { ...env, ...more.env } })
  const history = (name: string, where = namespace) => readHistory(cluster, { name, namespace: where })
  const object = (kind: string, name: string, apiVersion = 'apps/v1') =>
    cluster.get({ apiVersion, kind, namespace, name })
  return {
    namespace,
    env,
    cluster,
    cwd,
    write,
    start,
    history,
    object,
    declare: (...releases: string[]) => write({ 'helmfile.yaml': helmfileOf(...releases) }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    run: (line: string, more = {}) => start(line, more).ended,
    async succeed(line: string, more = {}) {
      const result = await start(line, more).ended
      expect(result.exitCode, result.said).toBe(0)
      return result
    },
    statuses: async (name: string) => (await history(name)).map(({ status }) => status),
    tag: async (name: string) =>
      (await object('Deployment', name))?.spec.template.spec.containers[0].image.split(':')[1],
    installed: async (where = namespace) => (await helm(env, ['list', '-q', '-n', where])).split('\n').filter(Boolean),
    leases: async () => {
      const all = await cluster.list({ ...LEASE, labelSelector: 'hf-action/lock' })
      return all.filter(({ metadata }) => metadata.namespace === namespace || metadata.name.includes(namespace))
    },
    createNamespace: (name = namespace) => cluster.create({ apiVersion: 'v1', kind: 'Namespace', metadata: { name } }),
    /** Leaves the release pending, as a helm does that is killed while it waits. */
    async killHelmOn(name: string) {
      const revisions = (await history(name)).length
      const args = ['upgrade', '--install', name, './web', '--create-namespace', '--set', 'tag=unready', '--wait']
      const child = spawn('helm', args, { cwd, env, stdio: 'ignore' })
      await until(async () => (await history(name)).length > revisions)
      child.kill('SIGKILL')
      await once(child, 'exit')
    },
  }
}

/** Runs a command line as `hf` does, without the cost of a process. `work` replaces the command. */
function startInProcess(args: string[], { cwd, env, confirm = undefined, work = undefined, platform = undefined }) {
  const { command, globals, options, operands } = parseCommandLine(args, env)
  const log = recordingLog()
  const stopper = new AbortController()
  const seen = { stdout: '' }
  const session = openSession(globals, {
    cwd,
    env,
    log,
    confirm,
    platform,
    redactor: new Redactor(),
    signal: stopper.signal,
    color: false,
    isTerminal: false,
    write: (text) => Object.assign(seen, { stdout: seen.stdout + text }),
    audience: 'shared',
  })
  const said = () => log.entries.flatMap(({ level, message }) => (level === 'debug' ? [] : message)).join('\n')
  const ended = (work ?? command.run)(options, session, operands)
    .catch((thrown) => {
      const { error, result } = unwrapFailure(thrown)
      log.error(describeError(error, cwd))
      return { ...result, exitCode: error.exitCode ?? -1 }
    })
    .finally(() => session.close())
    .then((result) => ({ ...seen, ...result, exitCode: result.exitCode ?? 0, said: said(), log }))
  return {
    ended,
    said,
    stop: () => stopper.abort(new UserError('stopped')),
    hasSaid: (text: string) => until(() => said().includes(text)),
  }
}

/** A hook that holds the run up, at `presync`, until the file `go` exists. */
export const GATED = `hooks: [{events: [presync], command: sh, args: [-c, 'while [ -n "$GATED" ] && [ ! -e go ]; do sleep 0.05; done']}]`
