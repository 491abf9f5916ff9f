// A plan holds no secret, so a change shows its object's name masked. Asking the cluster about the object takes the real
// name. That is kept here, beside the plan, under the body that the change shows: copies of a change share its body.

import type { JsonObject } from '../../base/json.ts'
import type { ResourceRef } from '../../manifest/resource.ts'
import type { ObjectChange } from './plan.ts'

const realRefs = new WeakMap<JsonObject, ResourceRef>()

export function withRealRef(change: ObjectChange, { namespace, name }: ResourceRef): ObjectChange {
  const { apiVersion, kind, before, after } = change
  const body = after ?? before
  const real = { apiVersion, kind, namespace: namespace || change.namespace, name }
  // Only a masked body is this change's own copy.
  if (body && (real.name !== change.name || real.namespace !== change.namespace)) realRefs.set(body, real)
  return change
}

/** The object as the cluster knows it. Never show it. */
export function realRefOf({ apiVersion, kind, namespace, name, before, after }: ObjectChange): ResourceRef {
  const body = after ?? before
  return (body && realRefs.get(body)) ?? { apiVersion, kind, namespace, name }
}
