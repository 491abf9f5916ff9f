import { messageOf } from '../../../base/errors/user-error.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { hasHooks } from '../../release/hooks.ts'
import { type PostsyncState, postsyncLabel, rolloutLabel } from '../../release/labels/rollout.ts'
import { relocate } from '../operations/recover.ts'
import { trackingOf } from '../operations/tracking.ts'
import type { DeployRun } from '../run.ts'
import { labelRevision } from './label-revision.ts'

/** Keeps a tracked release that failed outside helm from counting as unchanged, so that a second run tries again. */
export async function labelFailed(located: ClusterRelease, run: DeployRun): Promise<void> {
  if (trackingOf(located, run.options)?.role !== 'enforce') return
  await labelLatest(located, (revision) => rolloutLabel(revision, 'failed'), run)
}

/** Records whether the release's `postsync` hooks, if it has any, have succeeded for its latest revision. */
export async function labelPostsync(located: ClusterRelease, state: PostsyncState, run: DeployRun): Promise<void> {
  if (!hasHooks(located.release.spec.hooks, 'postsync')) return
  await labelLatest(located, (revision) => postsyncLabel(revision, state), run)
}

async function labelLatest(
  located: ClusterRelease,
  labelsOf: (revision: number) => Record<string, string>,
  run: DeployRun,
): Promise<void> {
  if (isDryRun(located.settings)) return
  try {
    const { latest } = await relocate(located, run)
    if (latest) await labelRevision(located, latest.revision, labelsOf(latest.revision), run)
  } catch (error) {
    run.services.runtime.log.warn(`cannot record how ${located.settings.name} ended: ${messageOf(error)}`)
  }
}
