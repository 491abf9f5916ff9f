import { type Json, textAt } from '../../../base/json.ts'

/** In the order to try: one volume may be mounted twice, and a port need not have a name. */
const IDENTIFYING_KEYS = ['mountPath', 'name', 'containerPort', 'port', 'ip']

/** What tells the items of a list apart, if all of them have it. */
export function identityIn(items: readonly Json[]): ((item: Json) => string) | undefined {
  const key = IDENTIFYING_KEYS.find((nextRevision) => {
    const identities = new Set(items.map((item) => textAt(item, nextRevision)))
    return items.length > 0 && identities.size === items.length && !identities.has('')
  })
  return key === undefined ? undefined : (item) => textAt(item, key)
}
