import { type ChildProcess, spawn } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { UserError } from '../../base/errors/user-error.ts'
import { endOfFile } from '../../base/system/captured.ts'
import { findProgram, launchOf } from '../../base/system/launch.ts'
import type { Runtime } from '../../base/system/runtime.ts'

export interface ProcessTree {
  /** The exit code of the first process; -1 if a signal ended it. */
  readonly ended: Promise<number>
  hasEnded(): boolean
  /** Both streams so far, in the order of writing. Of a long text, the end. */
  output(): string
  /** Ends it with all that it started. */
  stop(): Promise<void>
}

const GRACE_MS = 5000

/**
 * Starts a program that starts others, as a script does. It gets a process group, so that stopping reaches them all,
 * and a file for its output, so that nobody waits for one that it leaves running on purpose.
 */
export function startProcessTree(program: string, args: readonly string[], runtime: Runtime): ProcessTree {
  const { cwd, env, scratch, signal } = runtime
  signal.throwIfAborted()
  const path = findProgram(program, runtime)
  if (!path) throw new UserError(`cannot run ${program}: it was not found`)
  const launch = launchOf(path, args, runtime)
  const outputPath = scratch.file('output', '')
  const file = openSync(outputPath, 'a')
  const detached = process.platform !== 'win32'
  const child = spawn(launch.command, launch.args, {
    cwd,
    env,
    detached,
    stdio: ['ignore', file, file],
    ...launch.options,
  })
  closeSync(file)

  const ended = new Promise<number>((done) => {
    child.on('error', () => done(-1)).on('exit', (code) => done(code ?? -1))
  }).finally(() => signal.removeEventListener('abort', stop))
  const hasEnded = (): boolean => child.pid === undefined || child.exitCode !== null || child.signalCode !== null
  async function stop(): Promise<void> {
    if (hasEnded()) return
    signalTree(child, 'SIGTERM')
    const timer = setTimeout(() => signalTree(child, 'SIGKILL'), GRACE_MS)
    await ended
    clearTimeout(timer)
  }
  signal.addEventListener('abort', stop)
  return { ended, hasEnded, stop, output: () => endOfFile(outputPath) }
}

function signalTree(child: ChildProcess, name: 'SIGTERM' | 'SIGKILL'): void {
  if (child.pid === undefined) return
  if (process.platform === 'win32') {
    spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], { windowsHide: true }).on('error', () => child.kill())
    return
  }
  try {
    process.kill(-child.pid, name)
  } catch {
    child.kill(name)
  }
}
