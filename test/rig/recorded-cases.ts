import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '../../src/base/system/program.ts'
import { type EnvironmentOptions, testEnvironment, uniqueName } from './environment.ts'
import { cliEntry, repositoryRoot } from './hf.ts'
import { makeProject, writeFiles } from './project.ts'

/** `grep -q` ends at its first match. Under pipefail, a helm that is still writing would fail the line with SIGPIPE. */
const DRAINING_GREP =
  'grep() { command grep "$@"; local s=$?; if [ -p /dev/stdin ]; then cat >/dev/null; fi; return $s; }'

const CASES = join(repositoryRoot, 'test', 'conformance')

/** One case of test/conformance, whose README gives the format. */
export interface RecordedCase {
  readonly title: string
  readonly lines: readonly string[]
  readonly files: Readonly<Record<string, string>>
  /** The transcript that it must give. Unset: every command must exit 0. */
  readonly expected: string | undefined
}

export interface Replay {
  readonly transcript: string
  readonly failedCommands: readonly string[]
  /** Not compared, but worth seeing when a case fails. */
  readonly stderr: string
}

export function readCases(file: string): RecordedCase[] {
  const [, ...texts] = readFileSync(join(CASES, file), 'utf8').split(/^=== /m)
  return texts.map((text) => {
    const [head = '', ...sections] = text.split(/^-- (.+) --\n/m)
    const [title = '', ...lines] = head.trimEnd().split('\n')
    const named = sections.flatMap((name, index) => (index % 2 === 0 ? [[name, sections[index + 1]]] : []))
    const { expect, ...files } = Object.fromEntries(named)
    return { title, lines, files, expected: expect?.trim() }
  })
}

export async function replay({ lines, files }: RecordedCase, options: EnvironmentOptions): Promise<Replay> {
  const cluster = lines.includes('cluster')
  const project = makeProject()
  for (const chart of cluster ? ['chart', 'web'] : ['chart'])
    cpSync(join(CASES, chart), join(project, chart), { recursive: true })
  writeFiles(project, files)
  const namespace = uniqueName('case')
  const env = { ...(await testEnvironment({ ...options, cluster })), TZ: 'UTC', NS: namespace, HF: cliEntry }

  let [transcript, stderr] = ['', '']
  const failedCommands: string[] = []
  for (const line of lines) {
    const [, name, value] = /^env (\w+)=(.*)$/.exec(line) ?? []
    if (name) env[name] = value
    if (!line.startsWith('$ ')) continue
    const script = `set -o pipefail; hf() { node "$HF" "$@"; }; ${DRAINING_GREP}; ${line.slice(2)}`
    const result = await runProgram('bash', ['--norc', '-c', script], { cwd: project, env })
    transcript += `${line}\n${result.stdout}\n[exit ${result.exitCode}]\n`
    stderr += `${line}\n${result.stderr}`
    if (result.exitCode !== 0) failedCommands.push(line)
  }
  const stable = transcript.replaceAll(project, '$WORK').replaceAll(namespace, '$NS')
  return {
    transcript: stable
      .split('\n')
      .flatMap((line) => line.trimEnd() || [])
      .join('\n'),
    failedCommands,
    stderr,
  }
}
