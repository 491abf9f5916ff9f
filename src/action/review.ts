import { ExitCode } from '../base/errors/user-error.ts'
import { joinSeals, sealsAsLine } from '../pipeline/gate/format.ts'
import type { Seal } from '../pipeline/gate/seal.ts'
import { type Plan, planTitle } from '../pipeline/plan/plan.ts'
import { layOut, type MarkdownOptions, reviewParts } from '../pipeline/report/markdown.ts'
import { checkoutOf } from './checkout.ts'
import { sealLine } from './comment-seal.ts'
import { execute, type Result } from './execute.ts'
import { putComment } from './github/comments.ts'
import type { Job } from './job.ts'
import { orWarn } from './or-warn.ts'
import { commentBody, isTooLong, publishSummary } from './publish.ts'
import { publishShardResult } from './shard-results.ts'
import { environmentOf, type Task } from './task.ts'
import { publishVerdict } from './verdict.ts'

/** Diffs every environment, also after one has failed, and reports them together. */
export async function review(task: Task, job: Job): Promise<Result[]> {
  const results: Result[] = []
  // The step fails on a risk only after all of the review is published.
  const more = { seal: job.inputs.seal, failOnRisk: undefined, shownEnvironments: task.commandLines.map(environmentOf) }
  for (const line of task.commandLines) {
    // The command would run the checkout's template, which is the pull request's.
    const { commentTemplate, ...options } = line.options
    results.push(...byEnvironment(await execute({ ...line, options }, job, more), job))
  }
  // A run is usually cancelled because a newer one has started. It must not replace that review with "interrupted".
  if (job.runtime.signal.aborted) return results
  if (task.shard === undefined) await reportReview(results, task, job)
  else {
    const parts = reviewParts(...toReport(results, await filesUrlOf(results, task, job)))
    publishSummary((limit) => layOut(parts, limit), results, job)
    publishShardResult('review', task.shard, results[0] as Result, job)
  }
  publishVerdict(results, task, job)
  return results
}

/** The result of the command `review` as one for each project and environment, like those of `diff`. */
function byEnvironment(whole: Result, job: Job): Result[] {
  const { reviews, exitCode, failure } = whole
  if (!reviews || (failure && !reviews.some((one) => one.failure))) return [whole]
  return reviews.map((one) => ({
    ...one,
    isAside: !one.seal && job.inputs.seal,
    exitCode: failure && !one.failure ? ExitCode.ok : exitCode,
  }))
}

/** Writes the summary, the outputs, the page and the comment. */
export async function reportReview(results: readonly Result[], task: Task, job: Job): Promise<void> {
  const [plans, options] = toReport(results, await filesUrlOf(results, task, job))
  const parts = reviewParts(plans, options)
  const standard = (limit?: number): string => layOut(parts, limit)
  publishSummary(standard, results, job)
  // An environment is sealed whole or not at all.
  const unsealed = new Set(
    results.filter(({ failure, seal, isAside }) => failure || (!seal && !isAside)).map(planTitle),
  )
  const seals = joinSeals(results.flatMap((one) => (one.seal && !unsealed.has(planTitle(one)) ? one.seal : [])))
  if (unsealed.size === 0 && (seals.length > 0 || job.inputs.seal)) job.outputs.set('plan', sealsAsLine(seals))

  const pullRequest = job.inputs.comment ? await reviewedPullRequest(task, job) : undefined
  const publishPage = async (): Promise<string> => (await import('./page.ts')).publishPage(plans, options, job)
  if (pullRequest === undefined) {
    if (job.inputs.page === 'true') await publishPage()
    return
  }
  const template = task.commandLines[0]?.options.commentTemplate?.toString() || job.inputs.commentTemplate
  const custom = template ? await (await import('./comment-template.ts')).templatedReport(template, parts, job) : {}
  const { report = standard, fault } = custom
  const heading = headingWith(seals, job)
  const wantsPage = job.inputs.page === 'auto' ? isTooLong(report, job, heading) : job.inputs.page === 'true'
  const comment = {
    pullRequest,
    key: `review-${task.key}`,
    formerKey: task.renamed && `review-${task.renamed.key}`,
    body: commentBody(report, job, heading, wantsPage ? await publishPage() : ''),
  }
  await orWarn('pull-requests', job, async () => putComment(await job.github(), comment))
  if (fault) throw fault
}

/** Lines are counted in the checkout, which for a pull request is usually its merge with the base. */
async function filesUrlOf(
  results: readonly Result[],
  task: Task,
  { event, runtime }: Job,
): Promise<string | undefined> {
  if (!results.some(({ plan }) => plan?.releases.some(({ causes }) => causes?.length))) return undefined
  const checkout = task.kind === 'report' ? undefined : await checkoutOf(task.commandLines[0]?.globals.file, runtime)
  const ofEvent = event.name === 'pull_request_target' ? event.pullRequest?.headCommit : event.commit
  const commit = (await checkout?.commitOf('HEAD')) ?? ofEvent
  return commit ? `${event.serverUrl}/${event.owner}/${event.repo}/blob/${commit}` : undefined
}

function toReport(results: readonly Result[], filesUrl: string | undefined): [Plan[], MarkdownOptions] {
  const plans = results.flatMap(({ plan }) => plan ?? [])
  // A plan tells by itself of the releases that the change broke.
  const untold = results.filter(
    ({ plan }) => !plan?.releases.some(({ notReviewed }) => notReviewed?.change === 'broken'),
  )
  const failures = untold.flatMap((one) => (one.failure ? { environment: planTitle(one), message: one.failure } : []))
  return [plans, { failures, filesUrl }]
}

function headingWith(seals: readonly Seal[], { event, runtime }: Job): string {
  if (seals.length === 0 || !event.pullRequest) return ''
  const line = sealLine(seals, event.pullRequest)
  if (!line) runtime.log.warn('the sealed plans do not fit into one comment; review each environment in its own step')
  return line ?? ''
}

/** Under `pull_request_target` the default checkout is the base branch, and a diff of that says nothing of the change. */
async function reviewedPullRequest({ kind, commandLines }: Task, { event, runtime }: Job): Promise<number | undefined> {
  if (event.name !== 'pull_request' && event.name !== 'pull_request_target') return undefined
  if (event.name === 'pull_request' || kind === 'report') return event.pullRequest?.number
  const head = await (await checkoutOf(commandLines[0]?.globals.file, runtime))?.commitOf('HEAD')
  if (head !== event.commit && head !== event.pullRequest?.baseCommit) return event.pullRequest?.number
  runtime.log.warn('the checkout is the base branch and not the pull request, so there is nothing to comment')
  return undefined
}
