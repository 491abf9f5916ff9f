import { resolve } from 'node:path'
import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { dig, textAt } from '../base/json.ts'
import { jsonIn } from '../manifest/json-in.ts'
import type { Outcome } from '../pipeline/plan/outcome.ts'
import type { MatrixEntry } from '../pipeline/plan/shards.ts'
import { reportJoinedDeploy } from './deploy.ts'
import type { Result } from './execute.ts'
import type { Job } from './job.ts'
import { reportReview } from './review.ts'
import { readShardResults } from './shard-results.ts'
import { environmentOf, type Task } from './task.ts'
import { publishVerdict } from './verdict.ts'

/** Joins the results of a matrix's shards, and reports them as one job would have. */
export async function reportShards(task: Task, job: Job): Promise<Result[]> {
  const { inputs, runtime, event } = job
  const entries = entriesOf(inputs.matrix)
  if (!inputs.results)
    throw new UserError("the command report needs the input results: the folder of the shards' files")
  const files = readShardResults(resolve(runtime.cwd, inputs.results), job)
  const isDeploy = files.length > 0 ? files.some(({ kind }) => kind === 'deploy') : event.name === 'push'
  const results = entries.map((entry) => {
    const file = files.find(({ shard, kind }) => shard === entry.shard && (kind === 'deploy') === isDeploy)
    const result = file?.result ?? missing(entry)
    if (result.failure) runtime.log.error(file ? `shard ${entry.name} failed: ${result.failure}` : result.failure)
    return result
  })
  const idle = task.commandLines
    .map(environmentOf)
    .filter((name) => !entries.some(({ environment }) => environment === name))
    // Without the input, the matrix alone says which environments there are.
    .filter(() => entries.length === 0 || inputs.environments[0] !== '')
    .map(unchanged)

  if (isDeploy && entries.length > 0) await reportJoinedDeploy(byEnvironment(results), task, job)
  else {
    await reportReview([...results, ...idle], task, job)
    publishVerdict([...results, ...idle], task, job)
  }
  return results
}

function entriesOf(text: string): MatrixEntry[] {
  const include = dig(jsonIn(text), 'include')
  if (!Array.isArray(include)) {
    throw new UserError('the input matrix is empty or damaged, so there is no telling which shards should have run', {
      hint: 'pass the output `matrix` of the step that made the shards, and see whether that step failed',
    })
  }
  return include.map((entry) => ({
    name: textAt(entry, 'name'),
    environment: textAt(entry, 'environment'),
    shard: textAt(entry, 'shard'),
  }))
}

function missing({ name, environment }: MatrixEntry): Result {
  const failure = `The result of shard ${name} is missing, so this report is incomplete. Its job may have failed or been cancelled, or did not upload its result.`
  return { environment, exitCode: ExitCode.failed, failure }
}

/** An environment that has no shard. Its seal lets a deploy through that changes nothing. */
function unchanged(environment: string): Result {
  const plan = { environment, comparison: { kind: 'deployed' }, releases: [], notes: [] } as const
  return { environment, exitCode: ExitCode.ok, plan, seal: { environment, project: '', releases: [] } }
}

/** An environment has succeeded only if each of its shards has. */
function byEnvironment(results: readonly Result[]): Result[] {
  return [...new Set(results.map(({ environment }) => environment))].map((environment) => {
    const here = results.filter((result) => result.environment === environment)
    const failures = here.flatMap(({ failure }) => failure ?? [])
    // A release's own failure is told with that release.
    const others = here.flatMap(({ failure, outcome }) =>
      outcome?.releases.some((release) => release.failure) ? (outcome.failure ?? []) : (failure ?? []),
    )
    const outcome: Outcome = {
      environment,
      releases: here.flatMap((result) => result.outcome?.releases ?? []),
      failure: others.join('\n\n') || undefined,
    }
    const exitCode = failures.length > 0 ? ExitCode.failed : ExitCode.ok
    return { environment, exitCode, outcome, failure: failures.join('\n\n') || undefined }
  })
}
