import { ExitCode, UserError } from '../base/errors/user-error.ts'
import type { EntryOptions } from '../cli/command-line/command.ts'
import { helpText, versionText } from '../cli/command-line/help.ts'
import type { CommandLine } from '../cli/command-line/parse.ts'
import { NoClusterError } from '../clients/cluster/clusters.ts'
import type { CommandResult } from '../commands/result.ts'
import { openSession } from '../commands/session.ts'
import { unwrapFailure } from '../pipeline/deploy/result.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { Job } from './job.ts'
import { writeInert } from './runner-log.ts'
import { environmentOf } from './task.ts'

/** What one command did in one environment. */
export interface Result extends CommandResult {
  readonly environment: string
  readonly exitCode: number
  /** Why it failed, with secrets hidden. */
  readonly failure?: string | undefined
}

/** Runs a command line as `hf` would. A failure is logged and returned, since it still has to be reported. */
export async function execute(commandLine: CommandLine, job: Job, more: EntryOptions = {}): Promise<Result> {
  const { runtime, redactor, inputs } = job
  const { command, globals, options, operands } = commandLine
  const environment = environmentOf(commandLine)
  const write = (text: string): void => {
    const hidden = redactor.redact(text)
    job.transcript.printed(hidden)
    writeInert(hidden)
  }
  if (!command || globals.help || globals.version) {
    write(globals.version ? versionText() : helpText(command))
    return { environment, exitCode: ExitCode.ok }
  }
  const session = openSession(
    { ...globals, installTools: true, githubToken: inputs.githubToken },
    {
      ...runtime,
      redactor,
      color: globals.color ?? (inputs.color && !globals.noColor && !runtime.env.NO_COLOR),
      isTerminal: false,
      audience: 'shared',
      write,
    },
  )
  try {
    const { exitCode = ExitCode.ok, ...result } = await command.run(options, session, operands, more)
    return { environment, exitCode, ...result }
  } catch (thrown) {
    const { error, result } = unwrapFailure(thrown)
    const failure = describeSafely(inTermsOfInputs(error), runtime.cwd, redactor)
    const known = error instanceof UserError ? error : undefined
    runtime.log.error(failure, known?.origin ?? known?.chain.find((frame) => frame.origin)?.origin)
    return { environment, exitCode: known?.exitCode ?? ExitCode.failed, ...result, failure }
  } finally {
    await session.close()
  }
}

function inTermsOfInputs(error: unknown): unknown {
  if (error instanceof AggregateError) return new AggregateError(error.errors.map(inTermsOfInputs))
  if (!(error instanceof NoClusterError)) return error
  return new UserError(error.message, {
    hint: 'give a kubeconfig in the input kubeconfig; a secret that is not set, or not open to this job, comes out empty',
  })
}
