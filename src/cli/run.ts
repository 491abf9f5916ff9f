import { constants } from 'node:os'
import { text } from 'node:stream/consumers'
import { isatty } from 'node:tty'
import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { onInterrupt } from '../base/system/interrupt.ts'
import type { Log } from '../base/system/runtime.ts'
import { unwrapFailure } from '../pipeline/deploy/result.ts'
import { Redactor } from '../secrets/redact/redactor.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { GlobalOptions } from './command-line/global-flags.ts'
import { helpText } from './command-line/help.ts'
import { type CommandLine, commandNamed, parseCommandLine } from './command-line/parse.ts'
import { confirm, pauses } from './prompts.ts'
import { StandardOutput } from './standard-output.ts'
import { type LogLevel, terminalLog } from './terminal-log.ts'

/** Runs `hf` with these arguments in this process, and gives the exit code. */
export async function runCli(args: readonly string[]): Promise<number> {
  // A reader that has seen enough, such as `head`, must not end a deploy half way.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  const redactor = new Redactor()
  let log = logFor({})
  try {
    const [first, ...rest] = args[0] === '--as-helmfile' ? args.slice(1) : args
    if (first === 'help') return print(helpText(commandNamed(rest)))
    const commandLine = parseCommandLine(args, process.env)
    log = logFor(commandLine.globals)
    const output = new StandardOutput()
    const exitCode = await runCommand(commandLine, log, redactor, output)
    output.requireWhole()
    return exitCode
  } catch (error) {
    log.error(describeSafely(error, process.cwd(), redactor))
    return error instanceof UserError ? error.exitCode : ExitCode.failed
  }
}

async function runCommand(
  { command, globals, options, operands }: CommandLine,
  log: Log,
  redactor: Redactor,
  output: StandardOutput,
): Promise<number> {
  if (globals.version) return print((await import('../commands/version.ts')).versionLine(globals.asHelmfile))
  if (!command || globals.help) return print(helpText(command))

  const { openSession } = await import('../commands/session.ts')
  const standardInput = globals.file === '-' ? await text(process.stdin) : undefined
  const interruption = onInterrupt(log)
  const enter = pauses(interruption.signal)
  const session = openSession(
    { ...globals, standardInput },
    {
      cwd: process.cwd(),
      env: process.env,
      log,
      redactor,
      signal: interruption.signal,
      color: usesColor(globals, process.stdout),
      isTerminal: process.stderr.isTTY === true,
      audience: 'terminal',
      write: (result) => output.write(result),
      confirm: globals.interactive ? (question) => confirm(question, interruption.signal) : undefined,
      pause: enter.wait,
      prompt: isatty(0) ? (words) => void process.stderr.write(redactor.redactMessage(words)) : undefined,
    },
  )
  process.on('exit', () => session.runtime.scratch.remove())
  try {
    return (await command.run(options, session, operands)).exitCode ?? ExitCode.ok
  } catch (thrown) {
    const { error, result } = unwrapFailure(thrown)
    const received = interruption.received()
    if (!received) {
      const { withChoices } = await import('../commands/shared/choices.ts')
      throw await withChoices({ error, result }, session, { file: '-f', environment: '-e' })
    }
    if (error !== interruption.signal.reason) log.error(describeSafely(error, process.cwd(), redactor))
    return 128 + constants.signals[received]
  } finally {
    log.live([])
    enter.close()
    await session.close()
  }
}

function print(output: string): number {
  process.stdout.write(output)
  return ExitCode.ok
}

function logFor(globals: GlobalOptions): Log {
  const level = globals.debug ? 'debug' : globals.quiet ? 'warn' : ((globals.logLevel || 'info') as LogLevel)
  return terminalLog(process.stderr, { level, color: usesColor(globals, process.stderr), cwd: process.cwd() })
}

function usesColor({ color, noColor }: GlobalOptions, stream: NodeJS.WriteStream): boolean {
  return color ?? (!noColor && !process.env.NO_COLOR && stream.isTTY === true && process.env.TERM !== 'dumb')
}
