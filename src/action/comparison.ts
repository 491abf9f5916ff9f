import { messageOf, UserError } from '../base/errors/user-error.ts'
import type { CommandLine } from '../cli/command-line/parse.ts'
import { Clusters } from '../clients/cluster/clusters.ts'
import type { Repository } from '../clients/git/repository.ts'
import { fetchBaseCommit } from './github/base-commit.ts'
import type { Job } from './job.ts'

/**
 * The options that say what a diff compares with, unless its command line does. With `marksWaiting`, a live diff of a
 * pull request also gets the base.
 */
export async function comparisonFor(
  { options, globals }: CommandLine,
  checkout: () => Promise<Repository | undefined>,
  job: Job,
  { marksWaiting = true } = {},
): Promise<CommandLine['options']> {
  const { inputs, runtime, event } = job
  if (options.against || options.base || options.drift) return {}
  const isLive =
    inputs.against === 'cluster' ||
    (inputs.against === 'auto' && new Clusters(runtime, globals.kubeconfig).isConfigured())
  if (isLive && !(event.pullRequest && marksWaiting)) return {}
  if (isLive) return baseOfLiveDiff(checkout, job)
  const repository = await checkout()
  if (!repository)
    throw new UserError('there is no cluster and no git checkout to compare with', {
      hint: 'run actions/checkout first',
    })
  return { against: await baseOf(repository, job) }
}

/**
 * A live diff uses the base only to mark what was already waiting, so the review goes on if the base cannot be found.
 */
async function baseOfLiveDiff(
  checkout: () => Promise<Repository | undefined>,
  job: Job,
): Promise<CommandLine['options']> {
  try {
    const repository = await checkout()
    return repository ? { base: await baseOf(repository, job) } : {}
  } catch (error) {
    job.runtime.log.warn(
      `cannot get the base commit, so changes already waiting there are not marked: ${messageOf(error)}`,
    )
    return {}
  }
}

function baseOf(repository: Repository, { event, github }: Job): Promise<string> {
  return fetchBaseCommit({ repository, event, github })
}
