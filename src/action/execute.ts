import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { helpText, versionText } from '../cli/command-line/help.ts'
import type { CommandLine } from '../cli/command-line/parse.ts'
import { NoClusterError } from '../clients/cluster/clusters.ts'
import { openSession, type Witness } from '../commands/session.ts'
import type { Seal } from '../pipeline/gate/seal.ts'
import type { Outcome } from '../pipeline/plan/outcome.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { Job } from './job.ts'
import { writeInert } from './runner-log.ts'
import { environmentOf } from './task.ts'

/** What one command did in one environment. */
export interface Result {
  readonly environment: string
  readonly exitCode: number
  readonly plan?: Plan | undefined
  readonly seal?: Seal | undefined
  readonly outcome?: Outcome | undefined
  /** Why it failed, with secrets hidden. */
  readonly failure?: string | undefined
}

/** What the gate asks of a command. */
export interface Gating {
  readonly seals?: boolean
  readonly approve?: Witness['approve']
}

/** Runs a command line as `hf` would. A failure is logged and returned, since it still has to be reported. */
export async function execute(commandLine: CommandLine, job: Job, { seals, approve }: Gating = {}): Promise<Result> {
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
  let plan: Plan | undefined
  let seal: Seal | undefined
  let outcome: Outcome | undefined
  const sealed = (seen: Seal): void => {
    seal = seen
  }
  const session = openSession(
    { ...globals, installTools: true, githubToken: inputs.githubToken },
    {
      ...runtime,
      redactor,
      color: globals.color ?? (inputs.color && !globals.noColor && !runtime.env.NO_COLOR),
      isTerminal: false,
      isOutputShared: true,
      write,
      witness: {
        planned(seen) {
          plan = seen
        },
        deployed(seen) {
          outcome = seen
        },
        split(matrix) {
          job.outputs.set('matrix', JSON.stringify(matrix))
          job.outputs.set('changed', String(matrix.include.length > 0))
        },
        ...(seals && { sealed }),
        ...(approve && { approve }),
      },
    },
  )
  try {
    const exitCode = await command.run(options, session, operands)
    return { environment, exitCode, plan, seal, outcome }
  } catch (error) {
    const failure = describeSafely(inTermsOfInputs(error), runtime.cwd, redactor)
    const known = error instanceof UserError ? error : undefined
    runtime.log.error(failure, known?.origin ?? known?.chain.find((frame) => frame.origin)?.origin)
    return { environment, exitCode: known?.exitCode ?? ExitCode.failed, plan, outcome, failure }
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
