// Advice about values takes several renders of a release, each only to be compared with its manifest. One that asks the
// cluster costs up to three times as much as one that does not, and mostly comes out the same. So a trial is rendered
// without the cluster, and that counts if it gives the manifest, or if the release's own values give it that way too.
// One that fails may have reached a `lookup`, and is rendered again with the cluster.

import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { lazy } from '../../base/system/once.ts'
import type { PreparedRelease } from './prepare.ts'
import type { Render } from './render.ts'

/** `manifest` is the live render of `release`. */
export function trialRender(
  release: PreparedRelease,
  manifest: string,
  { live, blind }: Record<'live' | 'blind', Render>,
): Render {
  const needsNoCluster = lazy(async () => (await blind(release).catch(ignoreUserError)) === manifest)
  return async (variant) => {
    const tried = await blind(variant).catch(ignoreUserError)
    return tried !== undefined && (tried === manifest || (await needsNoCluster())) ? tried : live(variant)
  }
}
