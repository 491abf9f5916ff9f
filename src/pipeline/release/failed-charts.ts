import { UserError } from '../../base/errors/user-error.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import { describeSafely } from '../../secrets/redact/safe-messages.ts'
import type { ReleaseFlags } from './flags.ts'
import { aboutRelease } from './prepare.ts'
import type { Selection } from './selected-release.ts'
import { installedTargetsOf } from './selection.ts'
import type { Services } from './services.ts'

/** Under `--allow-failed-releases`, a batch less the releases whose chart cannot be had. Call it after `prepare`. */
export async function withoutFailedCharts(
  batch: readonly Selection[],
  flags: ReleaseFlags,
  services: Services,
): Promise<readonly Selection[]> {
  const { leftOut, runtime, redactor } = services
  if (!leftOut) return batch
  const charts = await services.charts()
  await mapInParallel(installedTargetsOf(batch), flags.concurrency, async (target) => {
    const helm = await services.helm(target.state)
    await aboutRelease(target, () => charts.source({ ...target, helm })).catch((error) => {
      if (!(error instanceof UserError) || runtime.signal.aborted) throw error
      runtime.log.error(describeSafely(error, runtime.cwd, redactor))
      leftOut.push(target.release)
    })
  })
  return withoutLeftOut(batch, services)
}

/** For a deploy: also leaves out what needs such a release. */
export async function deployableOf(
  batch: readonly Selection[],
  flags: ReleaseFlags,
  services: Services,
): Promise<readonly Selection[]> {
  const { leftOut, runtime } = services
  if (!leftOut) return batch
  // Releases come after their needs, so one pass follows a whole chain.
  for (const { state, release } of installedTargetsOf(await withoutFailedCharts(batch, flags, services))) {
    const need = leftOut.find((one) => state.releases.includes(one) && release.needs.includes(one.id))
    if (!need) continue
    runtime.log.error(`${release.id} is left out, since it needs ${need.id}`)
    leftOut.push(release)
  }
  return withoutLeftOut(batch, services)
}

export function withoutLeftOut(selections: readonly Selection[], { leftOut }: Services): readonly Selection[] {
  if (!leftOut?.length) return selections
  return selections.map((one) => ({ ...one, releases: one.releases.filter((release) => !leftOut.includes(release)) }))
}
