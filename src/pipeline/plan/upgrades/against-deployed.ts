import { type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { lazy } from '../../../base/system/once.ts'
import type { ReleaseContent } from '../../../clients/cluster/release-content.ts'
import { fromPlain } from '../../../lang/values/plain.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import type { Chart } from '../../charts/chart.ts'
import { fileIn } from '../../charts/content/content.ts'
import { CHANGES_ANNOTATION, declaredDependencies } from '../../charts/content/metadata.ts'
import type { Outline } from '../../charts/content/outline.ts'
import { valueReadsIn } from '../../charts/content/value-reads.ts'
import { installedRevision, manifestWithHooks } from '../../release/deployed.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import type { DeployStep } from '../step.ts'
import { isKnownUnchanged } from '../unchanged.ts'
import { type Earlier, withUpgradeFindings } from './assess.ts'

type StoredChart = ReleaseContent['chart']

export async function withFindingsLive(
  step: DeployStep,
  options: PlanOptions,
  services: Services,
): Promise<DeployStep> {
  const { located, nextRevision } = step
  const installed = installedRevision(located)
  if (!nextRevision) return step
  if (installed ? await isKnownUnchanged(installed, nextRevision, located.cluster) : options.skipDiffOnInstall)
    return step
  const { prepared, manifest, secondManifest, renderTrial } = nextRevision.forDiff ?? nextRevision
  const content = await (installed?.lastDeployed ?? installed)?.content()
  const earlier =
    content &&
    ((): Earlier => ({
      values: mapOf(content.config),
      manifest: manifestWithHooks(content),
      outline: async () =>
        (await isSameChart(content.chart, prepared.chart)) ? undefined : storedOutline(content.chart),
    }))
  // A patched chart must be built anew to show what is random in it.
  const subject = {
    prepared,
    services,
    manifest,
    again: prepared.chart.isPatched ? undefined : secondManifest,
    render: renderTrial,
  }
  return { ...step, plan: await withUpgradeFindings(step.plan, subject, earlier) }
}

/** A local chart often changes under the same version. The record of a patched one has other templates than its source. */
async function isSameChart(stored: StoredChart, chart: Chart): Promise<boolean> {
  if (stored.name !== chart.name || stored.version !== chart.version) return false
  if (chart.isPatched) return true
  const files = await chart.files()
  const versions = declaredDependencies(files, '').map(({ version }) => version)
  return (
    stored.templates().every(({ name, data }) => fileIn(files, name)?.equals(data)) &&
    listAt(stored.metadata, 'dependencies').every((one) => versions.includes(textAt(one, 'version')))
  )
}

/** Helm's record has the defaults of subcharts, but not their templates. */
function storedOutline({ name, version, metadata, values, templates }: StoredChart): Outline {
  const subcharts = listAt(metadata, 'dependencies').map((one) => textAt(one, 'alias') || textAt(one, 'name'))
  const reads = lazy(() => valueReadsIn(templates().map(({ data }) => String(data))))
  return {
    name,
    version,
    deprecated: metadata.deprecated === true,
    kubeVersion: textAt(metadata, 'kubeVersion'),
    changes: textAt(metadata, 'annotations', CHANGES_ANNOTATION),
    defaults: lazy(() => mapOf(values)),
    parts: [{ under: [], reads }, ...subcharts.map((key) => ({ under: [key], reads: () => undefined }))],
  }
}

function mapOf(data: JsonObject): ValueMap {
  const value = fromPlain(data)
  return value instanceof Map ? value : new Map()
}
