import { getState, saveState, setSecret } from '@actions/core'
import { describeError } from '../errors/describe.ts'
import { ExitCode, UserError } from '../errors/user-error.ts'
import { restoreStore, saveStore } from '../github/cache.ts'
import { Redactor } from '../secrets/redactor.ts'
import { describeSafely } from '../secrets/safe-messages.ts'
import { deploy } from './deploy.ts'
import { execute, type Result } from './execute.ts'
import { readInputs } from './inputs.ts'
import { type Job, openJob } from './job.ts'
import { removeKubeconfig } from './kubeconfig.ts'
import { review } from './review.ts'
import { runnerLog } from './runner-log.ts'
import { setUpTools } from './setup.ts'
import { type Task, taskOf } from './task.ts'
import { Transcript } from './transcript.ts'
import { reportUnfinished } from './unfinished.ts'

const STARTED_STATE = 'started'
const CACHE_STATE = 'cache'

/** One bundle serves both steps; the state that the main step saves tells them apart. Gives the exit code. */
export function runAction(): Promise<number> {
  return getState(STARTED_STATE) === '' ? mainStep() : postStep()
}

async function mainStep(): Promise<number> {
  saveState(STARTED_STATE, 'true')
  const redactor = new Redactor(setSecret)
  const transcript = new Transcript()
  const exitCode = await runJob(redactor, transcript).catch((error) => {
    transcript.recording(runnerLog(process.cwd(), false)).error(describeSafely(error, process.cwd(), redactor))
    return error instanceof UserError ? error.exitCode : ExitCode.failed
  })
  transcript.publish(exitCode)
  // This one only says that there are changes.
  return exitCode === ExitCode.changed ? ExitCode.ok : exitCode
}

async function runJob(redactor: Redactor, transcript: Transcript): Promise<number> {
  const opened = openJob(readInputs(process.env), redactor, transcript, process.env)
  process.on('exit', () => opened.runtime.scratch.remove())
  // A report needs neither helm nor charts.
  const isReport = opened.inputs.command[0] === 'report'
  const job = isReport ? opened : await setUpTools(opened)
  if (!isReport) await restoreCharts(job)
  if (job.inputs.command[0] === 'setup') return ExitCode.ok

  const results = await perform(await taskOf(job), job)
  const worst = results.find(({ failure }) => failure) ?? results.find(({ exitCode }) => exitCode !== ExitCode.ok)
  return worst?.exitCode ?? ExitCode.ok
}

async function restoreCharts({ inputs, runtime }: Job): Promise<void> {
  if (inputs.cache === 'false') return
  const { GITHUB_WORKFLOW, GITHUB_JOB } = runtime.env
  const purpose = [GITHUB_WORKFLOW, GITHUB_JOB, inputs.file, inputs.environments, inputs.selectors]
  saveState(CACHE_STATE, await restoreStore(runtime, inputs.cache === 'all' ? 'all' : 'public', purpose))
}

async function perform(task: Task, job: Job): Promise<Result[]> {
  if (task.kind === 'review') return review(task, job)
  if (task.kind === 'deploy') return deploy(task, job)
  if (task.kind === 'report') return (await import('./report-shards.ts')).reportShards(task, job)
  const results: Result[] = []
  for (const commandLine of task.commandLines) {
    if (!results.some(({ failure }) => failure)) results.push(await execute(commandLine, job))
  }
  return results
}

/** It only reports and tidies up, which is no reason to fail a job that has deployed. */
async function postStep(): Promise<number> {
  const log = runnerLog(process.cwd(), false)
  removeKubeconfig()
  await reportUnfinished(process.env, log).catch((error) => log.warn(describeError(error, process.cwd())))
  await saveStore({ log }, getState(CACHE_STATE))
  return ExitCode.ok
}
