import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { Provenance } from '../pipeline/deploy/labelling/provenance.ts'
import { MAX_JOBS, type MatrixEntry, matrixOf, shardsOf } from '../pipeline/plan/shards.ts'
import { locateReleases } from '../pipeline/release/deployed.ts'
import { ownerOf } from '../pipeline/release/labels/owner.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import { installedTargetsOf } from '../pipeline/release/selection.ts'
import { Shard } from '../pipeline/release/shard.ts'
import type { DiffOptions } from './diff.ts'
import { planSelections } from './diff.ts'
import type { CommandResult } from './result.ts'
import { inEnvironment, type Session } from './session.ts'

export interface MatrixOptions extends DiffOptions {
  /** The highest number of shards for one environment. */
  readonly shards?: number
}

const DEFAULT_SHARDS = 4

/** Prints the changed work of each environment as the jobs of a GitHub Actions matrix. */
export async function matrix(
  options: MatrixOptions,
  session: Session,
  named: readonly string[],
): Promise<CommandResult> {
  const { shards: wanted = DEFAULT_SHARDS } = options
  const environments = named.length > 0 ? [...new Set(named)] : [session.options.environment]
  if (wanted < 1) throw new UserError('--shards takes a number from 1 up', { exitCode: ExitCode.usage })
  const most = Math.min(wanted, Math.floor(MAX_JOBS / environments.length))
  if (most === 0) throw new UserError(`a matrix has at most ${MAX_JOBS} jobs`, { exitCode: ExitCode.usage })

  const shards: Omit<MatrixEntry, 'name'>[] = []
  for (const environment of environments) {
    const own = inEnvironment(environment, session)
    const { plan, selections, touched } = await planSelections({ ...options, comparesHandling: true }, own)
    const working = shardsOf(plan, selections, most, touched)
    shards.push(...(working.length > 0 || options.against ? working : await markingShard(selections, options, own)))
  }
  const result = matrixOf(shards)
  session.print(`${JSON.stringify(result)}\n`)
  return { matrix: result }
}

/**
 * After a commit and its revert nothing differs, but a late shard of the reverted commit must still be refused. That
 * needs the new commit in the releases' labels. `matrix` writes none, whereas any shard labels every release. So this
 * gives one shard, with one unchanged release.
 */
async function markingShard(
  selections: readonly Selection[],
  options: MatrixOptions,
  session: Session,
): Promise<Omit<MatrixEntry, 'name'>[]> {
  const project = await session.project()
  const owner = await ownerOf(project, { ...session.options, project: options.project }, session.runtime)
  const head = await owner.checkout?.head()
  const provenance = new Provenance(owner, head)
  const { environment } = project
  for (const { release, latest } of head
    ? await locateReleases(installedTargetsOf(selections), options, session)
    : []) {
    if (await provenance.hasUnmarkedCommits(latest))
      return [{ environment, shard: Shard.textOf(environment, [release], []) }]
  }
  return []
}
