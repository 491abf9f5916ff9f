import { setSecret } from '@actions/core'
import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { markdownDeploy } from '../pipeline/report/deploy-report.ts'
import { cutToBytes } from '../pipeline/report/markdown-text.ts'
import { Redactor } from '../secrets/redact/redactor.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import { restoreCharts } from './chart-cache.ts'
import { deploy } from './deploy.ts'
import { warnIfDropped } from './dropped-output.ts'
import { execute, type Result } from './execute.ts'
import { readInputs } from './inputs.ts'
import { type Job, openJob, type Sinks } from './job.ts'
import { Outputs } from './outputs.ts'
import { publishSummary } from './publish.ts'
import { review } from './review.ts'
import { runnerLog } from './runner-log.ts'
import { setUpTools } from './setup.ts'
import { type Task, taskOf } from './task.ts'
import { Transcript } from './transcript.ts'

/** Gives the step's exit code. */
export async function mainStep(): Promise<number> {
  const redactor = new Redactor(setSecret)
  const transcript = new Transcript()
  const outputs = new Outputs()
  const log = runnerLog(process.cwd(), false)
  const exitCode = await runJob({ redactor, transcript, outputs }).catch((error) => {
    const origin = error instanceof UserError ? error.origin : undefined
    transcript.recording(log).error(describeSafely(error, process.cwd(), redactor), origin)
    return error instanceof UserError ? error.exitCode : ExitCode.failed
  })
  transcript.publish(exitCode, outputs)
  // The code `changed` only says that there are changes.
  const hasSucceeded = exitCode === ExitCode.ok || exitCode === ExitCode.changed
  const loss = outputs.loss()
  if (loss) log.error(hasSucceeded ? `the command succeeded, but ${loss}` : loss)
  if (!hasSucceeded) return exitCode
  // A later step would take a missing `changed` for "no changes".
  return loss ? ExitCode.failed : ExitCode.ok
}

async function runJob(sinks: Sinks): Promise<number> {
  const opened = openJob(readInputs(process.env), sinks, process.env)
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

async function perform(task: Task, job: Job): Promise<Result[]> {
  if (task.kind === 'review') return review(task, job)
  if (task.kind === 'deploy') return deploy(task, job)
  if (task.kind === 'report') return (await import('./report-shards.ts')).reportShards(task, job)
  const results: Result[] = []
  for (const commandLine of task.commandLines) {
    if (!results.some(({ failure }) => failure)) results.push(await execute(commandLine, job))
  }
  const summary = results.flatMap(summaryOf).join('\n')
  if (summary) publishSummary((limit) => (limit ? cutToBytes(summary, limit) : summary), results, job)
  const matrix = results[0]?.matrix
  if (matrix) {
    warnIfDropped('matrix', job.runtime)
    job.outputs.set('matrix', JSON.stringify(matrix))
    job.outputs.set('changed', String(matrix.include.length > 0))
  }
  return results
}

/** What the command wrote for the summary, and how its releases fared if it rolled any back. */
function summaryOf(result: Result): string[] {
  const wentBack = result.outcome?.releases.some(({ action }) => action === 'rollback')
  return [result.summary ?? [], wentBack ? markdownDeploy([result], { notTried: [] }) : []].flat()
}
