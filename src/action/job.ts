import { existsSync, mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { writing } from '../base/errors/cannot-write.ts'
import { UserError } from '../base/errors/user-error.ts'
import { onInterrupt } from '../base/system/interrupt.ts'
import { lazy } from '../base/system/once.ts'
import type { Runtime, Variables } from '../base/system/runtime.ts'
import { Scratch } from '../base/system/scratch.ts'
import type { Redactor } from '../secrets/redact/redactor.ts'
import { redactedLog } from '../secrets/redact/safe-messages.ts'
import { GitHub } from './github/client.ts'
import { readEvent, type WorkflowEvent } from './github/event.ts'
import type { ActionInputs } from './inputs.ts'
import { kubeconfigPath } from './kubeconfig.ts'
import type { Outputs } from './outputs.ts'
import { runnerLog } from './runner-log.ts'
import type { Transcript } from './transcript.ts'

/** Where the step's log and outputs go. They exist before the job, so that a bad input can be reported too. */
export interface Sinks {
  readonly redactor: Redactor
  readonly transcript: Transcript
  readonly outputs: Outputs
}

/** The action's step in a job. */
export interface Job extends Sinks {
  readonly inputs: ActionInputs
  readonly event: WorkflowEvent
  readonly runtime: Runtime
  /** For files that later steps read. The runner empties it after the job. */
  readonly keptFolder: string
  github(): Promise<GitHub>
}

/** Hooks and helm get neither our inputs, which hold tokens, nor the right to write the Actions cache. */
const WITHHELD = /^(INPUT_|STATE_|ACTIONS_(RUNTIME_|RESULTS_|CACHE_))/

export function openJob(inputs: ActionInputs, sinks: Sinks, env: Variables): Job {
  const { redactor, transcript } = sinks
  const workspace = env.GITHUB_WORKSPACE || process.cwd()
  const cwd = resolve(workspace, inputs.workingDirectory)
  if (!existsSync(cwd))
    throw new UserError(`the working-directory ${inputs.workingDirectory} does not exist`, {
      hint: 'check the repository out first',
    })
  redactor.add(inputs.githubToken)

  const log = redactedLog(
    transcript.recording(runnerLog(workspace, [...inputs.command, ...inputs.args].includes('--debug'))),
    redactor,
  )
  const temporary = env.RUNNER_TEMP || tmpdir()
  const keptFolder = writing(`a folder in ${temporary}`, () => mkdtempSync(join(temporary, 'hf-action-')))
  const passedOn = Object.fromEntries(Object.entries(env).filter(([name]) => !WITHHELD.test(name)))
  const kubeconfig = inputs.kubeconfig
    ? { KUBECONFIG: kubeconfigPath(inputs.kubeconfig, cwd, keptFolder, redactor) }
    : {}
  const event = readEvent(env)
  const runtime = {
    cwd,
    env: { ...passedOn, ...kubeconfig },
    log,
    signal: onInterrupt(log).signal,
    scratch: new Scratch(),
    git: { workspace, serverUrl: event.serverUrl, token: inputs.githubToken },
  }
  return {
    inputs,
    event,
    runtime,
    ...sinks,
    keptFolder,
    github: lazy(() => GitHub.connect(inputs.githubToken, event, log, runtime.signal)),
  }
}
