import type { ResourceRef } from '../../../manifest/resource.ts'
import { refersTo } from '../holders.ts'
import type { ObjectChange, ReleasePlan } from '../plan.ts'
import { isRemoved } from '../plan.ts'
import { realRefOf } from '../unmasked.ts'
import type { RiskKind } from './risk.ts'

/** An object that a release drops, and what the cluster says of it. */
export interface Removal {
  /** With no mask on its name. */
  readonly change: ResourceRef
  /** Its namespace is empty if its kind has none. */
  readonly live: ResourceRef
  /** By a resource policy that only the live object has. */
  readonly isKept: boolean
  readonly wasNeverTaken: boolean
  /** The other releases that hold it, each as `namespace/name`. */
  readonly holders: readonly string[]
}

/** The objects that one release of a run lets go of, and those that it takes over if they exist. */
export interface Custody {
  readonly server: string
  readonly namespace: string
  /** `namespace/name`. */
  readonly release: string
  readonly removals: readonly Removal[]
  readonly takes: readonly ResourceRef[]
}

/**
 * Marks the removed objects that will stay in the cluster, by the rule of `deploy/handovers/spare.ts`. They lose no
 * data, and it is no risk to take over what its owner drops in the same run.
 */
export function withCustody(plan: ReleasePlan, own: Custody, all: readonly Custody[]): ReleasePlan {
  if (own.removals.length === 0 && own.takes.length === 0) return plan
  const others = all.filter((other) => other !== own && other.server === own.server)
  const drops = (holder: string | undefined, object: ResourceRef): boolean =>
    others.some(
      ({ release, removals }) =>
        release === holder && removals.some(({ live }) => refersTo(object, own.namespace, live)),
    )
  const survival = ({ live, isKept, wasNeverTaken, holders }: Removal): Partial<ObjectChange> | undefined => {
    if (isKept) return { kept: true }
    const taker = others.find(({ takes, namespace }) => takes.some((entry) => refersTo(entry, namespace, live)))
    // Where every holder drops it in this run, the last of them deletes it.
    const keptFor = taker?.release ?? holders.find((holder) => !drops(holder, live)) ?? (wasNeverTaken ? '' : undefined)
    return keptFor === undefined ? undefined : { kept: true, keptFor }
  }
  const changes = plan.changes.map((change) => {
    const removal =
      change.change === 'remove' && !change.hook && own.removals.find((one) => isSame(one.change, realRefOf(change)))
    return removal ? { ...change, ...survival(removal) } : change
  })
  // A risk has only the masked name, which several objects may share.
  const isSettled = (kind: RiskKind, change: ObjectChange): boolean =>
    kind === 'data-loss' || kind === 'leftover'
      ? change.kept === true && !changes.some((twin) => isRemoved(twin) && isSame(twin, change))
      : kind === 'ownership' && drops(change.takenFrom, realRefOf(change))
  const risks = plan.risks?.filter(
    ({ kind, object }) => !changes.some((change) => object && isSame(change, object) && isSettled(kind, change)),
  )
  return { ...plan, changes, risks }
}

export function isSame(one: ResourceRef, other: ResourceRef): boolean {
  return one.kind === other.kind && one.name === other.name && one.namespace === other.namespace
}
