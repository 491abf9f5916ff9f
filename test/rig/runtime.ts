import { delimiter, join } from 'node:path'
import type { Origin } from '../../src/base/errors/source.ts'
import type { Log, Runtime, Variables } from '../../src/base/system/runtime.ts'
import { Scratch } from '../../src/base/system/scratch.ts'
import { systemPath } from './system-path.ts'
import { temporaryFolder } from './temporary.ts'

export interface LogEntry {
  readonly level: 'debug' | 'info' | 'warn' | 'error'
  readonly message: string
  readonly origin?: Origin | undefined
}

export interface RecordingLog extends Log {
  readonly entries: LogEntry[]
  /** Every block that `live` was given. */
  readonly frames: (readonly string[])[]
  /** The messages of one level, or of all. */
  messages(level?: LogEntry['level']): string[]
}

export interface TestRuntime extends Runtime {
  readonly log: RecordingLog
  /** Does what SIGINT does. */
  abort(): void
}

export function recordingLog(): RecordingLog {
  const entries: LogEntry[] = []
  const frames: (readonly string[])[] = []
  const record = (level: LogEntry['level']) => (message: string, origin?: Origin) => {
    entries.push({ level, message, origin })
  }
  return {
    entries,
    frames,
    debug: record('debug'),
    info: record('info'),
    warn: record('warn'),
    error: record('error'),
    live: (lines) => void frames.push(lines),
    messages: (level) => entries.filter((entry) => !level || entry.level === level).map((entry) => entry.message),
  }
}

/** Variables with an empty home and nothing of the user's: no programs, kubeconfig, helm settings, keys or proxies. */
export function isolatedVariables(firstOnPath: readonly string[] = []): Record<string, string> {
  const home = temporaryFolder('home')
  return {
    PATH: [...firstOnPath, systemPath()].join(delimiter),
    HOME: home,
    AWS_EC2_METADATA_DISABLED: 'true',
    GIT_CONFIG_NOSYSTEM: '1',
    // Hundreds of processes load the same code.
    NODE_COMPILE_CACHE: join(process.env.HF_TEST_TEMP ?? home, 'compiled'),
    ...(process.platform === 'win32' && {
      SystemRoot: process.env.SystemRoot,
      USERPROFILE: home,
      APPDATA: join(home, 'roaming'),
      LOCALAPPDATA: join(home, 'local'),
    }),
  }
}

/** `env` is laid over `isolatedVariables()`; `cwd` defaults to an empty folder. */
export function testRuntime({ cwd, env }: { cwd?: string; env?: Variables } = {}): TestRuntime {
  const controller = new AbortController()
  return {
    cwd: cwd ?? temporaryFolder('cwd'),
    env: { ...isolatedVariables(), ...env },
    log: recordingLog(),
    signal: controller.signal,
    scratch: new Scratch(temporaryFolder('scratch')),
    abort: () => controller.abort(),
  }
}
