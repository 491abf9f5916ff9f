import { UserError } from '../../base/errors/user-error.ts'
import { type ProgramResult, runProgram, type Watchdog } from '../../base/system/program.ts'
import type { Runtime, Variables } from '../../base/system/runtime.ts'
import type { HelmSlots } from './slots.ts'
import type { HelmVersion } from './version.ts'

export interface HelmCall {
  readonly cwd?: string | undefined
  readonly input?: string | undefined
  /** Added to the run's environment. */
  readonly env?: Variables | undefined
  /** Interrupts this call alone. The run's own signal does too, unless `outlastsInterrupt`. */
  readonly signal?: AbortSignal | undefined
  readonly outlastsInterrupt?: boolean | undefined
  /** It may spend minutes waiting for the cluster. */
  readonly mayWait?: boolean | undefined
  /** `MAX_HELM_CALL_MS` unless there is a watchdog. */
  readonly timeoutMs?: number | undefined
  readonly watchdog?: Watchdog | undefined
  readonly onOutput?: ((text: string) => void) | undefined
}

/** For a render or a download. Helm has no limit of its own on a cluster or a registry that stays silent. */
export const MAX_HELM_CALL_MS = 15 * 60_000

/**
 * How far helm's heap may grow between garbage collections, in percent. With Go's default of 100, collecting takes a
 * seventh of a small render. Calls that wait get less, since many of them may be running at once.
 */
const GOGC = { computing: '400', waiting: '200' }

/** One helm binary. */
export class Helm {
  readonly binary: string
  readonly version: HelmVersion
  readonly #runtime: Runtime
  readonly #slots: HelmSlots

  constructor(binary: string, version: HelmVersion, runtime: Runtime, slots: HelmSlots) {
    this.binary = binary
    this.version = version
    this.#runtime = runtime
    this.#slots = slots
  }

  run(args: readonly string[], call: HelmCall = {}): Promise<ProgramResult> {
    const runtime = this.#runtime
    const start = (): Promise<ProgramResult> => {
      runtime.log.debug(`helm ${args.map(withoutSetValue).join(' ')}`)
      runtime.signal.throwIfAborted()
      const signals = [call.signal ?? [], call.outlastsInterrupt ? [] : runtime.signal].flat()
      return runProgram(this.binary, args, {
        platform: runtime.platform,
        cwd: call.cwd ?? runtime.cwd,
        env: { GOGC: call.mayWait ? GOGC.waiting : GOGC.computing, ...runtime.env, ...call.env },
        input: call.input,
        signal: AbortSignal.any(signals),
        onOutput: call.onOutput,
        neverKill: call.mayWait,
        timeoutMs: call.timeoutMs ?? (call.watchdog ? undefined : MAX_HELM_CALL_MS),
        watchdog: call.watchdog,
      })
    }
    return call.mayWait ? this.#slots.mayWait(start) : this.#slots.compute(start)
  }

  /** Runs another program that keeps a processor busy, within the same bound as helm. */
  inSlot<T>(work: () => Promise<T>): Promise<T> {
    return this.#slots.compute(work)
  }

  /** Standard output, or an error in helm's own words. */
  async output(args: readonly string[], call: HelmCall = {}): Promise<string> {
    const result = await this.run(args, call)
    if (result.exitCode !== 0) {
      this.#runtime.signal.throwIfAborted()
      throw helmFailure(args, result)
    }
    if (result.stderr.trim()) this.#runtime.log.debug(result.stderr.trimEnd())
    return result.stdout
  }
}

export function helmFailure(args: readonly string[], { stdout, stderr, exitCode }: ProgramResult): UserError {
  const words = stderr.replace(/\n*Use --debug flag to render out invalid YAML\s*$/, '').trim() || stdout.trim()
  return new UserError(`helm ${args[0]} failed: ${words.replace(/^Error: /, '') || `exit code ${exitCode}`}`)
}

/** What a user typed after `--set` may be a secret that we were never told about. */
function withoutSetValue(arg: string, index: number, args: readonly string[]): string {
  const previous = args[index - 1] ?? ''
  if (/^--set[\w-]*$/.test(previous)) return arg.replace(/=.*/s, '=***')
  return arg.replace(/^(--set[\w-]*=[^=]*)=.*/s, '$1=***')
}
