import { mapInParallel } from '../../base/system/parallel.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { ReleaseContent } from '../../clients/cluster/release-content.ts'
import { canReadReleases, type DeployedRelease, readReleases } from '../../clients/cluster/releases.ts'
import { readThroughHelm } from './deployed-by-helm.ts'
import type { ReleaseFlags } from './flags.ts'
import { addressRelease, clusterOf, type HelmRelease, type PreparedRelease } from './prepare.ts'
import type { SelectedRelease } from './selected-release.ts'
import type { Services } from './services.ts'

/** A release, and what its cluster has under that name. */
export interface ClusterRelease extends HelmRelease {
  readonly cluster: Cluster
  /** The namespace that it is deployed to, with the context's default filled in. */
  readonly namespace: string
  /** The latest revision, whatever its status. */
  readonly latest: DeployedRelease | undefined
  /** Set when it is planned once more, so that its values are not evaluated again. */
  readonly prepared?: PreparedRelease | undefined
}

/** Reads the releases of each cluster in bulk. */
export async function locateReleases(
  targets: readonly SelectedRelease[],
  flags: ReleaseFlags,
  services: Services,
): Promise<ClusterRelease[]> {
  const places = await mapInParallel(targets, 0, async (target) => {
    const helmRelease = await addressRelease(target, flags, services)
    const cluster = await clusterOf(helmRelease, services)
    return { ...helmRelease, cluster, namespace: helmRelease.settings.namespace || cluster.defaultNamespace }
  })
  services.selectedSecrets?.noteLocated(places)
  const latest = new Map<HelmRelease, DeployedRelease | undefined>()
  await mapInParallel([...new Set(places.map(({ cluster }) => cluster))], 0, async (cluster) => {
    const here = places.filter((place) => place.cluster === cluster)
    const found = canReadReleases(cluster)
      ? await readReleases(
          cluster,
          here.map(({ namespace, settings }) => ({ namespace, name: settings.name })),
        )
      : await mapInParallel(here, 0, readThroughHelm)
    for (const [index, place] of here.entries()) latest.set(place, found[index])
  })
  return places.map((place) => ({ ...place, latest: latest.get(place) }))
}

/** The latest revision, unless it is only the history that `helm uninstall --keep-history` leaves. */
export function installedRevision({ latest }: ClusterRelease): DeployedRelease | undefined {
  return latest?.status === 'uninstalled' ? undefined : latest
}

/** A revision's manifest and hooks in one text, as `helm template` prints them. */
export function manifestWithHooks({ manifest, hooks }: ReleaseContent): string {
  return [manifest, ...hooks.map((hook) => `# Source: ${hook.path}\n${hook.manifest}`)].join('\n---\n')
}
