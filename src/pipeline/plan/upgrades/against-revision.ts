import type { PreparedRelease } from '../../release/prepare.ts'
import { renderOffline } from '../../release/render.ts'
import type { ReleasePlan } from '../plan.ts'
import type { RevisionSide } from '../revision/sides.ts'
import { type Earlier, outlineOfChart, withUpgradeFindings } from './assess.ts'
import { givenValues } from './values.ts'

/** `old` is unset for a new release. */
export function withFindingsBetween(
  plan: ReleasePlan,
  old: RevisionSide | undefined,
  head: RevisionSide,
): Promise<ReleasePlan> {
  const { prepared, services, manifest = '' } = head
  const render = (variant: PreparedRelease): Promise<string> => renderOffline(variant, services)
  const earlier =
    old &&
    ((): Earlier => ({
      values: givenValues(old.prepared),
      manifest: old.manifest ?? '',
      outline: async () =>
        old.prepared.chart.digest === prepared.chart.digest ? undefined : outlineOfChart(old.prepared.chart),
    }))
  const subject = { prepared, services, render, manifest: async () => manifest }
  return withUpgradeFindings(plan, subject, earlier)
}
