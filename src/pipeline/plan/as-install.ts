import { mapInParallel } from '../../base/system/parallel.ts'
import { placesAgainstRevision } from '../mask/release-places.ts'
import { withoutFailedCharts } from '../release/failed-charts.ts'
import { aboutRelease, type PreparedRelease, prepareRelease } from '../release/prepare.ts'
import { renderOffline } from '../release/render.ts'
import type { Selection } from '../release/selected-release.ts'
import { betweenHooks, installedTargetsOf } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { compareManifests } from './changes.ts'
import { viewOf } from './diff-args.ts'
import { compareOptions, type PlanOptions } from './options.ts'
import type { Plan, ReleasePlan } from './plan.ts'

/** helm-diff's `--dry-run`: no cluster is asked, and each release is shown as a first install. */
export async function planAsInstall(
  environment: string,
  selections: readonly Selection[],
  options: PlanOptions,
  services: Services,
): Promise<Plan> {
  const batches = await betweenHooks(selections, 'diff', options, services, async (batch) => {
    const targets = installedTargetsOf(await withoutFailedCharts(batch, options, services))
    return mapInParallel(targets, options.concurrency, async (target) => {
      const prepared = await prepareRelease(target, options, services)
      return aboutRelease(target, () => firstInstall(prepared, options, services))
    })
  })
  const notes = ['With --dry-run in diffArgs no cluster is asked, so every release is shown as new.']
  return { environment, comparison: { kind: 'deployed' }, releases: batches.flat(), notes }
}

async function firstInstall(prepared: PreparedRelease, options: PlanOptions, services: Services): Promise<ReleasePlan> {
  const { settings, release, chart } = prepared
  const { name, namespace, kubeContext } = settings
  const places = () => placesAgainstRevision(undefined, { prepared, services }, namespace)
  const compare = { ...compareOptions(prepared, namespace, options, services), places }
  const view = viewOf(prepared, options, services.runtime.env)
  return {
    name,
    namespace,
    kubeContext,
    action: 'install',
    chart: release.chart,
    chartName: chart.name,
    toVersion: chart.version,
    changes: await compareManifests({ before: '', after: await renderOffline(prepared, services) }, compare),
    suppressed: options.suppressDiff || release.spec.suppressDiff,
    view: { ...view, unhonoured: view.unhonoured?.filter((flag) => flag !== '--dry-run') },
  }
}
