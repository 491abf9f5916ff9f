import { type JsonObject, textAt } from '../../../base/json.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { type ClusterError, ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { leavesOf } from '../../../manifest/fields.ts'
import { groupOf, type ResourceRef } from '../../../manifest/resource.ts'

/** Why the API server refused an object. `unclear` is an answer that says nothing about helm's own request. */
export type Cause = 'immutable' | 'conflict' | 'policy' | 'schema' | 'permission' | 'unclear'

/** An object that is written or removed before or beside the refused one. */
export interface Neighbour extends ResourceRef {
  readonly body: JsonObject | undefined
}

/** The first match decides. A policy comes before the schema, since its denial also has the status `Invalid`. */
const CAUSES: readonly (readonly [Cause, statuses: readonly number[], words: RegExp])[] = [
  ['unclear', [400, 403], /does not support dry run|is being terminated|is terminating/],
  ['conflict', [409], /Apply failed with \d+ conflicts?/],
  ['policy', [400, 401, 403, 406, 409, 422], /denied (the )?request/],
  ['permission', [403], /\bcannot (create|patch|get|update) resource|attempting to grant RBAC/],
  ['policy', [403], /./],
  ['immutable', [422], /immutable|Forbidden: (pod )?updates|may not (be )?change|cannot change|less than previous/],
  ['schema', [400, 422], /./],
  ['schema', [500], /failed to create typed patch object/],
]

/** Objects of these kinds and groups decide what is admitted. */
const GOVERNING_KINDS = /^(Namespace|ResourceQuota|LimitRange|(Priority|Runtime|Storage|Ingress)Class)$/
const GOVERNING_GROUPS = /admissionregistration|kyverno|gatekeeper|polic(y|ies)\./

export function causeOf({ status, message }: ClusterError): Cause {
  return CAUSES.find(([, statuses, words]) => statuses.includes(status) && words.test(message))?.[0] ?? 'unclear'
}

/** A neighbour whose change may make the server accept the object after all. */
export async function neighbourThatMayHelp(
  refused: Neighbour,
  error: ClusterError,
  neighbours: readonly Neighbour[],
  cluster: Cluster,
): Promise<Neighbour | undefined> {
  const cause = causeOf(error)
  const parameters = cause === 'policy' ? await parameterKindOf(error, cluster) : ''
  const mayHelp = (other: Neighbour): boolean => {
    if (definesKindOf(other, refused)) return cause !== 'conflict'
    if (cause === 'permission') return groupOf(other.apiVersion) === 'rbac.authorization.k8s.io'
    // Two Services may swap a port or an address.
    if (cause === 'schema') return other.kind === refused.kind && error.message.includes('already allocated')
    if (cause !== 'policy') return false
    if (GOVERNING_KINDS.test(other.kind) || GOVERNING_GROUPS.test(other.apiVersion)) return true
    if (other.kind === parameters) return true
    // A built-in policy sees nothing but the object and its parameters, whereas a webhook may look at anything.
    return !error.message.includes('ValidatingAdmissionPolicy') && isConcerned(other, refused, error)
  }
  return neighbours.find((other) => other.body !== refused.body && mayHelp(other))
}

function definesKindOf({ kind, body }: Neighbour, refused: ResourceRef): boolean {
  const defined = `${textAt(body, 'spec', 'group')}/${textAt(body, 'spec', 'names', 'kind')}`
  return kind === 'CustomResourceDefinition' && defined === `${groupOf(refused.apiVersion)}/${refused.kind}`
}

/** The refusal names it or its kind, it competes for a quota, or the refused object refers to it. */
function isConcerned(other: Neighbour, refused: Neighbour, { message }: ClusterError): boolean {
  const words = new Set(message.toLowerCase().split(/[^\w.-]+/))
  if (other.kind === refused.kind) return words.has(other.name) || words.has('quota')
  if (words.has(other.kind.toLowerCase())) return true
  // A release's objects often share one name, which then says nothing.
  return (
    other.name !== refused.name && (words.has(other.name) || [...leavesOf(refused.body).values()].includes(other.name))
  )
}

/** The kind that a ValidatingAdmissionPolicy takes its parameters from. If it cannot be read, the usual one. */
async function parameterKindOf({ message }: ClusterError, cluster: Cluster): Promise<string> {
  const name = /ValidatingAdmissionPolicy '([^']+)'/.exec(message)?.[1]
  if (!name) return ''
  const ref = { apiVersion: 'admissionregistration.k8s.io/v1', kind: 'ValidatingAdmissionPolicy', namespace: '', name }
  const policy = await cluster.get(ref).catch(ignoreStatus(403))
  return policy ? textAt(policy, 'spec', 'paramKind', 'kind') : 'ConfigMap'
}
