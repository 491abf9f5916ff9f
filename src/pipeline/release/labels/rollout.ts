import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { labelValue } from './format.ts'

/**
 * Without `--wait`, Helm calls a revision deployed before a pod has started. This label, `v1.REVISION.STATE`, keeps a
 * tracked revision from counting as unchanged until its rollout was seen to succeed, even if the run is killed.
 */
const ROLLOUT_LABEL = 'hf-action/rollout'

export type RolloutState = 'unconfirmed' | 'ready' | 'failed'

export function rolloutLabel(revision: number, state: RolloutState): Record<string, string> {
  return { [ROLLOUT_LABEL]: labelValue(revision, state) }
}

export function hasRolloutState({ labels, revision }: DeployedRelease, state: RolloutState): boolean {
  return labels[ROLLOUT_LABEL] === rolloutLabel(revision, state)[ROLLOUT_LABEL]
}

/**
 * The same for the `postsync` hooks of a release that has some, tracked or not. A revision starts as `pending`, so
 * that a hook which failed and one which a killed run never reached are both run again.
 */
const POSTSYNC_LABEL = 'hf-action/postsync'

export type PostsyncState = 'pending' | 'done'

export function postsyncLabel(revision: number, state: PostsyncState): Record<string, string> {
  return { [POSTSYNC_LABEL]: labelValue(revision, state) }
}

export function awaitsPostsync({ labels, revision }: DeployedRelease): boolean {
  return labels[POSTSYNC_LABEL] === postsyncLabel(revision, 'pending')[POSTSYNC_LABEL]
}
