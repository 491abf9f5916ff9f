import { UserError } from '../../base/errors/user-error.ts'
import { type ProgramResult, runProgram } from '../../base/system/program.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import { milliseconds } from '../format/fields.ts'
import { shellLine } from '../shell-lines.ts'
import type { StepContext } from '../step.ts'

export interface Call {
  readonly input?: string | undefined
  /** A Go duration. */
  readonly limit?: string
}

/** Runs a program, and fails only if it cannot be started or takes too long. */
export async function attempt(
  program: string,
  args: readonly string[],
  runtime: Runtime,
  { input, limit = '10m' }: Call = {},
): Promise<ProgramResult> {
  runtime.log.debug(shellLine([program, ...args]))
  const deadline = AbortSignal.timeout(milliseconds(limit))
  const signal = AbortSignal.any([runtime.signal, deadline])
  const result = await runProgram(program, args, { cwd: runtime.cwd, env: runtime.env, input, signal })
  runtime.signal.throwIfAborted()
  if (deadline.aborted && result.exitCode !== 0) throw new TooSlow(program, limit, printedBy(result))
  return result
}

/** Standard output, or an error with all that the program printed. */
export async function outputOf(
  program: string,
  args: readonly string[],
  runtime: Runtime,
  call?: Call,
): Promise<string> {
  const result = await attempt(program, args, runtime, call)
  if (result.exitCode !== 0) throw programFailure(program, result.exitCode, printedBy(result))
  return result.stdout
}

/** Undefined if the program fails with the words that mean "no such thing". Any other failure proves nothing. */
export async function outputUnlessAbsent(
  program: string,
  args: readonly string[],
  runtime: Runtime,
  absent: RegExp,
): Promise<string | undefined> {
  const result = await attempt(program, args, runtime)
  if (result.exitCode === 0) return result.stdout
  if (absent.test(printedBy(result))) return undefined
  throw programFailure(program, result.exitCode, printedBy(result))
}

export async function kubectl(args: readonly string[], context: StepContext, input?: string): Promise<string> {
  return outputOf(await context.tools.require('kubectl'), args, context.runtime, { input })
}

export function namespaceFlag(namespace: string): string[] {
  return namespace ? ['-n', namespace] : []
}

export class TooSlow extends UserError {
  constructor(program: string, limit: string, output: string) {
    super(withOutput(`${nameOf(program)} did not end within ${limit}`, output))
  }
}

export function programFailure(program: string, exitCode: number, output: string): UserError {
  const ending = exitCode < 0 ? 'was ended by a signal' : `ended with exit code ${exitCode}`
  return new UserError(withOutput(`${nameOf(program)} ${ending}`, output))
}

function printedBy({ stdout, stderr }: ProgramResult): string {
  return [stdout.trim(), stderr.trim()].filter(Boolean).join('\n')
}

function withOutput(message: string, output: string): string {
  return output.trim() ? `${message}:\n${output.trimEnd()}` : message
}

function nameOf(program: string): string {
  return program.replace(/^.*[\\/]/, '')
}
