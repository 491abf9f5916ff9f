import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Project, Release } from '../../helmfile/project.ts'
import type { Services } from '../../release/services.ts'
import { releaseTitle } from '../plan.ts'
import type { Base } from '../revision/base.ts'
import type { DeclaredSide } from '../revision/sides.ts'

const CHARTS_AT_ONCE = 8

/**
 * The `apiVersion/Kind` of the CRDs in the charts of a context's releases, selected or not. A chart counts if it is in
 * the checkout or the store, or if the review fetches it anyway.
 */
export async function apisOfProject(
  project: Project,
  kubeContext: string,
  { heads, base }: { readonly heads: ReadonlyMap<Release, DeclaredSide>; readonly base: Base },
  services: Services,
): Promise<string[]> {
  const charts = await services.charts()
  const running = project.states.flatMap((state) =>
    state.releases.flatMap((release) =>
      release.enabled && release.installed && release.kubeContext === kubeContext ? { project, state, release } : [],
    ),
  )
  const lists = await mapInParallel(running, CHARTS_AT_ONCE, async (target) => {
    const head = heads.get(target.release)
    const isUnfetched =
      !head || (head.pinned && head.pinned === base.releases.get(releaseTitle(target.release))?.pinned)
    const chart = isUnfetched ? undefined : (await head.evaluate()).prepared?.chart
    const helm = await services.helm(target.state)
    return (await charts.apisBroughtBy({ ...target, helm, host: services.host }, chart).catch(ignoreUserError)) ?? []
  })
  return [...new Set(lists.flat())].sort()
}
