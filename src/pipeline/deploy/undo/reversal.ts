import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { noAnswer } from '../../../clients/git/checkout.ts'
import type { Repository } from '../../../clients/git/repository.ts'
import { changesBetween, imagesOfRevision } from '../../history/contents.ts'
import { describeDeploy } from '../../history/entries.ts'
import { originalOf, type Past, type Revision, readPasts, titleOf } from '../../history/revisions.ts'
import type { Table } from '../../history/tables.ts'
import {
  atDeploy,
  beforeLastDeploy,
  type Concerns,
  type Move,
  stayingAway,
  type Targets,
} from '../../history/targets.ts'
import type { ReleasePlan } from '../../plan/plan.ts'
import { type DeployStep, stepWithoutDiff } from '../../plan/step.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { Services } from '../../release/services.ts'
import { assessReversal } from './reversal-risks.ts'

export interface ReversalOptions {
  /** The commit or run to return to. Unset: undo the last deploy. */
  readonly to?: string
  /** Also uninstall the releases that were not there yet. */
  readonly uninstallNew?: boolean
}

export interface Reversal {
  readonly headline: string
  /** All that were looked at, whether they move or not. */
  readonly releases: readonly ClusterRelease[]
  readonly steps: readonly DeployStep[]
  /** The revision that each step goes back to. A step with no entry uninstalls its release. */
  readonly targets: ReadonlyMap<DeployStep, Revision>
  readonly table: Table
  /** Why a release is left as it is. */
  readonly notes: readonly string[]
}

const AT_ONCE = 8

/** Chooses each release's target, and compares it with the latest revision. It changes nothing. */
export async function planReversal(
  releases: readonly ClusterRelease[],
  { to: name, uninstallNew, concerns }: ReversalOptions & { readonly concerns: Concerns },
  repository: () => Promise<Repository | undefined>,
  services: Services,
): Promise<Reversal> {
  const pasts = await readPasts(releases)
  const chosen = name === undefined ? beforeLastDeploy(pasts, concerns) : await named(name, pasts, repository)
  const inOrder = releases.flatMap((located) => chosen.moves.filter(({ from }) => from.located === located))
  const staying = inOrder.filter(({ to }) => !to && !uninstallNew)
  const moves = inOrder.filter((move) => !staying.includes(move))
  const planned = await mapInParallel(moves, AT_ONCE, (move) => planMove(move, services))
  const what = chosen.deploy && describeDeploy(chosen.deploy)
  return {
    headline: name ? `Returning to ${what ?? name}` : what ? `Undoing ${what}` : 'Finishing the last rollback',
    releases,
    steps: planned.map(({ step }) => step),
    targets: new Map(planned.flatMap(({ step, to }) => (to ? [[step, to]] : []))),
    table: [
      ['RELEASE', 'REVISION', 'VERSION', 'COMMIT', 'IMAGES'].map((text) => [text]),
      ...planned.map(({ row }) => row),
    ],
    notes: [
      ...chosen.notes,
      ...stayingAway(pasts, chosen.moves, concerns, name ? chosen.deploy : []),
      ...staying.map(
        ({ from }) =>
          `${titleOf(from.located)} has no earlier revision that worked; --uninstall-new would uninstall it`,
      ),
    ],
  }
}

/** The records come first, so that a commit which the clone lacks can be named too. */
async function named(
  name: string,
  pasts: readonly Past[],
  repository: () => Promise<Repository | undefined>,
): Promise<Targets> {
  const resolve = async (): Promise<string | undefined> =>
    (await repository())?.git(['rev-parse', '--verify', '--end-of-options', `${name}^{commit}`])
  const targets = atDeploy(pasts, name) ?? atDeploy(pasts, (await resolve().catch(noAnswer))?.trim() || name)
  if (targets && name) return targets
  throw new UserError(`the cluster has no record of a deploy of "${name}"; nothing was changed`, {
    hint: '`hf history` lists the commits and runs that --to takes',
  })
}

async function planMove(
  { from, to }: Move,
  services: Services,
): Promise<{ step: DeployStep; to: Revision | undefined; row: Table[number] }> {
  const { located } = from
  const title = titleOf(located)
  const step = stepWithoutDiff(located, to !== undefined)
  // What is only shown must not stand in the way of going back.
  const orWarn = (error: unknown): [] => {
    if (!(error instanceof UserError)) throw error
    services.runtime.log.warn(`${title}: cannot show all that changes: ${messageOf(error)}`)
    return []
  }
  const changes = await changesBetween(from, to, services).catch(orWarn)
  const assessed = (more: Partial<ReleasePlan>): Promise<DeployStep> =>
    assessReversal(
      { ...step, plan: { ...step.plan, changes, suppressed: located.release.spec.suppressDiff, ...more } },
      { from, to },
      orWarn,
    )
  if (!to) return { step: await assessed({}), to, row: [[title], [`${from.number} → uninstalled`], [], [], []] }

  const { chart } = await to.record.content()
  const images = await imagesOfRevision(to, services).catch(orWarn)
  const fromVersion = (await from.record.content().catch(noAnswer))?.chart.version
  const versions = { chartName: chart.name, fromVersion, toVersion: chart.version }
  const commit = originalOf(to).source?.commit.slice(0, 7) || '-'
  return {
    step: await assessed({ ...versions, reason: `back to revision ${to.number}` }),
    to,
    row: [[title], [`${from.number} → ${to.number}`], [chart.version], [commit], images],
  }
}
