import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describeError } from '../../src/base/errors/describe.ts'
import type { Variables } from '../../src/base/system/runtime.ts'
import { openSession } from '../../src/commands/session.ts'
import { runRunbook } from '../../src/commands/valet/run.ts'
import { Redactor } from '../../src/secrets/redact/redactor.ts'
import { type Files, makeProject, writeFiles } from './project.ts'
import { testRuntime } from './runtime.ts'
import { temporaryFolder } from './temporary.ts'

export interface BenchOptions {
  readonly env?: Variables
  /** Shell scripts by the name of the program that they stand in for. Each call of one is recorded. */
  readonly standIns?: Readonly<Record<string, string>>
}

/** A folder with these files, in which the workflow commands run in this process. `run` takes `w.yaml`. */
export function workflowBench(files: Files, { env, standIns = {} }: BenchOptions = {}) {
  const cwd = makeProject(files)
  const bin = temporaryFolder('bin')
  const record = join(bin, 'calls')
  for (const [name, script] of Object.entries(standIns)) {
    writeFiles(bin, { [name]: `#!/bin/sh\nprintf '%s\\n' "${name} $*" >> '${record}'\n${script}\n` })
  }
  const base = testRuntime({ cwd, env })
  const runtime = { ...base, env: { ...base.env, PATH: [bin, base.env.PATH].join(delimiter) } }
  const printed: string[] = []
  /** Gives the error as the user would see it, or '' after success. */
  const call = async (command, globals = {}): Promise<string> => {
    const redactor = new Redactor()
    const write = (text: string) => void printed.push(text)
    const session = openSession(globals, {
      ...runtime,
      redactor,
      color: false,
      isTerminal: false,
      audience: 'terminal',
      write,
    })
    try {
      await command(session)
      return ''
    } catch (error) {
      return redactor.redactMessage(describeError(error, cwd))
    } finally {
      await session.close()
    }
  }
  const read = (name: string) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : undefined)
  return {
    ...runtime,
    call,
    read,
    run: (options = {}, globals = {}) =>
      call((session) => runRunbook('run', { file: 'w.yaml', ...options }, session), globals),
    tearDown: (options = {}) => call((session) => runRunbook('tearDown', { file: 'w.yaml', ...options }, session)),
    printed: () => printed.join(''),
    calls: () => (existsSync(record) ? readFileSync(record, 'utf8').trimEnd().split('\n') : []),
  }
}

/** A kubectl that keeps what it is given on standard input in the file `sent`. */
export const recordingKubectl = { kubectl: 'case "$*" in *"-f -") cat >> sent;; esac' }
