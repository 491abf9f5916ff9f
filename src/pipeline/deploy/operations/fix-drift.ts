import type { DriftFix } from '../../plan/step.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { labelFailed } from '../labelling/label-failed.ts'
import type { DeployRun } from '../run.ts'
import { trackingOf, whileTracking } from './tracking.ts'

/** A drift fix with no upgrade after it. A workload that is put back rolls out again, so its rollout is tracked. */
export async function fixDriftAndTrack(located: ClusterRelease, driftFix: DriftFix, run: DeployRun): Promise<void> {
  const tracking = trackingOf(located, run.options)
  if (!tracking) return driftFix.carryOut()
  // The rest of the manifest may hold a Job that has expired, which would be waited for in vain.
  const manifest = async (): Promise<string> => driftFix.objects.map(({ body }) => JSON.stringify(body)).join('\n---\n')
  try {
    await whileTracking(
      {
        located,
        tracking,
        verb: 'upgrade',
        isPartial: true,
        manifest,
        runHelm: async () => {},
        afterHelm: driftFix.carryOut,
      },
      run,
    )
  } catch (error) {
    await labelFailed(located, run)
    throw error
  }
}
