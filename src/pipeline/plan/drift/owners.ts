import { dig, isObject, type Json, type JsonObject, listAt, textAt } from '../../../base/json.ts'

/** Who set a field, by the object's `managedFields`: each manager's record from that field down. */
export type Owners = readonly { readonly manager: string; readonly fields: JsonObject }[]

/** The tools that people edit with. Dashboards in a browser go by `Mozilla`, and Lens by `node-fetch`. */
const HAND_TOOLS = /^(kubectl|oc$|k9s|kubie|lens|node-fetch|headlamp|dashboard|mozilla|curl)/i
const HELM = /^helm[\d.-]*(\.exe)?$/

export function ownersOf(live: JsonObject): Owners {
  return listAt(live, 'metadata', 'managedFields').flatMap((entry) => {
    const fields = dig(entry, 'fieldsV1')
    return isObject(fields) ? { manager: textAt(entry, 'manager'), fields } : []
  })
}

export function ownersOfKey(owners: Owners, key: string): Owners {
  return descend(owners, (fields) => dig(fields, `f:${key}`))
}

export function ownersOfItem(owners: Owners, item: Json): Owners {
  const names = (step: string): boolean => {
    if (!step.startsWith('k:')) return step === `v:${JSON.stringify(item)}`
    return Object.entries(JSON.parse(step.slice(2))).every(([key, value]) => dig(item, key) === value)
  }
  return descend(owners, (fields) => Object.entries(fields).find(([step]) => names(step))?.[1])
}

export function isSetByHand(owners: Owners): boolean {
  return owners.some(({ manager }) => HAND_TOOLS.test(manager))
}

/** Any edit takes a field from Helm. So where Helm still has it, the server or a webhook respelled what Helm sent. */
export function isHelmsAlone(owners: Owners): boolean {
  return owners.length > 0 && owners.every(({ manager }) => isHelm(manager))
}

export function isHelm(manager: string): boolean {
  return HELM.test(manager)
}

/** A record without children covers the whole value. */
function descend(owners: Owners, child: (fields: JsonObject) => Json | undefined): Owners {
  return owners.flatMap(({ manager, fields }) => {
    const below = Object.keys(fields).length === 0 ? fields : child(fields)
    return isObject(below) ? { manager, fields: below } : []
  })
}
