import { messageOf } from '../../../base/errors/user-error.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { canReadReleases, labelRelease } from '../../../clients/cluster/releases.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { DeployRun } from '../run.ts'

/** Labels a revision that this run has made, if helm got as far as making it. A failure is only a warning. */
export async function labelRevision(
  { cluster, namespace, settings: { name } }: ClusterRelease,
  revision: number,
  labels: Readonly<Record<string, string>>,
  { locks, services }: DeployRun,
): Promise<void> {
  // Without the lock, a revision of that number may be another run's.
  if (!canReadReleases(cluster) || locks.lost.aborted) return
  await labelRelease(cluster, { namespace, name, revision }, labels)
    .catch(ignoreStatus(404))
    .catch((error) => services.runtime.log.warn(`cannot label revision ${revision} of ${name}: ${messageOf(error)}`))
}
