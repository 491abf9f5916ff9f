import { lazy, Once } from '../../base/system/once.ts'
import { silentLog } from '../../base/system/runtime.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { Project, Release } from '../../pipeline/helmfile/project.ts'
import type { ReleaseFlags } from '../../pipeline/release/flags.ts'
import type { SelectedRelease } from '../../pipeline/release/selected-release.ts'
import { selectionsOf, targetsOf } from '../../pipeline/release/selection.ts'
import type { SelectedSecrets, Services } from '../../pipeline/release/services.ts'

/**
 * The releases' secrets are read only when a hook or `--verify` is about to print something. Until then this only notes
 * which releases are selected.
 */
export function selectedSecrets(): SelectedSecrets {
  const located = new Map<Release, SelectedRelease & { cluster: Cluster }>()
  const revisions = new Once<Promise<void>>()
  let flags: ReleaseFlags = {}
  let selected = (): SelectedRelease[] => []
  let hasHooks = false

  const protect = async (
    targets: readonly SelectedRelease[],
    known: Once<Promise<void>>,
    services: Services,
    isUnchosen = false,
  ): Promise<void> => {
    if (targets.length === 0) return
    const { registerReleaseSecrets } = await import('../../pipeline/mask/before-hook-output.ts')
    const placed = targets.map((target) => located.get(target.release) ?? target)
    await registerReleaseSecrets(placed, { flags, known, isUnchosen }, services)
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
    protect: (services, { afresh, isUnchosen } = {}) =>
      protect(selected(), afresh ? new Once() : revisions, services, isUnchosen),
    registerBeforeChange: (release, services) =>
      protect(hasHooks ? [located.get(release) ?? []].flat() : [], revisions, services),
  }
}
