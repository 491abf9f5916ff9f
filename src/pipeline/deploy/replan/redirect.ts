import { UserError } from '../../../base/errors/user-error.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import type { Release } from '../../helmfile/project.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import type { ReleaseFlags } from '../../release/flags.ts'
import type { Services } from '../../release/services.ts'

/**
 * Whether other releases of its helmfile are sure to have run their hooks by its turn. Releases that run side by side
 * must not follow each other's choice of context, which would make their cluster a matter of timing.
 */
export function comesAfterOthers({ needs }: Release, { concurrency }: ReleaseFlags): boolean {
  return needs.length > 0 || concurrency === 1
}

/** The cluster that the hooks so far have chosen for a release. */
export async function chosenCluster({ settings, state }: ClusterRelease, services: Services): Promise<Cluster> {
  return (await services.access()).reconnect(settings, state)
}

/** Whether the release would land in the same namespace of the same server. The user may be another. */
export function isSamePlace({ cluster, settings, namespace }: ClusterRelease, other: Cluster): boolean {
  return cluster.server === other.server && namespace === (settings.namespace || other.defaultNamespace)
}

/** Runs the hooks that come before an uninstall, and refuses it if they choose another cluster than the plan showed. */
export async function refuseRedirect(
  located: ClusterRelease,
  services: Services,
  hooks: () => Promise<void>,
): Promise<void> {
  const chosen = (): Promise<Cluster | undefined> => chosenCluster(located, services).catch(() => undefined)
  const before = await chosen()
  await hooks()
  const after = await chosen()
  if (!after || after === before || isSamePlace(located, after)) return
  throw new UserError(`it is not uninstalled, since its preuninstall hook went to the context ${after.pin.context}`, {
    hint: 'choose the context with kubeContext or in a prepare hook, so that the plan is made there',
  })
}
