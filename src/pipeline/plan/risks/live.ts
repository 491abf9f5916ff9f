import { mapInParallel } from '../../../base/system/parallel.ts'
import { hasStatus } from '../../../clients/cluster/cluster-error.ts'
import { takesOwnership } from '../../../clients/helm/settings.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { hasKeepPolicy, holderName, otherHolders, ownerOf, readLive, wasNeverTaken } from '../holders.ts'
import type { ObjectChange, ReleasePlan } from '../plan.ts'
import type { DeployStep } from '../step.ts'
import { realRefOf } from '../unmasked.ts'
import type { Custody, Removal } from './custody.ts'
import { type Risk, riskOf, say } from './risk.ts'

const QUESTIONS_AT_ONCE = 8

/** Adds what only the cluster knows. It asks about changed objects alone, and an edit to a common kind costs nothing. */
export async function withLiveRisks(release: ReleasePlan, located: ClusterRelease): Promise<ReleasePlan> {
  const found = await mapInParallel(
    release.changes,
    QUESTIONS_AT_ONCE,
    async (change) => (await apiRisk(change, located)) ?? (await ownerRisk(change, located)) ?? [],
  )
  return { ...release, risks: [...(release.risks ?? []), ...found.flat()] }
}

/** Asks the cluster about each object that the plan removes, as the deploy will before it lets helm delete one. */
export async function custodyOf({ located, plan, nextRevision }: DeployStep): Promise<Custody> {
  const installed = installedRevision(located)
  const base = (nextRevision && installed?.lastDeployed) ?? installed
  const holdersOf = otherHolders(located)
  const removed = plan.changes.filter(({ change, hook, kept }) => change === 'remove' && !hook && !kept)
  const removals = await mapInParallel(
    removed.map(realRefOf),
    QUESTIONS_AT_ONCE,
    async (change): Promise<Removal[]> => {
      const live = await readLive(change, located)
      if (!live || !base) return []
      const isKept = plan.action !== 'uninstall' && hasKeepPolicy(live.body)
      return [
        { change, live: live.ref, isKept, wasNeverTaken: wasNeverTaken(live, base), holders: await holdersOf(live) },
      ]
    },
  )
  const manifest = nextRevision && takesOwnership(located.settings) ? await nextRevision.manifest() : ''
  const takes = parseManifest(manifest).filter(({ hooks }) => hooks.length === 0)
  const { cluster, namespace } = located
  return { server: cluster.server, namespace, release: holderName(located), removals: removals.flat(), takes }
}

/** The edited Jobs that the cluster no longer has. Helm creates those anew. */
export async function goneJobs({ changes }: ReleasePlan, { cluster }: ClusterRelease): Promise<ObjectChange[]> {
  const jobs = changes.filter(({ kind, change, hook }) => kind === 'Job' && change === 'modify' && !hook)
  const gone = await mapInParallel(jobs, QUESTIONS_AT_ONCE, async (job) => {
    try {
      return (await cluster.get(realRefOf(job))) ? [] : [job]
    } catch (error) {
      if (!hasStatus(error, 403)) throw error
      return []
    }
  })
  return gone.flat()
}

async function apiRisk(change: ObjectChange, { cluster, release }: ClusterRelease): Promise<Risk | undefined> {
  if (!change.after || (await cluster.resourceType(change.apiVersion, change.kind))) return undefined
  const isBuiltIn = !/\..*\//.test(change.apiVersion) || /^[a-z.]+\.k8s\.io\/v1(alpha|beta)/.test(change.apiVersion)
  // An operator or a hook can add a CRD that no manifest shows.
  const mayArrive = !isBuiltIn && (release.needs.length > 0 || Boolean(release.spec.hooks?.length))
  const problem = say`uses the API ${change.apiVersion}, which the cluster does not serve`
  return mayArrive
    ? riskOf(change, 'api-not-served', 'medium', say`${problem}: the deploy fails unless a need or a hook adds it`)
    : riskOf(change, 'api-not-served', 'high', say`${problem}: the deploy will fail`)
}

async function ownerRisk(change: ObjectChange, located: ClusterRelease): Promise<Risk | undefined> {
  if (change.takenFrom) {
    const predicate = say`is taken over from release ${change.takenFrom}, which owns it now: that release may still change it`
    return riskOf(change, 'ownership', 'medium', predicate)
  }
  if (change.change !== 'add' || change.hook || takesOwnership(located.settings)) return undefined
  const live = await readLive(realRefOf(change), located)
  const owner = live && ownerOf(live)
  if (owner === undefined || owner === holderName(located)) return undefined
  const problem = owner ? say`is owned by release ${owner}` : say`exists already, and no release owns it`
  return riskOf(change, 'ownership', 'high', say`${problem}: Helm will refuse it without takeOwnership`)
}
