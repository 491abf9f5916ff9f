/**
 * A plan is made before anything is deployed, but a release may read what an earlier one changes: through `lookup`,
 * the cluster's APIs, a program in its values, or a file that a hook writes. Such a release is a follower. It is locked
 * with the releases that change, even if the plan calls it unchanged, and is planned again in its turn.
 *
 * For example, `app` needs `db` and copies its port with `lookup`. A commit changes the port, so the plan upgrades `db`
 * alone. Once `db` is deployed, `app` is rendered again, differs, and is upgraded in the same run.
 */

import { statSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { lazy } from '../../../base/system/once.ts'
import { inMode } from '../../helmfile/modes.ts'
import { needsAmong } from '../../helmfile/order.ts'
import type { Release, ReleaseValues } from '../../helmfile/project.ts'
import { resolveReleaseValues } from '../../helmfile/release-values.ts'
import { isChanged } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { hasHooks } from '../../release/hooks.ts'
import { inputsDigest } from '../../release/inputs.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import { aboutRelease, type PreparedRelease } from '../../release/prepare.ts'
import { valuesCall } from '../../release/values-arguments.ts'
import type { DeployRun } from '../run.ts'

export interface Follower {
  readonly step: DeployStep
  readonly nextRevision: NextRevision
  /** Its values run a program, or read files that an earlier hook may write. */
  readonly rereadsValues: boolean
}

export interface Replanned {
  readonly step: DeployStep
  readonly hasOtherValues: boolean
}

/** What may happen before a release's turn. Each level includes the one below it. */
const Upstream = { nothing: 0, deploys: 1, runsHooks: 2 } as const

/** The releases of an earlier helmfile count as needs, since `needs` cannot name them. */
export function followersAmong(steps: readonly DeployStep[]): Follower[] {
  const followers: Follower[] = []
  let earlierHelmfiles: number = Upstream.nothing
  for (const state of new Set(steps.map(({ located }) => located.state))) {
    const declared = new Set(state.releases)
    const own = steps.filter(({ located }) => located.state === state && declared.has(located.release))
    const stepOf = new Map(own.map((step) => [step.located.release, step]))
    const needs = needsAmong(state, [...stepOf.keys()])
    const levels = new Map<Release, number>()
    const levelAfter = (release: Release): number => {
      const known = levels.get(release)
      if (known !== undefined) return known
      const step = stepOf.get(release) as DeployStep
      const before = Math.max(earlierHelmfiles, ...(needs.get(release) ?? []).map(levelAfter))
      const follower = asFollower(step, before)
      if (follower) followers.push(follower)
      const level = follower || isChanged(step.plan) ? Math.max(before, levelOf(release)) : before
      levels.set(release, level)
      return level
    }
    earlierHelmfiles = Math.max(earlierHelmfiles, ...[...stepOf.keys()].map(levelAfter))
  }
  return followers
}

function levelOf({ spec }: Release): number {
  const runsHooks = hasHooks(spec.hooks, 'preapply', 'presync', 'postsync', 'preuninstall', 'postuninstall', 'cleanup')
  return runsHooks ? Upstream.runsHooks : Upstream.deploys
}

function asFollower(step: DeployStep, upstream: number): Follower | undefined {
  const { nextRevision } = step
  if (!nextRevision || upstream === Upstream.nothing) return undefined
  const { dependencies, prepared } = nextRevision
  const { inputs } = prepared.values
  // A values file that is still missing is no input yet.
  const namesFiles = inputs.length > 0 || Boolean(prepared.release.spec.values?.some(({ kind }) => kind === 'path'))
  const rereadsValues = inputs.some(({ kind }) => kind === 'command') || (upstream === Upstream.runsHooks && namesFiles)
  const follows =
    rereadsValues || dependencies.looksUp || dependencies.readsApiVersions || dependencies.hasUnknownInputs
  return follows ? { step, nextRevision, rereadsValues } : undefined
}

/** Call it before anything is deployed, and its result in the release's turn. That gives undefined if the plan holds. */
export function prepareReplan(
  { step, nextRevision, rereadsValues }: Follower,
  replan: (step: DeployStep, now: ClusterRelease) => Promise<DeployStep> | DeployStep,
  run: DeployRun,
): () => Promise<Replanned | undefined> {
  const { prepared, dependencies } = nextRevision
  const stamps = rereadsValues ? fileStamps(prepared.values) : undefined
  return async () => {
    const fresh = stamps && (await aboutRelease(prepared, () => withNewValues(prepared, stamps, run)))
    const hasOtherValues = fresh !== undefined || !nextRevision.hasSameFiles()
    if (
      !hasOtherValues &&
      !dependencies.looksUp &&
      !dependencies.hasUnknownInputs &&
      (await nextRevision.hasSameApis())
    )
      return undefined
    step.located.cluster.forgetDiscovery()
    return { step: await replan(step, { ...step.located, prepared: fresh ?? prepared }), hasOtherValues }
  }
}

/** Undefined unless a file or a program's output has changed the values. A random function alone does not count. */
async function withNewValues(
  prepared: PreparedRelease,
  stamps: ReadonlyMap<string, string>,
  { options, services }: DeployRun,
): Promise<PreparedRelease | undefined> {
  const now = fileStamps(prepared.values)
  // A `cleanup` hook may remove a generated file. Deploying without it would drop its values.
  if ([...stamps].some(([path, stamp]) => stamp && !now.get(path))) return undefined

  const { host } = services
  const extraFiles = options.values
  // An `exec` of kubectl must ask the helmfile's own cluster.
  const execVariables = (await services.access()).variablesOf(prepared.state)
  const asking = inMode(host, 'fresh', { execVariables })
  const { execResults } = asking
  const resolved = await resolveReleaseValues(prepared.state, prepared.release, asking, { extraFiles })
  const values = { ...prepared.values, ...resolved }
  const hasOtherOutput = [...execResults].some(([call, output]) => host.execResults.get(call) !== output)
  if (!hasOtherOutput && isDeepStrictEqual(fileStamps(values), stamps)) return undefined
  // Masking evaluates the values once more, with these results in place of the programs.
  for (const [call, output] of execResults) host.execResults.set(call, output)
  const fresh = { ...prepared, values, valuesCall: lazy(() => valuesCall(values, prepared.sets, services)) }
  return inputsDigest(fresh) === inputsDigest(prepared) ? undefined : fresh
}

/** The size and time of each file that was read. Empty for one that is not there. */
function fileStamps({ inputs }: ReleaseValues): Map<string, string> {
  const stampOf = (path: string): string => {
    try {
      const { size, ctimeMs } = statSync(path)
      return `${size} ${ctimeMs}`
    } catch {
      return ''
    }
  }
  return new Map(inputs.flatMap((input) => ('path' in input ? [[input.path, stampOf(input.path)] as const] : [])))
}
