import type { Cluster } from '../cluster/cluster.ts'
import { lastWriteOf } from '../cluster/last-write.ts'
import { type JsonObject, listAt, type Resource, textAt } from '../manifest/resource.ts'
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
 * Whether a ConfigMap or Secret that may cure the problem was written after the attempt that failed. The cluster is
 * asked, so it does not matter whether helm, a hook, another release or a person wrote it. `manifest` counts too,
 * since a program may read its settings through the API.
 */
export async function isConfiguredSince(
  { severity, pod, attempt }: Problem,
  manifest: readonly Resource[],
  { cluster, namespace }: { cluster: Cluster; namespace: string },
): Promise<boolean> {
  if (!attempt) return false
  const namesOf = (kind: Kind): string[] => {
    if (severity === 'image') {
      return kind === 'Secret' ? listAt(pod, 'spec', 'imagePullSecrets').map((one) => textAt(one, 'name')) : []
    }
    const own = manifest.filter((one) => one.apiVersion === 'v1' && one.kind === kind && one.namespace === namespace)
    return [...new Set([...namesReadBy(pod, kind), ...own.map(({ name }) => name)])]
  }
  const reads = (['ConfigMap', 'Secret'] as const).flatMap((kind) =>
    namesOf(kind).map((name) =>
      cluster.get({ apiVersion: 'v1', kind, namespace, name }, { metadataOnly: true }).catch(() => undefined),
    ),
  )
  return (await Promise.all(reads)).some((object) => object && lastWriteOf(object) > attempt.began)
}
