import { type JsonObject, textAt } from '../../base/json.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../clients/cluster/cluster-error.ts'

/**
 * Whether a claim is bound only when a pod uses it. Waiting for such a claim adds nothing where a tracked pod does, and
 * never ends where only a CronJob will.
 */
export async function bindsOnFirstUse(cluster: Cluster, claim: JsonObject | undefined): Promise<boolean> {
  const name = textAt(claim, 'spec', 'storageClassName')
  if (!name || textAt(claim, 'status', 'phase') !== 'Pending') return false
  const ref = { apiVersion: 'storage.k8s.io/v1', kind: 'StorageClass', namespace: '', name }
  return textAt(await cluster.get(ref).catch(ignoreStatus(403)), 'volumeBindingMode') === 'WaitForFirstConsumer'
}
