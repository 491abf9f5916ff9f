import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../../base/errors/user-error.ts'
import type { Once } from '../../base/system/once.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import type { Runtime } from '../../base/system/runtime.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../clients/cluster/cluster-error.ts'
import { Clusters } from '../../clients/cluster/clusters.ts'
import { canReadReleases, type DeployedRelease, readReleases } from '../../clients/cluster/releases.ts'
import { parseManifest, splitManifest } from '../../manifest/parse.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { registerObjectSecrets } from '../../secrets/secret-data.ts'
import { manifestWithHooks } from '../release/deployed.ts'
import { readThroughHelm } from '../release/deployed-by-helm.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import { addressRelease, type HelmRelease } from '../release/prepare.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'
import { registerDeployedSecrets } from './deployed-secrets.ts'

interface Reading {
  readonly flags: ReleaseFlags
  /** The revisions that have been read already. */
  readonly known: Once<Promise<void>>
  /** The kubeconfig may still lead where it did before the run, to a cluster that nobody meant. */
  readonly isUnchosen: boolean
}

const MAX_REQUESTS_AT_ONCE = 8
/** Closing hooks run after an interruption too, and their output must not hold up the exit for long. */
const TIMEOUT_AFTER_INTERRUPT_MS = 5000
/** Only the first answer is hurried. A cluster that gives one is read whole, since the hook could read it too. */
const UNCHOSEN_TIMEOUT_MS = 3000

/**
 * Tells the redactor the secrets that these releases have in the cluster now. It needs no keys and never fails: a hook
 * may come before the login, and its output is what explains a failed one.
 */
export async function registerReleaseSecrets(
  targets: readonly (SelectedRelease & { readonly cluster?: Cluster | undefined })[],
  { flags, known, isUnchosen }: Reading,
  { redactor, ...services }: Services,
): Promise<void> {
  const isInterrupted = services.runtime.signal.aborted
  const signal = isInterrupted ? AbortSignal.timeout(TIMEOUT_AFTER_INTERRUPT_MS) : services.runtime.signal
  const ending = new AbortController()
  const own = ownConnections({ ...services.runtime, signal: AbortSignal.any([signal, ending.signal]) })
  const excuse = (error: unknown): undefined =>
    void services.runtime.log.debug(`cannot read the secrets of a release: ${messageOf(error)}`)
  const groups = new Map<Cluster, Map<string, HelmRelease[]>>()
  try {
    for (const target of targets) {
      const release = await addressRelease(target, flags, { ...services, redactor }).catch(excuse)
      const cluster = release && ((!isInterrupted && target.cluster) || (await own.connect(release).catch(excuse)))
      if (!release || !cluster) continue
      const { namespace } = release.settings
      const here = groups.get(cluster) ?? new Map<string, HelmRelease[]>()
      groups.set(cluster, here.set(namespace, [...(here.get(namespace) ?? []), release]))
    }
    await mapInParallel(isUnchosen ? [...groups.keys()] : [], 0, async (cluster) => {
      if (!(await answersSoon(cluster, ending.signal).catch(excuse))) groups.delete(cluster)
    })
    // Each namespace is read by itself, so that a forbidden one does not hide the others.
    const lists = [...groups].flatMap(([cluster, here]) => [...here.values()].map((all) => ({ cluster, all })))
    await mapInParallel(lists, MAX_REQUESTS_AT_ONCE, async ({ cluster, all }) => {
      const latest = (await latestOf(all, cluster).catch(excuse)) ?? []
      const revisions = latest.flatMap((one) => [one ?? [], one?.lastDeployed ?? []].flat())
      await mapInParallel(revisions, MAX_REQUESTS_AT_ONCE, (one) => {
        const key = [cluster.server, one.namespace, one.name, one.revision, one.status, one.modified.getTime()]
        return known.get(key.join(' '), () => registerRevisionSecrets(one, cluster, redactor).catch(excuse))
      })
    })
  } finally {
    // This also ends a credential plugin that is still waiting for a login.
    ending.abort()
    own.close()
  }
}

async function answersSoon(cluster: Cluster, signal: AbortSignal): Promise<boolean> {
  const answer = await Promise.race([cluster.version(), sleep(UNCHOSEN_TIMEOUT_MS, undefined, { signal })])
  return answer !== undefined
}

/** For releases that the run has not located yet. The run's own connections must wait for the hooks that log in. */
function ownConnections(runtime: Runtime): { connect(release: HelmRelease): Promise<Cluster>; close(): void } {
  const pools = new Map<string, Clusters>()
  return {
    connect({ settings: { connection, kubeContext } }) {
      const key = JSON.stringify(connection)
      const pool = pools.get(key) ?? new Clusters({ ...runtime, env: { ...runtime.env, ...connection } })
      pools.set(key, pool)
      return pool.connect(kubeContext)
    },
    close() {
      for (const pool of pools.values()) pool.close()
    },
  }
}

function latestOf(releases: readonly HelmRelease[], cluster: Cluster): Promise<(DeployedRelease | undefined)[]> {
  const names = releases.map(({ settings }) => settings)
  return canReadReleases(cluster) ? readReleases(cluster, names) : mapInParallel(releases, 0, readThroughHelm)
}

/** A live Secret may differ from the stored one: an install hook made it once, or a Job or an operator filled it. */
async function registerRevisionSecrets(revision: DeployedRelease, cluster: Cluster, redactor: Redactor): Promise<void> {
  await registerDeployedSecrets(revision, new Map(), redactor)
  const documents = splitManifest(manifestWithHooks(await revision.content()))
  const objects = documents.filter((text) => text.includes('Secret')).flatMap((text) => parseManifest(text))
  for (const secret of objects.filter(({ kind }) => kind === 'Secret')) {
    const ref = { ...secret, namespace: secret.namespace || revision.namespace }
    registerObjectSecrets(await cluster.get(ref).catch(ignoreStatus(403)), redactor)
  }
}
