import { messageOf } from '../../base/errors/user-error.ts'
import { groupBy } from '../../base/group-by.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import { silentLog } from '../../base/system/runtime.ts'
import { hasStatus } from '../../clients/cluster/cluster-error.ts'
import { type ClusterRelease, locateReleases } from '../release/deployed.ts'
import type { NeedsFlags, ReleaseFlags } from '../release/flags.ts'
import type { ProjectSession } from '../release/project-session.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import { installedTargetsOf, selectionsOf } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { shardOf } from '../release/shard.ts'

/** The releases that the run would have selected without its shard. */
export async function releasesOutsideShard(
  flags: ReleaseFlags & NeedsFlags,
  session: ProjectSession,
): Promise<ClusterRelease[]> {
  const shard = shardOf(flags)
  if (!shard) return []
  const selections = selectionsOf(await session.project(), { ...flags, shard: undefined }, silentLog)
  const targets = installedTargetsOf(selections).filter(({ release }) => !shard.has(release))
  return locateIfPossible(targets, flags, session)
}

/** For releases that the run does not change. A cluster or a namespace that it cannot read is left out. */
export async function locateIfPossible(
  targets: readonly SelectedRelease[],
  flags: ReleaseFlags,
  services: Services,
): Promise<ClusterRelease[]> {
  const locate = async (some: readonly SelectedRelease[]): Promise<ClusterRelease[]> => {
    try {
      return await locateReleases(some, flags, services)
    } catch (error) {
      const namespaces = groupedBy('namespace', some)
      if (hasStatus(error, 403) && namespaces.length > 1) return (await mapInParallel(namespaces, 8, locate)).flat()
      services.runtime.log.debug(`cannot read the releases outside the selection: ${messageOf(error)}`)
      return []
    }
  }
  return (await Promise.all(groupedBy('kubeContext', targets).map(locate))).flat()
}

function groupedBy(key: 'kubeContext' | 'namespace', targets: readonly SelectedRelease[]): SelectedRelease[][] {
  return [...groupBy(targets, ({ release }) => release[key]).values()]
}
