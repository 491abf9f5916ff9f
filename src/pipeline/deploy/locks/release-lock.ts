import { type JsonObject, textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import type { ResourceRef } from '../../../manifest/resource.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { type Attempt, LEASE, Lease, type LeaseTerms, LOCK_LABEL } from './lease.ts'

export type Lockable = Pick<ClusterRelease, 'cluster' | 'namespace' | 'latest'> & {
  readonly settings: { readonly name: string }
}

type LeaseName = Pick<ResourceRef, 'namespace' | 'name'>

/** With more namespaces than this, one list over the whole cluster is tried first. */
const FEW_NAMESPACES = 8

/**
 * The lock of one release: a Lease in its namespace. While that namespace is missing, a Lease in `default` is used,
 * because making the namespace here would get in the way of the chart or the hook that is meant to make it.
 */
export class ReleaseLock {
  readonly title: string
  readonly leases: readonly [own: Lease, fallback: Lease]
  /**
   * Leave the Lease behind, without a holder. The release may be unfinished, and this tells the next run that nobody is
   * at work on it.
   */
  keepLease = false
  readonly #mayHaveFallback: boolean

  constructor(release: Lockable, terms: LeaseTerms) {
    const { cluster, namespace, settings } = release
    const { own, fallback } = placesOf(release)
    this.title = `${namespace}/${settings.name}`
    this.leases = [new Lease(cluster, own, terms), new Lease(cluster, fallback, terms)]
    this.#mayHaveFallback = mayHaveFallback(release)
  }

  get abandonedAt(): number | undefined {
    const times = this.leases.flatMap(({ abandonedAt }) => abandonedAt ?? [])
    return times.length > 0 ? Math.max(...times) : undefined
  }

  /** Each run writes one of the two Leases and then looks at the other, so two cannot both succeed. */
  async take(): Promise<Attempt> {
    const [own, fallback] = this.leases
    let first = await own.take()
    let second: Attempt | undefined
    if (first.kind === 'no namespace') {
      first = await fallback.take()
      if (first.kind === 'taken') second = await own.take()
    } else if (first.kind === 'taken' && this.#mayHaveFallback) {
      second = await fallback.takeOver()
    }
    this.keepLease = this.abandonedAt !== undefined
    if (second?.kind !== 'held') return first
    await this.giveBack()
    return second
  }

  async giveBack(): Promise<void> {
    await Promise.all(this.leases.map((lease) => lease.giveBack({ leaveTrace: this.keepLease })))
  }
}

/** The releases that have a Lease, lapsed or not. It makes one request for each namespace. */
export async function withLeases<T extends Lockable>(releases: readonly T[]): Promise<T[]> {
  const clusters = [...new Set(releases.map(({ cluster }) => cluster))]
  const found = clusters.map(async (cluster) => {
    const here = releases.filter((release) => release.cluster === cluster)
    const leases = await leasesIn(cluster, [...new Set(here.flatMap(possiblePlaces).map(({ namespace }) => namespace))])
    return here.filter((one) => possiblePlaces(one).some(({ namespace, name }) => leases.has(`${namespace}/${name}`)))
  })
  return (await Promise.all(found)).flat()
}

async function leasesIn(cluster: Cluster, namespaces: readonly string[]): Promise<Set<string>> {
  const list = (namespace?: string): Promise<JsonObject[] | undefined> =>
    cluster
      .list({ ...LEASE, namespace, labelSelector: LOCK_LABEL }, { metadataOnly: true })
      .catch(ignoreStatus(403, 404))
  const everywhere = namespaces.length > FEW_NAMESPACES ? await list() : undefined
  const leases = everywhere ?? (await Promise.all(namespaces.map(list))).flat()
  return new Set(
    leases.map((lease) => `${textAt(lease, 'metadata', 'namespace')}/${textAt(lease, 'metadata', 'name')}`),
  )
}

/** A run that began without the namespace can have made the first revision only. */
function mayHaveFallback({ latest }: Lockable): boolean {
  return (latest?.revision ?? 0) <= 1
}

function possiblePlaces(release: Lockable): LeaseName[] {
  const { own, fallback } = placesOf(release)
  return mayHaveFallback(release) ? [own, fallback] : [own]
}

function placesOf({ namespace, settings }: Lockable): Record<'own' | 'fallback', LeaseName> {
  return {
    own: { namespace, name: `hf.${settings.name}` },
    fallback: { namespace: 'default', name: `hf-new.${namespace}.${settings.name}` },
  }
}
