import { ExitCode } from '../base/errors/user-error.ts'
import type { EntryOptions } from '../cli/command-line/command.ts'
import type { CommandLine } from '../cli/command-line/parse.ts'
import { markdownDeploy } from '../pipeline/report/deploy-report.ts'
import { outcomeVerdict } from '../pipeline/report/outcome.ts'
import { execute, type Result } from './execute.ts'
import { createDeployment, setDeploymentState } from './github/deployments.ts'
import type { Job } from './job.ts'
import { orWarn } from './or-warn.ts'
import { commentBody, publishSummary, type Report } from './publish.ts'
import { publishShardResult } from './shard-results.ts'
import { environmentOf, type Task } from './task.ts'
import { type Ending, leaveForPostStep, postDeployComment, recordEndings, type Unfinished } from './unfinished.ts'

const KILLED = 'The job was cancelled or killed during the deploy. The next run carries on from what is in the cluster.'

/** Deploys the environments in order, up to the first that fails, and reports on the merged pull request. */
export async function deploy(task: Task, job: Job): Promise<Result[]> {
  const { inputs, runtime } = job
  const isGated = inputs.reviewed !== undefined || inputs.requireReview
  const gating = { checkReview: isGated ? (await import('./gate.ts')).gateOf(task, job) : undefined }
  if (task.shard !== undefined) return deployShard(task.shard, task, gating, job)
  const environments = task.commandLines.map(environmentOf)
  const reportOf =
    (results: readonly Result[]): Report =>
    (limit) =>
      markdownDeploy(results, { notTried: environments.slice(results.length), limit })
  const commentOn = (results: readonly Result[]): Unfinished['comment'] =>
    commentWith(reportOf(results), results, task, job)

  const results: Result[] = []
  const untold: Ending[] = []
  for (const [index, commandLine] of task.commandLines.entries()) {
    const environment = environments[index] as string
    const id = await startRecord(environment, task, job)
    const killed = { environment, exitCode: ExitCode.failed, failure: KILLED }
    leaveForPostStep(
      { endings: [...untold, ...endingOf(id, killed, true)], comment: commentOn([...results, killed]) },
      job,
    )
    const result = await execute(commandLine, job, gating)
    results.push(result)
    const isCancelled = runtime.signal.aborted
    const endings = endingOf(id, result, isCancelled)
    leaveForPostStep({ endings: [...untold, ...endings], comment: commentOn(results) }, job)
    if (isCancelled || !(await endRecords(endings, job))) untold.push(...endings)
    if (runtime.signal.aborted || result.failure) break
  }
  publishSummary(reportOf(results), results, job)
  if (!runtime.signal.aborted) {
    await post(commentOn(results), job)
    leaveForPostStep({ endings: untold }, job)
  }
  // A signal between two environments fails neither, but the step has not done its work.
  if (results.length < environments.length && !results.at(-1)?.failure) runtime.signal.throwIfAborted()
  return results
}

/** It records and comments nothing, since one shard's success is not the environment's. */
async function deployShard(shard: string, { commandLines }: Task, gating: EntryOptions, job: Job): Promise<Result[]> {
  const result = await execute(commandLines[0] as CommandLine, job, gating)
  publishSummary((limit) => markdownDeploy([result], { notTried: [], limit }), [result], job)
  publishShardResult('deploy', shard, result, job)
  return [result]
}

/** Records and reports what the shards have deployed, given one result for each environment. */
export async function reportJoinedDeploy(results: readonly Result[], task: Task, job: Job): Promise<void> {
  const report: Report = (limit) => markdownDeploy(results, { notTried: [], limit })
  publishSummary(report, results, job)
  const untold: Ending[] = []
  for (const result of results) {
    const endings = endingOf(await startRecord(result.environment, task, job), result, false)
    if (!(await endRecords(endings, job))) untold.push(...endings)
  }
  leaveForPostStep({ endings: untold }, job)
  await post(commentWith(report, results, task, job), job)
}

/** A deploy that changed nothing and did not fail gets no comment. */
function commentWith(
  report: Report,
  results: readonly Result[],
  { key, renamed, isDryRun }: Task,
  job: Job,
): Unfinished['comment'] {
  const isNews = results.some(({ failure, outcome }) => failure || outcome?.releases.length)
  return job.inputs.comment && !isDryRun && isNews
    ? { key: `deploy-${key}`, formerKey: renamed && `deploy-${renamed.key}`, body: commentBody(report, job) }
    : undefined
}

async function post(comment: Unfinished['comment'], job: Job): Promise<void> {
  if (comment) await orWarn('pull-requests', job, async () => postDeployComment(await job.github(), comment))
}

async function startRecord(environment: string, task: Task, job: Job): Promise<number | undefined> {
  if (!job.inputs.deployment || task.isDryRun) return undefined
  const id = await orWarn('deployments', job, async () =>
    createDeployment(await job.github(), { environment, project: task.project }),
  )
  if (id === undefined) return undefined
  await orWarn('deployments', job, async () => setDeploymentState(await job.github(), id, 'in_progress', 'Deploying'))
  return id
}

/**
 * The final status of the GitHub deployment, if there is one. A cancellation after the last release does not count as a
 * failure.
 */
function endingOf(id: number | undefined, { failure, outcome }: Result, isCancelled: boolean): Ending[] {
  if (id === undefined) return []
  // Only now is a dry run known that the helmfile itself asks for. A success would say that the commit is deployed.
  const wasDryRun = outcome?.releases.length && outcome.releases.every(({ dryRun }) => dryRun)
  if (!failure)
    return [{ id, state: wasDryRun ? 'error' : 'success', description: outcomeVerdict(outcome ? [outcome] : []) }]
  if (isCancelled) return [{ id, state: 'error', description: 'The deploy was interrupted' }]
  return [{ id, state: 'failure', description: failure.split('\n')[0] ?? '' }]
}

/** Sets the deployments' final statuses, and says whether GitHub accepted them. */
async function endRecords(endings: readonly Ending[], job: Job): Promise<boolean> {
  if (endings.length === 0) return true
  const isTold = await orWarn('deployments', job, async () => {
    await recordEndings(await job.github(), endings)
    return true
  })
  return isTold ?? false
}
