// An object can move from one release to another within a run. Helm deletes what a release drops, so if the giver goes
// first, the object would be deleted before the taker adopts it. The cluster cannot know of a take-over that has not
// happened yet. So the run lists its possible takers here, and `spare.ts` asks before helm may delete anything.
//
// Example: one commit moves the claim `data` from `old` to `new`, which has `takeOwnership`. `old` is upgraded first.
// `claimOn` finds `data` in the manifest of `new`, so it stays, and `new` adopts it with its contents. If `new` cannot
// be rendered before its turn, `data` stays too.

import pLimit from 'p-limit'
import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource, ResourceRef } from '../../../manifest/resource.ts'
import type { Release } from '../../helmfile/project.ts'
import { holderName, refersTo } from '../../plan/holders.ts'
import type { ClusterRelease } from '../../release/deployed.ts'

interface Taker {
  readonly located: ClusterRelease
  /** Undefined where it does not render. */
  entries(): Promise<readonly Resource[] | undefined>
}

/** The releases of a run that may take objects over. */
export class Handovers {
  readonly #takers = new Map<Release, Taker>()
  readonly oneAtATime = pLimit(1)

  /** `manifest` is called only if another release is about to delete something. A later call replaces an earlier one. */
  expect(located: ClusterRelease, manifest: () => Promise<string>): void {
    const entries = lazy(async () => {
      try {
        return parseManifest(await manifest()).filter(({ hooks }) => hooks.length === 0)
      } catch (error) {
        if (error instanceof UserError) return undefined
        throw error
      }
    })
    this.#takers.set(located.release, { located, entries })
  }

  /** For a run that is being undone, in which nothing more is taken over. */
  cancel(): void {
    this.#takers.clear()
  }

  /** Why an object that `from` drops has to stay for another release of the run, if it has to. */
  async claimOn(object: ResourceRef, from: ClusterRelease): Promise<string | undefined> {
    const others = this.#besides(from)
    const lists = await Promise.all(others.map(({ entries }) => entries()))
    const taker = others.find(({ located }, index) =>
      lists[index]?.some((entry) => refersTo(entry, located.namespace, object)),
    )
    if (taker) return `release ${holderName(taker.located)} takes it over`
    const unknown = others[lists.indexOf(undefined)]
    return unknown && `release ${holderName(unknown.located)} may take it over, and does not render before its turn`
  }

  mayTakeFrom(from: ClusterRelease): boolean {
    return this.#besides(from).length > 0
  }

  #besides(from: ClusterRelease): Taker[] {
    return [...this.#takers.values()].filter(
      ({ located }) => located.cluster.server === from.cluster.server && holderName(located) !== holderName(from),
    )
  }
}
