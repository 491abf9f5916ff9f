import { isObject, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { ClusterError, hasStatus } from '../../../clients/cluster/cluster-error.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { withEncodedData } from '../drift/observe.ts'
import { mergePatch, threeWayMerge } from './three-way.ts'

/** How helm will write a release's objects. */
export interface Writer {
  readonly cluster: Cluster
  readonly name: string
  readonly namespace: string
  readonly serverSide: boolean
  readonly forceConflicts: boolean
}

export interface Objection {
  readonly error: ClusterError
  /** Helm's own request may be answered otherwise than ours. */
  readonly isInexact?: boolean
}

/** Sends one object as helm will, but as a dry run. `last` is the object in the deployed manifest. */
export async function dryRun(
  next: Resource,
  last: Resource | undefined,
  writer: Writer,
): Promise<Objection | undefined> {
  const send = writer.serverSide ? applyOnServer : patchOnClient
  return send(next, last, writer).catch((error) => {
    if (!(error instanceof ClusterError)) throw error
    return { error }
  })
}

async function applyOnServer(next: Resource, _last: Resource | undefined, writer: Writer): Promise<undefined> {
  const body = withHelmMarks(next.body, writer)
  const options = { namespace: writer.namespace, dryRun: true, fieldManager: 'helm' }
  await writer.cluster.apply(body, { ...options, force: writer.forceConflicts }).catch((error) => {
    if (!conflictsWithHelmAlone(error)) throw error
    return writer.cluster.apply(body, { ...options, force: true })
  })
}

/** Helm takes over the fields of its own client-side writes before it first applies on the server. */
function conflictsWithHelmAlone(error: unknown): boolean {
  const causes = hasStatus(error, 409) ? listAt(error.details, 'causes') : []
  return causes.length > 0 && causes.every((cause) => textAt(cause, 'message').startsWith('conflict with "helm"'))
}

async function patchOnClient(
  next: Resource,
  last: Resource | undefined,
  writer: Writer,
): Promise<Objection | undefined> {
  const { cluster, namespace } = writer
  const ref = { ...next, namespace: next.namespace || namespace }
  const options = { namespace, dryRun: true, fieldManager: 'helm' }
  const body = withEncodedData(withHelmMarks(next.body, writer))
  const live = await cluster.get(ref)
  if (!live) return cluster.create(body, options).then(() => undefined)

  const merged = threeWayMerge(last && withEncodedData(last.body), body, live) as JsonObject
  try {
    await cluster.patch(ref, mergePatch(live, merged), options)
    return undefined
  } catch (error) {
    if (!hasStatus(error, 400, 422)) throw error
    // Helm knows each built-in field's way of merging, and we do not. What we kept of the live object may be at fault.
    const alone = mergePatch(live, { ...body, metadata: merged.metadata, status: live.status })
    const second = await cluster.patch(ref, alone, options).catch((again: unknown) => again)
    return { error, isInexact: !(second instanceof ClusterError) }
  }
}

function withHelmMarks(body: JsonObject, { name, namespace }: Writer): JsonObject {
  const metadata = isObject(body.metadata) ? body.metadata : {}
  const own = (key: string): JsonObject => (isObject(metadata[key]) ? metadata[key] : {})
  const labels = { ...own('labels'), 'app.kubernetes.io/managed-by': 'Helm' }
  const owner = { 'meta.helm.sh/release-name': name, 'meta.helm.sh/release-namespace': namespace }
  return { ...body, metadata: { ...metadata, labels, annotations: { ...own('annotations'), ...owner } } }
}
