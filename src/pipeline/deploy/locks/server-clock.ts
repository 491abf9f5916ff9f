import { textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { LEASE } from './lease.ts'

/**
 * Tells the time at API servers. A Lease's age is measured by it, so that a machine with a wrong clock cannot take a
 * lock that is still held.
 */
export class ServerClock {
  /** From `performance.now()`, which no one can set. */
  readonly #offsets = new Map<Cluster, number>()

  /** Up to a second behind. For a user who may create no Lease in the namespace, it is this machine's time. */
  async now(cluster: Cluster, namespace: string): Promise<number> {
    const offset = this.#offsets.get(cluster) ?? (await this.#measure(cluster, namespace))
    this.#offsets.set(cluster, offset)
    return performance.now() + offset
  }

  async #measure(cluster: Cluster, namespace: string): Promise<number> {
    const probe = { ...LEASE, metadata: { namespace, generateName: 'hf-clock-' } }
    const answer = await cluster.create(probe, { dryRun: true }).catch(ignoreStatus(400, 403, 404, 422))
    return (Date.parse(textAt(answer, 'metadata', 'creationTimestamp')) || Date.now()) - performance.now()
  }
}
