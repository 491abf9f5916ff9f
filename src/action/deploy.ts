import type { CommandLine } from '../command-line/parse.ts'
import { ExitCode } from '../errors/user-error.ts'
import { putComment } from '../github/comments.ts'
import { createDeployment, setDeploymentState } from '../github/deployments.ts'
import { markdownDeploy } from '../report/deploy-report.ts'
import { outcomeVerdict } from '../report/outcome.ts'
import { execute, type Gating, type Result } from './execute.ts'
import type { Job } from './job.ts'
import { orWarn } from './or-warn.ts'
import { commentBody, publishSummary, type Report } from './publish.ts'
import { publishShardResult } from './shard-results.ts'
import { environmentOf, type Task } from './task.ts'
import { leaveForPostStep, pullRequestsOf, type Unfinished } from './unfinished.ts'

const KILLED = 'The job was cancelled or killed during the deploy. The next run carries on from what is in the cluster.'

/** Deploys the environments in order, up to the first that fails, and reports on the merged pull request. */
export async function deploy(task: Task, job: Job): Promise<Result[]> {
  const { inputs, runtime } = job
  const { isDryRun } = task
  const isGated = inputs.reviewed !== undefined || inputs.requireReview
  const gating = { approve: isGated ? (await import('./gate.ts')).gateOf(task, job) : undefined }
  if (task.shard !== undefined) return deployShard(task.shard, task, gating, job)
  const environments = task.commandLines.map(environmentOf)
  const reportOf =
    (results: readonly Result[]): Report =>
    (limit) =>
      markdownDeploy(results, { notTried: environments.slice(results.length), isDryRun, limit })
  const commentOn = (results: readonly Result[]): Unfinished['comment'] => commentWith(reportOf(results), task, job)

  const results: Result[] = []
  let deployment: number | undefined
  for (const [index, commandLine] of task.commandLines.entries()) {
    const environment = environments[index] as string
    deployment = await startRecord(environment, task, job)
    const ifKilled = commentOn([...results, { environment, exitCode: ExitCode.failed, failure: KILLED }])
    leaveForPostStep({ deployment, comment: ifKilled }, job.keptFolder)
    const result = await execute(commandLine, job, gating)
    results.push(result)
    if (runtime.signal.aborted) break
    await endRecord(deployment, result, job)
    if (result.failure) break
  }
  publishSummary(reportOf(results), results, job)
  const comment = commentOn(results)
  leaveForPostStep(runtime.signal.aborted ? { deployment, comment } : {}, job.keptFolder)
  if (!runtime.signal.aborted) await postIfNews(comment, results, job)
  return results
}

/** It records and comments nothing, since one shard's success is not the environment's. */
async function deployShard(
  shard: string,
  { commandLines, isDryRun }: Task,
  gating: Gating,
  job: Job,
): Promise<Result[]> {
  const result = await execute(commandLines[0] as CommandLine, job, gating)
  publishSummary((limit) => markdownDeploy([result], { notTried: [], isDryRun, limit }), [result], job)
  publishShardResult('deploy', shard, result, job)
  return [result]
}

/** Records and reports what the shards have deployed, given one result for each environment. */
export async function reportJoinedDeploy(results: readonly Result[], task: Task, job: Job): Promise<void> {
  const report: Report = (limit) => markdownDeploy(results, { notTried: [], isDryRun: task.isDryRun, limit })
  publishSummary(report, results, job)
  for (const result of results) await endRecord(await startRecord(result.environment, task, job), result, job)
  await postIfNews(commentWith(report, task, job), results, job)
}

function commentWith(report: Report, { key, isDryRun }: Task, job: Job): Unfinished['comment'] {
  return job.inputs.comment && !isDryRun ? { key: `deploy-${key}`, body: commentBody(report, job) } : undefined
}

async function postIfNews(comment: Unfinished['comment'], results: readonly Result[], job: Job): Promise<void> {
  if (!comment || !results.some(({ failure, outcome }) => failure || outcome?.releases.length)) return
  await orWarn('pull-requests', job, async () => {
    const github = await job.github()
    for (const pullRequest of await pullRequestsOf(github)) await putComment(github, { ...comment, pullRequest })
  })
}

async function startRecord(environment: string, task: Task, job: Job): Promise<number | undefined> {
  if (!job.inputs.deployment || task.isDryRun) return undefined
  return orWarn('deployments', job, async () => {
    const github = await job.github()
    const id = await createDeployment(github, { environment, project: task.project })
    await setDeploymentState(github, id, 'in_progress', 'Deploying')
    return id
  })
}

async function endRecord(id: number | undefined, { failure, outcome }: Result, job: Job): Promise<void> {
  if (id === undefined) return
  const description = failure?.split('\n')[0] ?? outcomeVerdict(outcome ? [outcome] : [])
  await orWarn('deployments', job, async () =>
    setDeploymentState(await job.github(), id, failure ? 'failure' : 'success', description),
  )
}
