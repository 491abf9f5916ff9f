import { setTimeout as sleep } from 'node:timers/promises'
import { canReadReleases, type DeployedRelease, readReleases } from '../../../clients/cluster/releases.ts'
import { type ClusterRelease, manifestWithHooks } from '../../release/deployed.ts'
import { readThroughHelm } from '../../release/deployed-by-helm.ts'

const POLL_MS = 250

/**
 * Finds the manifest of the revision that a helm upgrade makes. Our own render may name other objects, since a chart
 * can use the revision, the time or a random function. Helm stores its revision before it runs the first hook.
 */
export class StoredManifest {
  readonly #located: ClusterRelease
  readonly #use: (manifest: string) => Promise<void>
  #usedRevision: number | undefined

  constructor(located: ClusterRelease, use: (manifest: string) => Promise<void>) {
    this.#located = located
    this.#use = use
  }

  /** Never rejects: what cannot be read now is read again once helm has exited. */
  async whileHelmRuns(exited: AbortSignal): Promise<void> {
    while (canReadReleases(this.#located.cluster) && this.#usedRevision === undefined) {
      await sleep(POLL_MS, undefined, { signal: exited }).catch(() => {})
      if (exited.aborted) return
      await this.#useLatestIf(
        (latest) => this.#isNew(latest) && /^pending-(install|upgrade)$/.test(latest.status),
      ).catch(() => {})
    }
  }

  afterSuccess(): Promise<void> {
    return this.#useLatestIf(() => true)
  }

  /** The latest revision may also be the one before, or the rollback of an atomic helm. Neither explains the failure. */
  afterFailure(): Promise<void> {
    return this.#useLatestIf((latest) => this.#isNew(latest) && latest.status === 'failed')
  }

  #isNew({ revision }: DeployedRelease): boolean {
    return revision !== this.#located.latest?.revision
  }

  async #useLatestIf(isWanted: (latest: DeployedRelease) => boolean): Promise<void> {
    const { cluster, namespace, settings } = this.#located
    const [latest] = canReadReleases(cluster)
      ? await readReleases(cluster, [{ namespace, name: settings.name }])
      : [await readThroughHelm(this.#located)]
    if (!latest || latest.revision === this.#usedRevision || !isWanted(latest)) return
    await this.#use(manifestWithHooks(await latest.content()))
    this.#usedRevision = latest.revision
  }
}
