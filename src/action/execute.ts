import type { Origin } from '../base/errors/source.ts'
import { ExitCode, UserError } from '../base/errors/user-error.ts'
import type { EntryOptions } from '../cli/command-line/command.ts'
import { helpText } from '../cli/command-line/help.ts'
import type { CommandLine } from '../cli/command-line/parse.ts'
import { NoClusterError } from '../clients/cluster/clusters.ts'
import type { CommandResult } from '../commands/result.ts'
import { openSession } from '../commands/session.ts'
import { versionLine } from '../commands/version.ts'
import { unwrapFailure } from '../pipeline/deploy/result.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { Job } from './job.ts'
import { writeInert } from './runner-log.ts'
import { environmentOf } from './task.ts'

/** What one command did in one environment. */
export interface Result extends CommandResult {
  /** Set where `review` found it. */
  readonly project?: string | undefined
  readonly environment: string
  readonly exitCode: number
  /** A sealing review only mentions it, as untouched or as not loading, so its want of a seal is no fault. */
  readonly isAside?: boolean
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
    write(globals.version ? versionLine(globals.asHelmfile) : helpText(command))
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
    const { error: raw, result } = unwrapFailure(thrown)
    const { withChoices } = await import('../commands/shared/choices.ts')
    const error = await withChoices({ error: raw, result }, session, {
      file: 'the input file',
      environment: 'the input environment',
    })
    const failure = describeSafely(inTermsOfInputs(error), runtime.cwd, redactor)
    const known = error instanceof UserError ? error : undefined
    // Each environment of a review that fails gets an annotation of its own.
    for (const one of error instanceof AggregateError && 'reviews' in result ? error.errors : [error])
      runtime.log.error(describeSafely(inTermsOfInputs(one), runtime.cwd, redactor), placeOf(one))
    return { environment, exitCode: known?.exitCode ?? ExitCode.failed, ...result, failure }
  } finally {
    await session.close()
  }
}

function placeOf(error: unknown): Origin | undefined {
  return error instanceof UserError ? (error.origin ?? error.chain.find((frame) => frame.origin)?.origin) : undefined
}

function inTermsOfInputs(error: unknown): unknown {
  if (error instanceof AggregateError) return new AggregateError(error.errors.map(inTermsOfInputs))
  if (!(error instanceof NoClusterError)) return error
  return new UserError(error.message, {
    hint: 'give a kubeconfig in the input kubeconfig; a secret that is not set, or not open to this job, comes out empty',
  })
}
