import type { Cluster } from '../cluster/cluster.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import { selectionsOf, type Target, targetsOf } from '../release/selection.ts'
import type { SelectedSecrets, Services } from '../release/services.ts'
import type { Project, Release } from '../state/project.ts'
import { lazy, Once } from '../system/once.ts'
import { silentLog } from '../system/runtime.ts'

/** It only takes notes until somebody has output to show, so a run with no hooks and no `--verify` pays nothing. */
export function selectedSecrets(): SelectedSecrets {
  const located = new Map<Release, Target & { cluster: Cluster }>()
  const revisions = new Once<Promise<void>>()
  let flags: ReleaseFlags = {}
  let selected = (): Target[] => []
  let hasHooks = false

  const protect = async (targets: readonly Target[], known: Once<Promise<void>>, services: Services): Promise<void> => {
    if (targets.length === 0) return
    const { protectReleases } = await import('../plan/masking/selected.ts')
    const placed = targets.map((target) => located.get(target.release) ?? target)
    await protectReleases(placed, { flags, known }, services)
  }
  return {
    noteSelection(project: Project, given) {
      flags = given
      // A shard's hooks and checks can read the releases of the other shards too.
      selected = lazy(() => targetsOf(selectionsOf(project, { ...given, shard: undefined }, silentLog)))
      hasHooks = project.states.some((state) => state.hooks.length || state.releases.some((one) => one.spec.hooks))
    },
    noteLocated(targets) {
      for (const target of targets) located.set(target.release, target)
    },
    protect: (services, { afresh = false } = {}) => protect(selected(), afresh ? new Once() : revisions, services),
    protectBeforeChange: (release, services) =>
      protect(hasHooks ? [located.get(release) ?? []].flat() : [], revisions, services),
  }
}
