import type { Cluster } from '../cluster/cluster.ts'
import { dig, type JsonObject, listAt, textAt } from '../manifest/resource.ts'
import type { Redactor } from '../secrets/redactor.ts'
import { protectObject } from '../secrets/secret-data.ts'
import { Once } from '../system/once.ts'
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
      protectObject(secret, this.#redactor)
    }
    await this.#pods.get(`${uidOf(pod)}/${container}`, () => Promise.allSettled(secretsReadBy(pod).map(read)))
  }
}

function secretsReadBy(pod: JsonObject): string[] {
  const spec = dig(pod, 'spec')
  const containers = [...listAt(spec, 'initContainers'), ...listAt(spec, 'containers')]
  const inVariables = containers.flatMap((container) => [
    ...listAt(container, 'env').map((one) => textAt(one, 'valueFrom', 'secretKeyRef', 'name')),
    ...listAt(container, 'envFrom').map((one) => textAt(one, 'secretRef', 'name')),
  ])
  const inVolumes = listAt(spec, 'volumes').flatMap((volume) => [
    textAt(volume, 'secret', 'secretName'),
    ...listAt(volume, 'projected', 'sources').map((one) => textAt(one, 'secret', 'name')),
  ])
  return [...new Set([...inVariables, ...inVolumes])].filter(Boolean)
}
