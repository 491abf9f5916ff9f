import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Release } from '../../helmfile/project.ts'
import { inputsDigest, renderDependenciesOf, setsFiles } from '../../release/inputs.ts'
import { aboutRelease, type PreparedRelease } from '../../release/prepare.ts'
import { renderOffline } from '../../release/render.ts'
import type { SelectedRelease, Selection } from '../../release/selected-release.ts'
import { betweenHooks, installedTargetsOf, targetsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'

/** A release at the base or at the head, ready to render. */
export interface RevisionSide {
  readonly prepared: PreparedRelease
  readonly services: Services
  /** Rendered early if helm reads files by itself, since a `cleanup` hook may remove them before the comparison. */
  readonly manifest?: string | undefined
}

/** `prepared` is unset for a release that should not be installed, or that could not be evaluated. */
export interface EvaluatedRelease extends SelectedRelease {
  readonly prepared: PreparedRelease | undefined
  render(): Promise<unknown>
}

/** Called between the releases' `prepare` and `cleanup` hooks, while the files that those write are there. */
export type OnEvaluated = (releases: readonly EvaluatedRelease[]) => Promise<void>

export async function sidesOf(
  selections: readonly Selection[],
  options: PlanOptions,
  services: Services,
  prepare: (target: SelectedRelease) => Promise<PreparedRelease | undefined>,
  onEvaluated?: OnEvaluated,
): Promise<Map<Release, RevisionSide>> {
  const sides = new Map<Release, RevisionSide>()
  await betweenHooks(selections, 'diff', options, services, async (batch) => {
    await mapInParallel(installedTargetsOf(batch), options.concurrency, async (target) => {
      const prepared = await prepare(target)
      if (!prepared) return
      const readsFiles = renderDependenciesOf(prepared).hasUnknownInputs || setsFiles(prepared)
      const manifest = readsFiles ? await aboutRelease(target, () => renderOffline(prepared, services)) : undefined
      sides.set(target.release, { prepared, services, manifest })
    })
    await onEvaluated?.(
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
