import { type JsonObject, listAt, textAt } from '../../base/json.ts'
import { Once } from '../../base/system/once.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { lastWriteOf } from '../../clients/cluster/last-write.ts'
import type { Resource, ResourceRef } from '../../manifest/resource.ts'
import { holding, uidOf } from './objects.ts'
import type { Problem } from './problems.ts'

const FIELDS = {
  Secret: { variable: 'secretKeyRef', variables: 'secretRef', volume: 'secret' },
  ConfigMap: { variable: 'configMapKeyRef', variables: 'configMapRef', volume: 'configMap' },
} as const

type Kind = keyof typeof FIELDS

/** The names of the Secrets or ConfigMaps in a pod's variables and volumes. */
export function namesReadBy(pod: JsonObject | undefined, kind: Kind): string[] {
  const { variable, variables, volume } = FIELDS[kind]
  const containers = [...listAt(pod, 'spec', 'initContainers'), ...listAt(pod, 'spec', 'containers')]
  const inVariables = containers.flatMap((container) => [
    ...listAt(container, 'env').map((one) => textAt(one, 'valueFrom', variable, 'name')),
    ...listAt(container, 'envFrom').map((one) => textAt(one, variables, 'name')),
  ])
  const inVolumes = listAt(pod, 'spec', 'volumes').flatMap((one) => [
    textAt(one, volume, kind === 'Secret' ? 'secretName' : 'name'),
    ...listAt(one, 'projected', 'sources').map((source) => textAt(source, volume, 'name')),
  ])
  return [...new Set([...inVariables, ...inVolumes])].filter(Boolean)
}

/**
 * Tells whether a ConfigMap or Secret that may cure a problem has changed since the attempt that failed. The cluster is
 * asked, so it does not matter whether helm, a hook, another release or a person wrote it. Those of the manifest count
 * for every pod in their namespace, since a program may read its settings through the API.
 */
export class Configuration {
  readonly #cluster: Cluster
  /** For each pod that was not ready before helm began: the objects that it depends on, with their versions then. */
  readonly #before = new Map<string, readonly (readonly [ResourceRef, string])[]>()

  constructor(cluster: Cluster) {
    this.#cluster = cluster
  }

  /**
   * Records the resource versions before helm starts. Comparing write times alone would miss a deleted object, and a
   * patch that only removes a key.
   */
  async remember(pods: readonly JsonObject[], manifest: readonly Resource[]): Promise<void> {
    const versions = new Once<Promise<string>>()
    const versionOf = (ref: ResourceRef): Promise<string> =>
      versions.get(JSON.stringify(ref), () => this.#versionOf(ref))
    for (const pod of pods.filter((one) => !holding(one, 'Ready'))) {
      const refs = settingsOf(pod, textAt(pod, 'metadata', 'namespace'), manifest)
      this.#before.set(uidOf(pod), await Promise.all(refs.map(async (ref) => [ref, await versionOf(ref)] as const)))
    }
  }

  async mayCure(
    { severity, pod, attempt }: Problem,
    namespace: string,
    manifest: readonly Resource[],
  ): Promise<boolean> {
    if (!attempt) return false
    const isPull = severity === 'image'
    const refs = isPull ? pullSecretsOf(pod, namespace) : settingsOf(pod, namespace, manifest)
    const before = (!isPull && this.#before.get(uidOf(pod))) || []
    const answers = await Promise.all([
      ...refs.map(async (ref) => lastWriteOf((await this.#read(ref)) ?? {}) > attempt.began),
      ...before.map(async ([ref, version]) => (await this.#versionOf(ref)) !== version),
    ])
    return answers.includes(true)
  }

  async #versionOf(ref: ResourceRef): Promise<string> {
    return textAt(await this.#read(ref), 'metadata', 'resourceVersion')
  }

  /** An object that cannot be read counts as absent. */
  #read(ref: ResourceRef): Promise<JsonObject | undefined> {
    return this.#cluster.get(ref, { metadataOnly: true }).catch(() => undefined)
  }
}

function settingsOf(pod: JsonObject | undefined, namespace: string, manifest: readonly Resource[]): ResourceRef[] {
  return (['ConfigMap', 'Secret'] as const).flatMap((kind) => {
    const own = manifest.filter((one) => one.apiVersion === 'v1' && one.kind === kind && one.namespace === namespace)
    const names = new Set([...namesReadBy(pod, kind), ...own.map(({ name }) => name)])
    return [...names].map((name) => ({ apiVersion: 'v1', kind, namespace, name }))
  })
}

function pullSecretsOf(pod: JsonObject | undefined, namespace: string): ResourceRef[] {
  const names = listAt(pod, 'spec', 'imagePullSecrets').map((one) => textAt(one, 'name'))
  return names.map((name) => ({ apiVersion: 'v1', kind: 'Secret', namespace, name }))
}
