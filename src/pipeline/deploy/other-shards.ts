import { messageOf } from '../../base/errors/user-error.ts'
import { silentLog } from '../../base/system/runtime.ts'
import { type ClusterRelease, locateReleases } from '../release/deployed.ts'
import type { NeedsFlags, ReleaseFlags } from '../release/flags.ts'
import type { ProjectSession } from '../release/project-session.ts'
import { installedTargetsOf, selectionsOf } from '../release/selection.ts'
import { shardOf } from '../release/shard.ts'

/** The releases that the run would have selected without its shard. A cluster that this job cannot read is left out. */
export async function releasesOutsideShard(
  flags: ReleaseFlags & NeedsFlags,
  session: ProjectSession,
): Promise<ClusterRelease[]> {
  const shard = shardOf(flags)
  if (!shard) return []
  const selections = selectionsOf(await session.project(), { ...flags, shard: undefined }, silentLog)
  const targets = installedTargetsOf(selections).filter(({ release }) => !shard.has(release))
  const contexts = [...new Set(targets.map(({ release }) => release.kubeContext))]
  const found = contexts.map((context) => {
    const here = targets.filter(({ release }) => release.kubeContext === context)
    return locateReleases(here, flags, session).catch((error) => {
      session.runtime.log.debug(`cannot read the releases outside the shard: ${messageOf(error)}`)
      return []
    })
  })
  return (await Promise.all(found)).flat()
}
