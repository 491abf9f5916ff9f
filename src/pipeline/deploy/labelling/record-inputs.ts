import { messageOf } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { canReadReleases, labelRelease } from '../../../clients/cluster/releases.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import { secretLabels } from '../../mask/record-fields.ts'
import type { DeployStep } from '../../plan/step.ts'
import { runsHelm } from '../../plan/step.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { fingerprintLabels, wasMadeFrom } from '../../release/labels/inputs.ts'
import type { Services } from '../../release/services.ts'
import type { Provenance } from './provenance.ts'
import { recordUnchangedLookups } from './record-lookups.ts'

/**
 * Labels the releases that get no new revision: with their inputs, so that the next run can skip them, and with this
 * project and commit. It never fails.
 */
export async function recordInputs(
  steps: readonly DeployStep[],
  provenance: Provenance,
  services: Services,
): Promise<void> {
  const staying = steps.filter((step) => !runsHelm(step))
  await mapInParallel(staying, 8, (step) =>
    record(step, provenance, services).catch((error) =>
      services.runtime.log.debug(`cannot label ${step.plan.name}: ${messageOf(error)}`),
    ),
  )
}

/** Marks the releases outside the run's shard with its commit, as a whole run would have. It never fails. */
export async function recordPassed(
  others: readonly ClusterRelease[],
  provenance: Provenance,
  { runtime }: Services,
): Promise<void> {
  await mapInParallel(others, 8, async ({ cluster, latest, settings }) => {
    // The helm of another shard is about to replace the record of a pending revision.
    if (!latest || latest.status.startsWith('pending') || !canReadReleases(cluster) || isDryRun(settings)) return
    const labels = await provenance.labelsOfPassed(latest)
    if (Object.entries(labels).every(([name, value]) => latest.labels[name] === value)) return
    await labelRelease(cluster, latest, labels).catch((error) =>
      runtime.log.debug(`cannot label ${settings.name}: ${messageOf(error)}`),
    )
  })
}

async function record(
  { nextRevision, comparedAll, located }: DeployStep,
  provenance: Provenance,
  services: Services,
): Promise<void> {
  const { cluster, latest } = located
  if (!nextRevision || !latest || !canReadReleases(cluster) || isDryRun(located.settings)) return
  const { revision } = latest
  const hasNewInputs = comparedAll && !wasMadeFrom(latest, nextRevision.digest)
  const labels = {
    ...(await provenance.labelsOfUnchanged(located)),
    ...(comparedAll && fingerprintLabels(revision, nextRevision.fingerprint)),
    ...(hasNewInputs && (await secretLabels(located, nextRevision, revision, services))),
  }
  const isNews = Object.entries(labels).some(([name, value]) => latest.labels[name] !== value)
  if (isNews) await labelRelease(cluster, latest, labels)
  if (comparedAll) await recordUnchangedLookups(located, nextRevision, services)
}
