import { dig, type JsonObject, objectAt, textAt } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { groupOf, type Resource, type ResourceRef } from '../../../manifest/resource.ts'
import { isOwnedBy, nameOf } from '../../track/objects.ts'

const WORKLOADS = ['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet']

/**
 * What Helm 3 does for `--recreate-pods`. Call it before helm, and the function that it gives after: that restarts each
 * workload whose pods helm has not replaced anyway.
 */
export async function prepareRestart(
  cluster: Cluster,
  resources: readonly Resource[],
  namespace: string,
): Promise<() => Promise<void>> {
  const refs = resources
    .filter(
      ({ apiVersion, kind, hooks }) => groupOf(apiVersion) === 'apps' && WORKLOADS.includes(kind) && hooks.length === 0,
    )
    .map((resource) => ({ ...resource, namespace: resource.namespace || namespace }))
  const before = await mapInParallel(refs, 0, async (ref) => ({ ref, old: await cluster.get(ref) }))
  return async () => {
    await mapInParallel(before, 0, async ({ ref, old }) => {
      const live = old && (await cluster.get(ref))
      if (!live) return
      if (!rollsByItself(live)) return deletePods(cluster, ref, live)
      if (templateOf(live) === templateOf(old)) await rollOver(cluster, ref)
    })
  }
}

function templateOf(workload: JsonObject | undefined): string {
  return JSON.stringify(dig(workload, 'spec', 'template'))
}

function rollsByItself(workload: JsonObject): boolean {
  return workload.kind !== 'ReplicaSet' && textAt(workload, 'spec', 'updateStrategy', 'type') !== 'OnDelete'
}

/** As `kubectl rollout restart` does, so the workload's own strategy keeps it available. */
async function rollOver(cluster: Cluster, ref: ResourceRef): Promise<void> {
  const annotations = { 'kubectl.kubernetes.io/restartedAt': new Date().toISOString() }
  await cluster.patch(ref, { spec: { template: { metadata: { annotations } } } })
}

async function deletePods(cluster: Cluster, { namespace }: ResourceRef, owner: JsonObject): Promise<void> {
  const labelSelector = Object.entries(objectAt(owner, 'spec', 'selector', 'matchLabels'))
    .map((pair) => pair.join('='))
    .join(',')
  const kind = { apiVersion: 'v1', kind: 'Pod', namespace }
  const pods = await cluster.list({ ...kind, labelSelector }, { metadataOnly: true })
  for (const pod of pods.filter((one) => isOwnedBy(one, owner))) await cluster.delete({ ...kind, name: nameOf(pod) })
}
