import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { awaitsPostsync, hasRolloutState } from '../release/labels/rollout.ts'
import type { Action } from './plan.ts'

/** How a release in the cluster stands to what the helmfile declares. A `reason` is shown in the plan. */
export type ReleaseState =
  /** It should be installed, and is not. */
  | { readonly status: 'absent' }
  /** Its deployed revision is what the helmfile would give. */
  | { readonly status: 'in-sync' }
  /** Its deployed revision differs from what the helmfile would give. */
  | { readonly status: 'out-of-sync' }
  /** Only another version of helm makes it differ, and an upgrade would replace its generated values. */
  | { readonly status: 'held' }
  /** Its revision needs no upgrade, but live objects were edited or deleted, or its CRDs are stale. They are fixed without helm. */
  | { readonly status: 'drifted' }
  /** Its last deploy failed or did not finish, so it is deployed again even if nothing differs. */
  | { readonly status: 'unhealthy'; readonly reason: string }
  /** It is installed, and gets a new revision whatever a comparison would say, as under `sync`. */
  | { readonly status: 'forced' }
  /** It is installed, and should not be. */
  | { readonly status: 'unwanted' }
  /** It should not be installed, and is not. */
  | { readonly status: 'removed' }
  /** It was to be pruned, but has gone or got another owner since the plan. */
  | { readonly status: 'unmanaged' }
  /** Its cluster cannot be reached before some hook has run. It is planned again in its turn. */
  | { readonly status: 'unreachable'; readonly isWanted: boolean; readonly reason: string }

export function actionFor(state: ReleaseState): Action {
  switch (state.status) {
    case 'absent':
      return 'install'
    case 'out-of-sync':
    case 'drifted':
    case 'unhealthy':
    case 'forced':
      return 'upgrade'
    case 'unwanted':
      return 'uninstall'
    case 'unreachable':
      return state.isWanted ? 'install' : 'uninstall'
    case 'in-sync':
    case 'held':
    case 'removed':
    case 'unmanaged':
      return 'none'
  }
}

/** The state of a release that is not compared with anything. */
export function stateWithoutDiff({ isWanted, exists }: { isWanted: boolean; exists: boolean }): ReleaseState {
  if (isWanted) return { status: exists ? 'forced' : 'absent' }
  return { status: exists ? 'unwanted' : 'removed' }
}

/** Undefined for a revision that is soundly deployed. */
export function whyUnhealthy(deployed: DeployedRelease): string | undefined {
  const { status, revision } = deployed
  if (status !== 'deployed') return `revision ${revision} is ${status}`
  if (hasRolloutState(deployed, 'failed')) return `the rollout of revision ${revision} failed`
  if (hasRolloutState(deployed, 'unconfirmed')) return `the rollout of revision ${revision} was not seen to finish`
  return awaitsPostsync(deployed) ? `the postsync hooks of revision ${revision} did not succeed` : undefined
}
