import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Release } from '../../helmfile/project.ts'
import { firstRender } from '../../release/first-render.ts'
import { hasUnseenInputs, inputsDigest, setsFiles } from '../../release/inputs.ts'
import { aboutRelease, type PreparedRelease, type ValuedRelease, withChart, withValues } from '../../release/prepare.ts'
import { renderOffline, unbuilt } from '../../release/render.ts'
import type { SelectedRelease, Selection } from '../../release/selected-release.ts'
import { betweenHooks, hasAnyHooks, installedTargetsOf, targetsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import { type FailedHook, watchingHooks } from './failed-hooks.ts'
import { type FailedSide, failedSide, isFailed, type Reading } from './failed-side.ts'

/** A release at the base or at the head, ready to render. */
export interface RevisionSide {
  readonly prepared: PreparedRelease
  readonly services: Services
  /** Rendered early if helm reads files by itself, since a `cleanup` hook may remove them before the comparison. */
  readonly manifest?: string | undefined
  /** That render reached no random call, so another would come out the same. */
  readonly drewNothing?: boolean
}

/** The APIs that a render with no cluster may take as served, beyond the declared ones: see `apis/likely.ts`. */
export interface Assumption {
  readonly likely: readonly string[]
  readonly unknown: readonly string[]
}

/** A release that one side declares. */
export interface DeclaredSide {
  readonly target: SelectedRelease
  /** Set if its chart is pinned: the digest of its inputs, with the pin in place of the chart, which is not fetched. */
  readonly pinned?: string
  evaluate(): Promise<RevisionSide | FailedSide>
  /** Its manifest, with the side that gave it. The head gets `deployed`, which is the manifest that it replaces. */
  render(
    deployed?: string,
    assumption?: Assumption,
  ): Promise<(RevisionSide & { readonly manifest: string }) | FailedSide>
}

export interface Sides {
  readonly releases: ReadonlyMap<Release, DeclaredSide>
  readonly failedHooks: readonly FailedHook[]
}

/** `prepared` is unset for a release that should not be installed, or that could not be evaluated. */
export interface EvaluatedRelease extends SelectedRelease {
  readonly prepared: PreparedRelease | undefined
  render(): Promise<unknown>
}

/** Called between the releases' `prepare` and `cleanup` hooks, while the files that those write are there. */
export type OnEvaluated = (releases: readonly EvaluatedRelease[], unsetVariables?: readonly string[]) => Promise<void>

/** How one side is read. */
export interface SideReading extends Reading {
  readonly flags: PlanOptions & { readonly isFreshCopy?: boolean }
  /** May refuse or correct what was read. */
  vet?<T extends ValuedRelease>(release: T): Promise<T>
  readonly onEvaluated?: OnEvaluated | undefined
}

/** Evaluates each release by itself: one that fails, or whose hook does, leaves the others alone. */
export async function sidesOf(selections: readonly Selection[], reading: SideReading): Promise<Sides> {
  const { flags, onEvaluated } = reading
  const releases = new Map<Release, DeclaredSide>()
  const { services, failedHooks } = watchingHooks(reading.services)
  await betweenHooks(selections, 'diff', flags, services, async (batch) => {
    await mapInParallel(installedTargetsOf(batch), flags.concurrency, async (target) => {
      releases.set(target.release, await declaredSide(target, reading))
    })
    if (!onEvaluated) return
    const evaluated = await mapInParallel(targetsOf(batch), flags.concurrency, async (target) => {
      const declared = releases.get(target.release)
      return { ...target, prepared: (await declared?.evaluate())?.prepared, render: async () => declared?.render() }
    })
    await onEvaluated(evaluated, services.host.secrets.record?.missedVariables)
  })
  return { releases, failedHooks }
}

async function declaredSide(target: SelectedRelease, reading: SideReading): Promise<DeclaredSide> {
  const { flags, services, vet = async (release) => release } = reading
  // Without helm nothing can be reviewed, and that is no fault of one release.
  await aboutRelease(target, () => services.helm(target.state))
  const orFailed =
    (stage: FailedSide['stage'], known?: ValuedRelease | PreparedRelease) =>
    (error: unknown): Promise<FailedSide> => {
      if (!(error instanceof UserError) || services.runtime.signal.aborted) throw error
      return failedSide({ target, stage, error, known }, reading)
    }
  const rendered = (prepared: PreparedRelease, isHead = false): ReturnType<DeclaredSide['render']> =>
    // Only the head is ever rendered twice, so only there can the tripwires save a render.
    aboutRelease(target, () =>
      firstRender(prepared, isHead, services, async (variant) => ({
        manifest: await renderOffline(variant, services),
      })),
    ).then(({ manifest, drewNothing }) => ({ prepared, services, manifest, drewNothing }), orFailed('render', prepared))

  const valued = await withValues(target, flags, services).catch(orFailed('values'))
  const evaluate = lazy(async (): Promise<RevisionSide | FailedSide> => {
    if (isFailed(valued)) return valued
    const prepared = await withChart(valued, flags, services).then(vet).catch(orFailed('chart', valued))
    if (isFailed(prepared)) return prepared
    return hasUnseenInputs(prepared) || setsFiles(prepared) ? rendered(prepared) : { prepared, services }
  })
  const render: DeclaredSide['render'] = async (deployed, assumption) => {
    const side = await evaluate()
    if (isFailed(side)) return side
    if (side.manifest !== undefined) return { ...side, manifest: side.manifest }
    const isHead = deployed !== undefined
    const given = isHead ? { ...side.prepared, deployed: async () => deployed } : side.prepared
    if (!assumption) return rendered(given, isHead)
    const { likely, unknown } = assumption
    const first = await rendered({ ...given, assumedApis: likely }, isHead)
    if (!isFailed(first) || unknown.length === 0) return first
    // Some charts refuse to render without an API that their values need.
    const second = await rendered({ ...unbuilt(given), assumedApis: [...likely, ...unknown] }, isHead)
    return isFailed(second) ? first : second
  }

  const pinned = isFailed(valued) ? undefined : await pinnedInputs(valued, reading)
  if (pinned) return { target, pinned, evaluate, render }
  // A `cleanup` hook may remove a local chart, so it is read now.
  await evaluate()
  return { target, evaluate, render }
}

async function pinnedInputs(given: ValuedRelease, { services, vet }: SideReading): Promise<DeclaredSide['pinned']> {
  if (hasUnseenInputs(given) || (setsFiles(given) && hasAnyHooks(given.project))) return undefined
  const pin = (await services.charts()).pinOf(given)
  if (pin === undefined) return undefined
  const valued = vet ? await vet(given).catch(returnUserError) : given
  return valued instanceof UserError ? undefined : inputsDigest({ ...valued, chart: { digest: pin } })
}

export function haveSameInputs(one: RevisionSide, other: RevisionSide): boolean {
  if (one.manifest !== undefined || other.manifest !== undefined) return false
  return inputsDigest(one.prepared) === inputsDigest(other.prepared)
}

export function returnUserError(error: unknown): UserError {
  if (error instanceof UserError) return error
  throw error
}
