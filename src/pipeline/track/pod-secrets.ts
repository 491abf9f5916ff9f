import { type JsonObject, textAt } from '../../base/json.ts'
import { Once } from '../../base/system/once.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import type { Redactor } from '../../secrets/redact/redactor.ts'
import { registerObjectSecrets } from '../../secrets/secret-data.ts'
import { namesReadBy } from './configuration.ts'
import { uidOf } from './objects.ts'

/**
 * Tells the redactor what pods read from Secrets, since they may print it. A render does not show all of that: the
 * chart may generate a password anew, and an operator or another release may own the Secret.
 */
export class PodSecrets {
  readonly #cluster: Cluster
  readonly #redactor: Redactor
  readonly #pods = new Once<Promise<unknown>>()

  constructor(cluster: Cluster, redactor: Redactor) {
    this.#cluster = cluster
    this.#redactor = redactor
  }

  /** Call it once a container has started, when its Secrets exist. One that may not be read is passed over. */
  async protect(pod: JsonObject, container: string, signal: AbortSignal): Promise<void> {
    const namespace = textAt(pod, 'metadata', 'namespace')
    const read = async (name: string): Promise<void> => {
      const secret = await this.#cluster.get({ apiVersion: 'v1', kind: 'Secret', namespace, name }, { signal })
      registerObjectSecrets(secret, this.#redactor)
    }
    await this.#pods.get(`${uidOf(pod)}/${container}`, () => Promise.allSettled(namesReadBy(pod, 'Secret').map(read)))
  }
}
