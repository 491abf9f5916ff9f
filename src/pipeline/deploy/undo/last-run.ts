import { mapInParallel } from '../../../base/system/parallel.ts'
import { type DeployedRelease, readHistory } from '../../../clients/cluster/releases.ts'
import { releaseTitle } from '../../plan/plan.ts'
import { type DeployStep, stepWithoutDiff } from '../../plan/step.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { hasRolloutState } from '../../release/labels/rollout.ts'
import { runThatMade } from '../../release/labels/run.ts'
import { isRollbackTo } from './undo.ts'

export interface Reversal {
  readonly steps: readonly DeployStep[]
  /** The revision that each step goes back to. A step with no entry uninstalls its release. */
  readonly targets: ReadonlyMap<DeployStep, DeployedRelease>
  /** Why a release of that run is left as it is. */
  readonly notes: readonly string[]
}

interface Past {
  readonly located: ClusterRelease
  readonly latest: DeployedRelease
  /** Empty where hf did not make the latest revision. */
  readonly run: string
  readonly previous: DeployedRelease | undefined
}

/** What it takes to undo the last run that changed any of these releases. All that hf did not deploy counts as one run. */
export async function reverseLastRun(releases: readonly ClusterRelease[], uninstallNew: boolean): Promise<Reversal> {
  const pasts = (await mapInParallel(releases, 0, pastOf)).flatMap((past) => past ?? [])
  const last = pasts.toSorted((a, b) => +a.latest.modified - +b.latest.modified || a.run.localeCompare(b.run)).at(-1)
  const reversal = { steps: [] as DeployStep[], targets: new Map<DeployStep, DeployedRelease>(), notes: [] as string[] }
  for (const { located, latest, previous, run } of pasts.filter((past) => past.run === last?.run)) {
    const { state, plan } = stepWithoutDiff(located, true)
    const isNew = latest.revision === 1 && run !== ''
    if (previous && (await isRollbackTo(latest, previous))) {
      reversal.notes.push(`${releaseTitle(plan)} is already back at revision ${previous.revision}`)
    } else if (previous) {
      const toVersion = (await previous.content()).chart.version
      const step = { located, state, plan: { ...plan, toVersion, reason: `back to revision ${previous.revision}` } }
      reversal.steps.push(step)
      reversal.targets.set(step, previous)
    } else if (isNew && uninstallNew) {
      reversal.steps.push(stepWithoutDiff(located, false))
    } else {
      const way = isNew ? '; --uninstall-new would uninstall it' : ''
      reversal.notes.push(`${releaseTitle(plan)} has no earlier revision that worked${way}`)
    }
  }
  return reversal
}

async function pastOf(located: ClusterRelease): Promise<Past | undefined> {
  const latest = installedRevision(located)
  if (!latest) return undefined
  const earlier = (await readHistory(located.cluster, latest)).filter(({ revision }) => revision < latest.revision)
  const before = earlier.at(-1)
  // The revision that an atomic helm makes after a failure belongs to the run that failed.
  const run = runThatMade(latest) || (before?.status === 'failed' ? runThatMade(before) : '')
  return { located, latest, run, previous: earlier.findLast(hasWorked) }
}

function hasWorked(revision: DeployedRelease): boolean {
  const isDoubtful = hasRolloutState(revision, 'failed') || hasRolloutState(revision, 'unconfirmed')
  return (revision.status === 'deployed' || revision.status === 'superseded') && !isDoubtful
}
