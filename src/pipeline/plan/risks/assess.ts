import { lazy } from '../../../base/system/once.ts'
import type { ReleaseContent } from '../../../clients/cluster/release-content.ts'
import { apisInText } from '../../../manifest/crds.ts'
import type { Chart } from '../../charts/chart.ts'
import { renderDependenciesOf } from '../../release/inputs.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { HelmRelease } from '../../release/prepare.ts'
import type { ObjectChange, ReleasePlan } from '../plan.ts'
import { largeRecordSize, recordSizeWarning } from '../record-size.ts'
import type { RevisionSide } from '../revision/sides.ts'
import type { DeployStep } from '../step.ts'
import { custodyOf, goneJobs, withLiveRisks } from './live.ts'
import { type Circumstances, withPlainRisks } from './plain.ts'
import { listed, type Risk, say } from './risk.ts'

/** Finds the risks of a release that was compared with the deployed one. */
export async function assessStep(step: DeployStep, deployed: ReleaseContent | undefined): Promise<DeployStep> {
  const { located, nextRevision } = step
  const prepared = nextRevision?.prepared
  const [custody, live, crds, ofSize, gone] = await Promise.all([
    custodyOf(step),
    withLiveRisks(step.plan, located),
    !deployed && prepared && !prepared.settings.skipCrds ? prepared.chart.crds() : [],
    nextRevision ? sizeRisks(nextRevision) : [],
    goneJobs(step.plan, located),
  ])
  // Helm 4 answers `lookup` only in a render that passes its checks, and these two fail them.
  const failsChecks = live.risks?.some(({ kind }) => kind === 'api-not-served' || !located.settings.takeOwnership)
  const blindLookup =
    nextRevision?.dependencies.looksUp && !prepared?.chart.isPatched && located.helm.version.major === 4 && failsChecks
  const plan = withStaleDigests({ ...live, blindLookup, risks: [...(live.risks ?? []), ...ofSize] }, prepared?.chart)
  return {
    ...step,
    custody,
    plan: withPlainRisks(plan, {
      ...circumstances(located, deployed?.chart.name !== prepared?.chart.name),
      isGone: (job) => gone.includes(job),
    }),
    brings: lazy(() => crds.flatMap(apisInText)),
  }
}

/** Finds the risks of a release that was compared with itself at another revision. */
export async function assessSides(
  compared: ReleasePlan,
  old: RevisionSide | undefined,
  head: RevisionSide | undefined,
): Promise<ReleasePlan> {
  const plan = withStaleDigests(compared, head?.prepared.chart)
  if (!head || !old) return withPlainRisks(plan)
  // With no cluster both sides are rendered as revision 1, where a deploy would count on.
  const isGone = ({ name }: ObjectChange): boolean =>
    /(^|-)(r|rev|v)?0*1(-|$)/.test(name) && renderDependenciesOf(head.prepared).readsRevision
  const isOtherChart = old.prepared.chart.name !== head.prepared.chart.name
  return withPlainRisks(plan, { ...circumstances(head.prepared, isOtherChart), isGone })
}

function withStaleDigests(plan: ReleasePlan, chart: Chart | undefined): ReleasePlan {
  if (!chart?.staleArchives || plan.action === 'none') return plan
  const sentence = say`The archive of ${listed(chart.staleArchives)} differs from the digest in its repository's index: it was replaced after it was published`
  return { ...plan, risks: [...(plan.risks ?? []), { kind: 'stale-digest', severity: 'medium', sentence }] }
}

function circumstances({ settings, release }: HelmRelease, isOtherChart: boolean): Circumstances {
  const reinstallIfForbidden = release.spec.updateStrategy === 'reinstallIfForbidden'
  const hooksBefore = (release.spec.hooks ?? [])
    .filter(({ events }) => events?.some((event) => event === 'presync' || event === 'preapply'))
    .map(({ command, args = [] }) => [command, ...args].join(' '))
  return { force: settings.force, reinstallIfForbidden, isOtherChart, hooksBefore }
}

async function sizeRisks({ prepared, manifest }: NextRevision): Promise<Risk[]> {
  const size = await largeRecordSize(prepared, await manifest())
  return size ? [{ kind: 'record-size', severity: 'medium', sentence: [recordSizeWarning(size)] }] : []
}
