import { lazy } from '../../base/system/once.ts'
import { mapWithProgress } from '../../base/system/progress.ts'
import { skipsCrds, takesOwnership } from '../../clients/helm/settings.ts'
import type { Resource } from '../../manifest/resource.ts'
import { placesAgainstCluster } from '../mask/release-places.ts'
import { type ClusterRelease, installedRevision, locateReleases, manifestWithHooks } from '../release/deployed.ts'
import { nextRevisionFor } from '../release/next-revision.ts'
import { aboutRelease } from '../release/prepare.ts'
import type { Selection } from '../release/selected-release.ts'
import { targetsOf } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { compareManifests } from './changes.ts'
import { viewOf, wantsDrift } from './diff-args.ts'
import { compareOptions, type PlanOptions } from './options.ts'
import type { ObjectChange, Plan, ReleasePlan } from './plan.ts'
import { settleRisks } from './risks/across.ts'
import { actionFor, type ReleaseState, whyUnhealthy } from './state.ts'
import { type DeployStep, inState, runsHelm, stepWithoutDiff } from './step.ts'
import { takenOver } from './take-over.ts'
import { isKnownUnchanged, type Rendered, stateAfterRender } from './unchanged.ts'

/**
 * Compares the selected releases with the deployed ones. Call it after their `prepare` hooks. `finish` gets each step
 * as soon as it is planned, so that its renders do not wait for the slowest release.
 */
export async function planAgainstCluster(
  batch: readonly Selection[],
  options: PlanOptions,
  services: Services,
  finish: (step: DeployStep) => Promise<DeployStep> | DeployStep = (step) => step,
): Promise<DeployStep[]> {
  const located = await locateReleases(targetsOf(batch), options, services)
  const progress = { doing: 'Comparing', log: services.runtime.log }
  return mapWithProgress(located, options.concurrency, progress, async (one) =>
    finish(await planStep(one, options, services)),
  )
}

export function planOf(environment: string, steps: readonly DeployStep[]): Plan {
  const kind = steps.some(({ plan }) => plan.unchecked) ? 'live' : 'deployed'
  return { environment, comparison: { kind }, releases: settleRisks(steps), notes: [] }
}

export async function planStep(located: ClusterRelease, options: PlanOptions, services: Services): Promise<DeployStep> {
  const compared = await compareWithDeployed(located, options, services)
  const places = () => placesAgainstCluster(located, compared.nextRevision, services)
  const compare = { ...compareOptions(located, located.namespace, options, services), places }
  const isDrift = wantsDrift(located, options, services.runtime.env)
  return aboutRelease(located, async () => {
    let step = isDrift ? await (await import('./drift/step.ts')).withDrift(compared, compare) : compared
    if (!step.nextRevision) return step
    // Only a release that was rendered has risks. One that was skipped costs nothing here, unless a flag asks for more.
    const looksAtCrds = !skipsCrds(located.settings) && (located.settings.upgradeCrds || isDrift || step.plan.risks)
    if (looksAtCrds) {
      const { withCrdRisk, withCrdUpgrades } = await import('./crds/step.ts')
      step = await (located.settings.upgradeCrds
        ? withCrdUpgrades(step, compare, services)
        : withCrdRisk(step, isDrift, services))
    }
    if (compared.plan.risks && runsHelm(step))
      step = await (await import('./apis/unserved.ts')).withUnservedApis(step, services.redactor)
    if (!options.checkImages) return step
    return { ...step, plan: await (await import('./risks/images.ts')).withImageRisks(step.plan, located, services) }
  })
}

async function compareWithDeployed(
  located: ClusterRelease,
  options: PlanOptions,
  services: Services,
): Promise<DeployStep> {
  const { release } = located
  const nextRevision = release.installed ? await nextRevisionFor(located, options, services) : undefined
  const blind = stepWithoutDiff(located, release.installed)
  const toVersion = nextRevision?.prepared.chart.version
  const view = viewOf(located, options, services.runtime.env)
  const plan = {
    ...blind.plan,
    chartName: nextRevision?.prepared.chart.name,
    toVersion,
    view,
    suppressed: options.suppressDiff || release.spec.suppressDiff,
  }
  const compare = compareOptions(located, located.namespace, options, services)
  const comparedAll = !compare.noHooks && !nextRevision?.forDiff
  const step = (state: ReleaseState, more: Partial<ReleasePlan> = {}): DeployStep =>
    inState(
      { ...blind, nextRevision, comparedAll: comparedAll && state.status !== 'held', plan: { ...plan, ...more } },
      state,
    )

  const installed = installedRevision(located)
  if (!installed && (!nextRevision || options.skipDiffOnInstall)) return step(blind.state)
  const reason = nextRevision && installed && whyUnhealthy(installed)
  const sound = reason ? undefined : installed
  const maySkip = nextRevision && sound && !options.fullRender && !compare.includeTests
  if (maySkip && (await isKnownUnchanged(sound, nextRevision, located.cluster))) {
    return step({ status: 'in-sync' }, { fromVersion: toVersion })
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
    const changes = await changesTo(after ?? '', shown?.secondManifest)
    const rendered: Rendered = {
      cluster: located.cluster,
      changes,
      fullRender: Boolean(options.fullRender),
      mendsDrift: wantsDrift(located, options, services.runtime.env),
      compare: async (render) => changesTo(await render(), render),
    }
    const known: ReleaseState = reason ? { status: 'unhealthy', reason } : blind.state
    const state = nextRevision && sound ? await stateAfterRender(sound, nextRevision, rendered) : known
    const fromVersion = content?.chart.version
    const compared = step(state, actionFor(state) === 'none' ? { fromVersion } : { changes, fromVersion })
    if (state.status === 'held') {
      services.runtime.log.warn(
        `${plan.name} is left as it is: only the new version of helm renders it differently, and an upgrade would replace its generated values. \`hf sync\` upgrades it anyway`,
      )
    }
    const { assessStep } = await import('./risks/assess.ts')
    const assessed = await assessStep(compared, content)
    if (!reason || installed?.status === 'deployed') return assessed
    return (await import('./leftovers/step.ts')).withLeftovers(assessed, services.redactor)
  })
}
