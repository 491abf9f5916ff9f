import { lazy } from '../../base/system/once.ts'
import { mapWithProgress } from '../../base/system/progress.ts'
import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import type { Resource } from '../../manifest/resource.ts'
import { placesAgainstCluster } from '../mask/release-secrets.ts'
import { type ClusterRelease, installedRevision, locateReleases, manifestWithHooks } from '../release/deployed.ts'
import { awaitsPostsync, hasRolloutState } from '../release/labels/rollout.ts'
import { nextRevisionFor } from '../release/next-revision.ts'
import { aboutRelease } from '../release/prepare.ts'
import type { Selection } from '../release/selected-release.ts'
import { targetsOf } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { compareManifests } from './changes.ts'
import { viewOf, wantsDrift } from './diff-args.ts'
import { takesOwnership } from './holders.ts'
import { compareOptions, type PlanOptions } from './options.ts'
import type { ObjectChange, Plan, ReleasePlan } from './plan.ts'
import { settleRisks } from './risks/across.ts'
import { type DeployStep, stepWithoutDiff } from './step.ts'
import { takenOver } from './take-over.ts'
import { isKnownUnchanged, type Rendered, verdictOn } from './unchanged.ts'

/** Compares the selected releases with the deployed ones. Call it after their `prepare` hooks. */
export async function planAgainstCluster(
  batch: readonly Selection[],
  options: PlanOptions,
  services: Services,
): Promise<DeployStep[]> {
  const located = await locateReleases(targetsOf(batch), options, services)
  const progress = { doing: 'Comparing', log: services.runtime.log }
  return mapWithProgress(located, options.concurrency, progress, (one) => planStep(one, options, services))
}

export function planOf(environment: string, steps: readonly DeployStep[]): Plan {
  const kind = steps.some(({ plan }) => plan.unchecked) ? 'live' : 'deployed'
  return { environment, comparison: { kind }, releases: settleRisks(steps), notes: [] }
}

export async function planStep(located: ClusterRelease, options: PlanOptions, services: Services): Promise<DeployStep> {
  const step = await compareWithDeployed(located, options, services)
  if (!wantsDrift(located, options, services.runtime.env)) return step
  const { withDrift } = await import('./drift/step.ts')
  const places = () => placesAgainstCluster(located, step.nextRevision, services)
  const compare = { ...compareOptions(located, located.namespace, options, services), places }
  return aboutRelease(located, () => withDrift(step, compare))
}

async function compareWithDeployed(
  located: ClusterRelease,
  options: PlanOptions,
  services: Services,
): Promise<DeployStep> {
  const { release } = located
  const nextRevision = release.installed ? await nextRevisionFor(located, options, services) : undefined
  const blind = stepWithoutDiff(located, release.installed).plan
  const toVersion = nextRevision?.prepared.chart.version
  const view = viewOf(located, options, services.runtime.env)
  const plan = { ...blind, toVersion, view, suppressed: options.suppressDiff || release.spec.suppressDiff }
  const compare = compareOptions(located, located.namespace, options, services)
  const step = (more: Partial<ReleasePlan>): DeployStep => ({
    located,
    nextRevision,
    comparedAll: !compare.noHooks && !nextRevision?.forDiff,
    plan: { ...plan, ...more },
  })

  const installed = installedRevision(located)
  if (!installed && (!nextRevision || options.skipDiffOnInstall)) return step({})
  const reason = nextRevision && installed && troubleWith(installed)
  const sound = reason ? undefined : installed
  if (nextRevision && sound && !options.fullRender && !compare.includeTests && isKnownUnchanged(sound, nextRevision)) {
    return step({ action: 'none', fromVersion: toVersion })
  }

  return aboutRelease(located, async () => {
    const shown = nextRevision?.forDiff ?? nextRevision
    // An upgrade starts from the last revision that was deployed, and an uninstall from the latest.
    const base = (nextRevision && installed?.lastDeployed) ?? installed
    const [content, after] = await Promise.all([base?.content(), shown?.manifest()])
    const before = content ? manifestWithHooks(content) : ''
    const places = lazy(() => placesAgainstCluster(located, shown, services))
    const live = takesOwnership(located.settings) ? (added: Resource) => takenOver(added, located) : undefined
    const changesTo = (after: string, again: (() => Promise<string>) | undefined): Promise<ObjectChange[]> =>
      compareManifests(
        { before, after, again: shown?.dependencies.mayBeRandom ? again : undefined, takenOver: live },
        { ...compare, places },
      )
    const changes = await changesTo(after ?? '', shown?.renderAgain)
    const rendered: Rendered = {
      changes,
      fullRender: Boolean(options.fullRender),
      compare: async (render) => changesTo(await render(), render),
    }
    const verdict = nextRevision && sound ? await verdictOn(sound, nextRevision, rendered) : 'changed'
    const fromVersion = content?.chart.version
    const compared = step(verdict === 'changed' ? { changes, fromVersion, reason } : { action: 'none', fromVersion })
    if (verdict === 'held') {
      services.runtime.log.warn(
        `${plan.name} is left as it is: only the new version of helm renders it differently, and an upgrade would replace its generated values. \`hf sync\` upgrades it anyway`,
      )
    }
    const { assessStep } = await import('./risks/assess.ts')
    const assessed = await assessStep(verdict === 'held' ? { ...compared, comparedAll: false } : compared, content)
    if (!reason || installed?.status === 'deployed') return assessed
    return (await import('./leftovers/step.ts')).withLeftovers(assessed, services.redactor)
  })
}

/** A release that is not soundly deployed is never "unchanged". */
function troubleWith(deployed: DeployedRelease): string | undefined {
  const { status, revision } = deployed
  if (status !== 'deployed') return `revision ${revision} is ${status}`
  if (hasRolloutState(deployed, 'failed')) return `the rollout of revision ${revision} failed`
  if (hasRolloutState(deployed, 'unconfirmed')) return `the rollout of revision ${revision} was not seen to finish`
  return awaitsPostsync(deployed) ? `the postsync hooks of revision ${revision} did not succeed` : undefined
}
