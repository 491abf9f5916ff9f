/**
 * Asks helm which of some edits to a release's values change its manifest. All are tried in one render, and a group
 * that changes something is halved until each edit is accounted for. Texts are compared, and never parsed.
 *
 * For example, of the edits a, b, c and d only d matters. The renders are abcd, ab (the same, so the cause is in cd,
 * which needs no render) and c.
 */

import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { renderDependenciesOf } from '../../release/inputs.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import { unbuilt } from '../../release/render.ts'
import type { Services } from '../../release/services.ts'
import { type Leaf, withLeaves } from './values.ts'

/** A release, and the way to render it. */
export interface Subject {
  readonly prepared: PreparedRelease
  readonly services: Services
  manifest(): Promise<string>
  /** A second render with the same values, where somebody may have made one already. */
  readonly again?: (() => Promise<string>) | undefined
  render(variant: PreparedRelease): Promise<string>
}

/** Whether the manifest stays the same with these values. A render that fails does not. */
export type IsSameWith = (leaves: readonly Leaf[]) => Promise<boolean>

export function trialOf({ prepared, services, manifest, render, ...subject }: Subject): IsSameWith {
  const again = subject.again ?? lazy(() => render(unbuilt(prepared)))
  return async (leaves) => {
    const [real, tried] = await Promise.all([
      manifest(),
      render(withLeaves(prepared, leaves, services)).catch(ignoreUserError),
    ])
    services.runtime.signal.throwIfAborted()
    if (tried === real) return true
    if (tried === undefined || !renderDependenciesOf(prepared).mayBeRandom) return false
    const [realLines, triedLines] = [real.split('\n'), tried.split('\n')]
    if (realLines.length !== triedLines.length) return false
    // A line that differs between two renders of the same values says nothing.
    const againLines = (await again()).split('\n')
    if (againLines.length !== realLines.length) return false
    return realLines.every((line, index) => line === triedLines[index] || line !== againLines[index])
  }
}

/** An edit that is still undecided after `maxRenders` is in neither list. */
export async function sortByEffect<T>(
  edits: readonly T[],
  isSameWith: (some: readonly T[]) => Promise<boolean>,
  maxRenders: number,
): Promise<{ without: T[]; withEffect: T[] }> {
  const sorted = { without: [] as T[], withEffect: [] as T[] }
  let renders = 0
  const isIdle = async (some: readonly T[], mustDiffer: boolean): Promise<boolean> => {
    if (!mustDiffer && renders++ >= maxRenders) return false
    if (!mustDiffer && (await isSameWith(some))) {
      sorted.without.push(...some)
      return true
    }
    if (some.length === 1) sorted.withEffect.push(...some)
    else {
      const half = Math.ceil(some.length / 2)
      await isIdle(some.slice(half), await isIdle(some.slice(0, half), false))
    }
    return false
  }
  if (edits.length > 0) await isIdle(edits, false)
  return sorted
}
