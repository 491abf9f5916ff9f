import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Sealer } from '../../gate/sealer.ts'
import type { Release } from '../../helmfile/project.ts'
import { inputsDigest, renderDependenciesOf, setsFiles } from '../../release/inputs.ts'
import { aboutRelease, type PreparedRelease } from '../../release/prepare.ts'
import { renderOffline } from '../../release/render.ts'
import {
  betweenHooks,
  installedTargetsOf,
  type SelectedRelease,
  type Selection,
  targetsOf,
} from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'

/** A release at the base or at the head, ready to render. */
export interface RevisionSide {
  readonly prepared: PreparedRelease
  readonly services: Services
  /** Set where rendering reads files, which a `cleanup` hook may have taken away by the time we compare. */
  readonly manifest?: string | undefined
}

export async function sidesOf(
  selections: readonly Selection[],
  options: PlanOptions,
  services: Services,
  desire: (target: SelectedRelease) => Promise<PreparedRelease | undefined>,
  sealer?: Sealer,
): Promise<Map<Release, RevisionSide>> {
  const sides = new Map<Release, RevisionSide>()
  await betweenHooks(selections, 'diff', options, services, async (batch) => {
    await mapInParallel(installedTargetsOf(batch), options.concurrency, async (target) => {
      const prepared = await desire(target)
      if (!prepared) return
      const readsFiles = renderDependenciesOf(prepared).hasUnknownInputs || setsFiles(prepared)
      const manifest = readsFiles ? await aboutRelease(target, () => renderOffline(prepared, services)) : undefined
      sides.set(target.release, { prepared, services, manifest })
    })
    await sealer?.read(
      targetsOf(batch).map((target) => {
        const side = sides.get(target.release)
        return { ...target, prepared: side?.prepared, render: () => manifestOf(side) }
      }),
    )
  })
  return sides
}

export function haveSameInputs(one: RevisionSide, other: RevisionSide): boolean {
  if (one.manifest !== undefined || other.manifest !== undefined) return false
  return inputsDigest(one.prepared) === inputsDigest(other.prepared)
}

export async function manifestOf(side: RevisionSide | undefined): Promise<string> {
  return side ? (side.manifest ?? renderOffline(side.prepared, side.services)) : ''
}
