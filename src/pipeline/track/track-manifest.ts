import type { RolloutResult } from './result.ts'
import { Rollout, type RolloutOptions } from './rollout.ts'

export interface TrackOptions extends Omit<RolloutOptions, 'hookEvents'> {
  readonly timeoutSeconds: number
}

/** Follows a manifest that somebody else applies, or has applied. What does not exist yet is waited for. */
export async function trackManifest(options: TrackOptions): Promise<RolloutResult> {
  const rollout = new Rollout(options)
  await rollout.start({ baseline: false })
  return rollout.finish(options.timeoutSeconds)
}
