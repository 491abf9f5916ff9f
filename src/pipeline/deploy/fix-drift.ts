import type { Mend } from '../plan/against-cluster.ts'
import type { Located } from '../release/deployed.ts'
import type { DeployRun } from '../release/labels/run.ts'
import { labelFailed } from './label-failed.ts'
import { trackingOf, whileTracking } from './tracking.ts'

/** Mends drift where no upgrade follows. A workload that is put back rolls out again, so it is followed like one. */
export async function mendAndTrack(located: Located, mend: Mend, run: DeployRun): Promise<void> {
  const tracking = trackingOf(located, run.options)
  if (!tracking) return mend.carryOut()
  // The rest of the manifest may hold a Job that has expired, which would be waited for in vain.
  const manifest = async (): Promise<string> => mend.objects.map(({ body }) => JSON.stringify(body)).join('\n---\n')
  try {
    await whileTracking(
      {
        located,
        tracking,
        verb: 'upgrade',
        isPartial: true,
        manifest,
        runHelm: async () => {},
        afterHelm: mend.carryOut,
      },
      run,
    )
  } catch (error) {
    await labelFailed(located, run)
    throw error
  }
}
