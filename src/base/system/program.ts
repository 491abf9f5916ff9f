import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { basename } from 'node:path'
import { codeOf, UserError } from '../errors/user-error.ts'
import { Captured, TAIL_CHARACTERS, WHOLE_CHARACTERS } from './captured.ts'
import { launchOf, type Place } from './launch.ts'
import { isWindows } from './runtime.ts'

export { findProgram } from './launch.ts'

/** For a program that no fixed limit suits. */
export interface Watchdog {
  /** Starts with the program. If it rejects before `ended` is aborted, the program is ended and that is the error. */
  watch(ended: AbortSignal): Promise<void>
  /** Between SIGTERM and SIGKILL. */
  readonly graceMs: number
}

export interface ProgramOptions extends Place {
  readonly input?: string | Uint8Array | undefined
  /** It reads this process's standard input, in place of `input`. */
  readonly sharesInput?: boolean | undefined
  /** On abort the program gets SIGINT and is awaited, so that helm can mark its release as failed. Windows kills it. */
  readonly signal?: AbortSignal | undefined
  /** After SIGINT, wait without ever killing it: helm may be rolling a release back, however long that takes. */
  readonly neverKill?: boolean | undefined
  /** A program that runs for longer is ended, and that is an error. */
  readonly timeoutMs?: number | undefined
  readonly watchdog?: Watchdog | undefined
  /** Its standard output is only ever shown, so it may print any amount, of which the end is kept. */
  readonly isLog?: boolean | undefined
  /** Sees both streams as they arrive. */
  readonly onOutput?: ((text: string, stream: 'stdout' | 'stderr') => void) | undefined
}

export interface ProgramResult {
  /** -1 when a signal ended the program. */
  readonly exitCode: number
  readonly stdout: string
  readonly stderr: string
}

/** How long an interrupted program may take to tidy up before it is killed. */
const GRACE_MS = 60_000
/** The same for a program that has exceeded its time or output limit. */
const SHORT_GRACE_MS = 5000

/** Runs a program without a shell. Only a program that cannot be started, or passes a limit, is an error. */
export async function runProgram(
  command: string,
  args: readonly string[],
  options: ProgramOptions,
): Promise<ProgramResult> {
  const { cwd, env, input, signal, timeoutMs, watchdog, onOutput } = options
  signal?.throwIfAborted()
  const launch = launchOf(command, args, options)
  const stdin = options.sharesInput ? 'inherit' : 'pipe'
  const child = spawn(launch.command, launch.args, { cwd, env, ...launch.options, stdio: [stdin, 'pipe', 'pipe'] })
  const ended = new AbortController()
  let fault: unknown
  const giveUp = (reason: unknown, graceMs = SHORT_GRACE_MS): void => {
    if (fault || ended.signal.aborted) return
    fault = reason
    terminate(child, graceMs)
  }
  const refuse = (problem: string): void => giveUp(new UserError(`${basename(command)} ${problem}`))

  const stdout = new Captured(options.isLog ? TAIL_CHARACTERS : WHOLE_CHARACTERS)
  const stderr = new Captured(TAIL_CHARACTERS)
  const capture = (into: Captured) => (text: string) => {
    into.add(text)
    onOutput?.(text, into === stdout ? 'stdout' : 'stderr')
    if (stdout.isCut && !options.isLog) refuse(`prints more than the limit of ${WHOLE_CHARACTERS / 2 ** 20} MiB`)
  }
  child.stdout?.setEncoding('utf8').on('data', capture(stdout))
  child.stderr?.setEncoding('utf8').on('data', capture(stderr))
  // A program may exit without reading its input; its exit code tells the rest.
  child.stdin?.on('error', () => {}).end(input)

  const interrupt = (): void => {
    child.kill(isWindows(options) ? 'SIGKILL' : 'SIGINT')
    if (!options.neverKill) setTimeout(() => child.kill('SIGKILL'), GRACE_MS).unref()
  }
  signal?.addEventListener('abort', interrupt, { once: true })
  const timer = timeoutMs ? setTimeout(refuse, timeoutMs, `did not finish within ${timeoutMs / 1000} s`) : undefined
  watchdog?.watch(ended.signal).catch((reason) => giveUp(reason, watchdog.graceMs))
  try {
    const [code] = await once(child, 'close').catch((error) => Promise.reject(cannotStart(command, error)))
    if (fault) throw fault
    return { exitCode: code ?? -1, stdout: stdout.text(), stderr: stderr.text() }
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', interrupt)
    ended.abort()
  }
}

/** Asks first, then kills. */
function terminate(child: ChildProcess, graceMs: number): void {
  // Its own children, such as git's ssh, may hold the pipes open.
  const closePipes = (): void => {
    for (const stream of [child.stdout, child.stderr]) stream?.destroy()
  }
  if (!child.kill('SIGTERM')) closePipes()
  child.once('exit', closePipes)
  setTimeout(() => child.kill('SIGKILL'), graceMs).unref()
}

/** Like `runProgram`, but gives standard output, and fails with the program's own words on a non-zero exit. */
export async function programOutput(
  command: string,
  args: readonly string[],
  options: ProgramOptions,
): Promise<string> {
  const { exitCode, stdout, stderr } = await runProgram(command, args, options)
  if (exitCode === 0) return stdout
  options.signal?.throwIfAborted()
  throw new UserError(`${command} failed with exit code ${exitCode}: ${stderr.trim() || stdout.trim()}`)
}

function cannotStart(command: string, cause: Error): UserError {
  const reason = codeOf(cause) === 'ENOENT' ? 'it was not found' : cause.message
  return new UserError(`cannot run ${command}: ${reason}`, { cause })
}
