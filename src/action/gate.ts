import { UserError } from '../base/errors/user-error.ts'
import { mapInParallel } from '../base/system/parallel.ts'
import type { CommandLine } from '../cli/command-line/parse.ts'
import { type FreshPlan, requireSamePlan, sealsOfEnvironment } from '../pipeline/gate/differences.ts'
import { parseSeals } from '../pipeline/gate/format.ts'
import { type Merge, requireMergedReviews } from '../pipeline/gate/merged-reviews.ts'
import { checkoutOf } from './checkout.ts'
import { sealsOfMerged } from './comment-seal.ts'
import { type GitHub, GitHubError } from './github/client.ts'
import { ownComments } from './github/comments.ts'
import { type Addition, undeployedHistory } from './github/merges.ts'
import type { Job } from './job.ts'
import { environmentOf, type Task } from './task.ts'

const MAX_REQUESTS_AT_ONCE = 4

/** The check of the inputs `reviewed` and `require-review`. What is wrong with those is thrown now, before any deploy. */
export function gateOf(task: Task, job: Job): (fresh: FreshPlan) => Promise<void> {
  const { reviewed, requireReview } = job.inputs
  const seals = reviewed === undefined ? undefined : parseSeals(reviewed, 'the input reviewed')
  if (seals) for (const commandLine of task.commandLines) sealsOfEnvironment(seals, environmentOf(commandLine))
  if (requireReview && task.commandLines[0]?.command?.name === 'sync') {
    throw new UserError('require-review cannot check sync, which also deploys the releases that no review shows', {
      hint: 'use apply',
    })
  }
  return async (fresh) => {
    if (seals) await requireSamePlan(seals, fresh)
    if (requireReview) await requireReviews(fresh, task, job).catch(withWayForward)
  }
}

async function requireReviews(fresh: FreshPlan, task: Task, job: Job): Promise<void> {
  const github = await job.github()
  const { additions, commits } = await undeployedHistory(github, {
    environment: fresh.environment,
    project: task.project,
    formerProject: task.renamed?.project,
  })
  const merges = await mapInParallel(additions, MAX_REQUESTS_AT_ONCE, (addition) => withReview(addition, github))
  const differsBetween: FreshPlan['differsBetween'] = async (release, from, to) =>
    !(await hasCommits([from, to], task.commandLines[0], job)) || fresh.differsBetween(release, from, to)
  const fetched = (...commits: string[]): Promise<boolean> => hasCommits(commits, task.commandLines[0], job)
  const handlingChanges: FreshPlan['handlingChanges'] = async (from, to) => {
    await fetched(from, ...(to ? [to] : []))
    return fresh.handlingChanges(from, to)
  }
  const filesBetween: FreshPlan['filesBetween'] = async (release, from, to) =>
    (await fetched(from, to)) ? fresh.filesBetween(release, from, to) : []
  await requireMergedReviews({ merges, commits }, { ...fresh, differsBetween, handlingChanges, filesBetween })
}

async function withReview({ from, to, pull }: Addition, github: GitHub): Promise<Merge> {
  if (!pull) return { title: `commit ${to.slice(0, 7)}`, from, to, seals: [], lack: 'came without a pull request' }
  const comments = await github.attempt(`read the review of pull request #${pull.number}`, () =>
    ownComments(github, pull.number),
  )
  const reviews = comments.flatMap(({ key, body }) => (key.startsWith('review-') ? body : []))
  return { title: `pull request #${pull.number}`, from, to, ...sealsOfMerged(pull, reviews) }
}

function withWayForward(error: unknown): never {
  if (!(error instanceof GitHubError)) throw error
  const hint =
    error.status === 404
      ? 'the github-token may have no access here; if the history was rewritten since the last deployment, deploy once without require-review'
      : 'run the job again; it needs to read contents, deployments and pull-requests'
  throw new UserError(`cannot tell what was reviewed, so nothing was changed: ${error.message}`, { hint })
}

/** The default checkout has only its own commit. */
async function hasCommits(commits: readonly string[], line: CommandLine | undefined, job: Job): Promise<boolean> {
  const repository = await checkoutOf(line?.globals.file, job.runtime)
  if (!repository || commits.includes('')) return false
  for (const commit of commits) await repository.ensureCommit(commit)
  return true
}
