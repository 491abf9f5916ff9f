import { hasUnseenInputs, setsFiles } from '../../release/inputs.ts'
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
  headAgain: () => Promise<string>,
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
  // The comparison does not really render such a release a second time.
  const again = hasUnseenInputs(prepared) || setsFiles(prepared) ? undefined : headAgain
  const subject = { prepared, services, render, again, manifest: async () => manifest }
  return withUpgradeFindings(plan, subject, earlier)
}
