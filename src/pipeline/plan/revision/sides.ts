import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Sealer } from '../../gate/sealer.ts'
import type { Release } from '../../helmfile/project.ts'
import { inputsDigest, reachOf, setsFiles } from '../../release/inputs.ts'
import { aboutRelease, type Desired } from '../../release/prepare.ts'
import { renderOffline } from '../../release/render.ts'
import { betweenHooks, installedTargetsOf, type Selection, type Target, targetsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'

/** A release at the base or at the head, ready to render. */
export interface Side {
  readonly desired: Desired
  readonly services: Services
  /** Set where rendering reads files, which a `cleanup` hook may have taken away by the time we compare. */
  readonly manifest?: string | undefined
}

export async function sidesOf(
  selections: readonly Selection[],
  options: PlanOptions,
  services: Services,
  desire: (target: Target) => Promise<Desired | undefined>,
  sealer?: Sealer,
): Promise<Map<Release, Side>> {
  const sides = new Map<Release, Side>()
  await betweenHooks(selections, 'diff', options, services, async (batch) => {
    await mapInParallel(installedTargetsOf(batch), options.concurrency, async (target) => {
      const desired = await desire(target)
      if (!desired) return
      const readsFiles = reachOf(desired).opaque || setsFiles(desired)
      const manifest = readsFiles ? await aboutRelease(target, () => renderOffline(desired, services)) : undefined
      sides.set(target.release, { desired, services, manifest })
    })
    await sealer?.read(
      targetsOf(batch).map((target) => {
        const side = sides.get(target.release)
        return { ...target, desired: side?.desired, render: () => manifestOf(side) }
      }),
    )
  })
  return sides
}

export function haveSameInputs(one: Side, other: Side): boolean {
  if (one.manifest !== undefined || other.manifest !== undefined) return false
  return inputsDigest(one.desired) === inputsDigest(other.desired)
}

export async function manifestOf(side: Side | undefined): Promise<string> {
  return side ? (side.manifest ?? renderOffline(side.desired, side.services)) : ''
}
