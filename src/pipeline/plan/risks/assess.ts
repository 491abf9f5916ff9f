import { lazy } from '../../../base/system/once.ts'
import type { ReleaseContent } from '../../../clients/cluster/release-content.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Candidate } from '../../release/next-revision.ts'
import type { Addressed } from '../../release/prepare.ts'
import type { Step } from '../against-cluster.ts'
import type { ReleasePlan } from '../plan.ts'
import { largeRecordSize, recordSizeWarning } from '../record-size.ts'
import type { Side } from '../revision/sides.ts'
import { apisOf } from './across.ts'
import { crdRisksBetween, crdRisksLive } from './crds.ts'
import { custodyOf, withLiveRisks } from './live.ts'
import { type Circumstances, withPlainRisks } from './plain.ts'
import type { Risk } from './risk.ts'

/** Finds the risks of a release that was compared with the deployed one. */
export async function assessStep(step: Step, deployed: ReleaseContent | undefined): Promise<Step> {
  const { located, candidate } = step
  const desired = candidate?.desired
  const [custody, live, ofCrds, crds, ofSize] = await Promise.all([
    custodyOf(step),
    withLiveRisks(step.plan, located),
    deployed && desired ? crdRisksLive(deployed, desired, located.cluster) : [],
    !deployed && desired && !desired.settings.skipCrds ? desired.chart.crds() : [],
    candidate ? sizeRisks(candidate) : [],
  ])
  // Helm 4 answers `lookup` only in a render that passes its checks, and these two fail them.
  const failsChecks = live.risks?.some(({ kind }) => kind === 'api-not-served' || !located.settings.takeOwnership)
  const blindLookup =
    candidate?.reach.looksUp && !desired?.chart.frozen && located.helm.version.major === 4 && failsChecks
  const plan = { ...live, blindLookup, risks: [...(live.risks ?? []), ...ofCrds, ...ofSize] }
  return {
    ...step,
    custody,
    plan: withPlainRisks(plan, circumstances(located, deployed?.chart.name !== desired?.chart.name)),
    brings: lazy(() => crds.flatMap((text) => parseManifest(text)).flatMap(({ body }) => apisOf(body))),
  }
}

/** Finds the risks of a release that was compared with itself at another revision. */
export async function assessSides(
  plan: ReleasePlan,
  old: Side | undefined,
  head: Side | undefined,
): Promise<ReleasePlan> {
  if (!head || !old) return withPlainRisks(plan)
  const risks = await crdRisksBetween(old.desired, head.desired)
  return withPlainRisks(
    { ...plan, risks },
    circumstances(head.desired, old.desired.chart.name !== head.desired.chart.name),
  )
}

function circumstances({ settings, release }: Addressed, isOtherChart: boolean): Circumstances {
  const reinstallIfForbidden = release.spec.updateStrategy === 'reinstallIfForbidden'
  return { force: settings.force, reinstallIfForbidden, isOtherChart }
}

async function sizeRisks({ desired, manifest }: Candidate): Promise<Risk[]> {
  const size = await largeRecordSize(desired, await manifest())
  return size ? [{ kind: 'record-size', severity: 'medium', sentence: [recordSizeWarning(size)] }] : []
}
