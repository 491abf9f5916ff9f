import { canReadReleases, readReleases } from '../../cluster/releases.ts'
import type { Addressed } from '../../release/desired.ts'
import type { Services } from '../../release/services.ts'
import { readThroughHelm } from '../deployed-by-helm.ts'
import { isForeign } from '../inputs-label.ts'
import { protectDeployed } from './old-secrets.ts'
import { markedFields, VALUES, valueTextsOf } from './places.ts'
import { unlessBug } from './unless-bug.ts'
import { valuesIfPossible } from './values-if-possible.ts'

/**
 * Tells the redactor the secrets of a release as the cluster has it now. Call it before showing what helm said of the
 * release: its notes may print a password that the chart has just generated.
 */
export async function protectInstalled(release: Addressed, services: Services): Promise<void> {
  await protect(release, services).catch(unlessBug)
}

async function protect(release: Addressed, services: Services): Promise<void> {
  const { name, namespace } = release.settings
  const cluster = await services.cluster(release.settings)
  const [latest] = canReadReleases(cluster)
    ? await readReleases(cluster, [{ name, namespace }])
    : [await readThroughHelm(release)]
  // Where another tool put secrets, only the helmfile can tell.
  const values = latest && isForeign(latest) ? await valuesIfPossible(release, services) : undefined
  const today = markedFields(VALUES, values ? valueTextsOf(values) : new Map(), undefined, services.redactor)
  for (const revision of [latest, latest?.lastDeployed]) {
    if (revision) await protectDeployed(revision, today, services.redactor)
  }
}
