import { apisOf } from '../../../manifest/crds.ts'
import type { ResourceRef } from '../../../manifest/resource.ts'
import type { ReleasePlan } from '../plan.ts'
import { isRemoved } from '../plan.ts'
import { type Custody, isSame, withCustody } from './custody.ts'
import { withPlainRisks } from './plain.ts'
import type { Risk } from './risk.ts'

export interface Planned {
  readonly plan: ReleasePlan
  /** The APIs that its `crds/` adds, on a first install. */
  readonly brings?: () => readonly string[]
  readonly custody?: Custody
}

/** Drops the risks that the run itself takes away: it brings the missing CRD, or first removes the object in the way. */
export function settleRisks(planned: readonly Planned[]): ReleasePlan[] {
  const all = planned.flatMap(({ custody }) => custody ?? [])
  const steps = planned.map((step) =>
    step.custody ? { ...step, plan: withCustody(step.plan, step.custody, all) } : step,
  )
  return steps.map(({ plan }, position) => {
    if (!plan.risks) return plan.action === 'uninstall' ? withPlainRisks(plan) : plan
    const isHere = (other: Planned): boolean => other.plan.context === plan.context
    const isSettled = ({ kind, object }: Risk): boolean => {
      if (!object) return false
      if (kind === 'api-not-served') return steps.some((other) => isHere(other) && brings(other, object, plan))
      const goesFirst = (other: Planned, index: number): boolean =>
        index < position || other.plan.action === 'uninstall'
      return (
        kind === 'ownership' &&
        steps.some((other, index) => isHere(other) && goesFirst(other, index) && deletes(other.plan, object))
      )
    }
    return { ...plan, risks: plan.risks.filter((risk) => !isSettled(risk)) }
  })
}

/** Helm checks all of a release's objects before it creates one, so a CRD among its own templates comes too late. */
function brings(step: Planned, object: ResourceRef, user: ReleasePlan): boolean {
  const isHook = user.changes.some((change) => change.hook && isSame(change, object))
  const templated = step.plan === user && !isHook ? [] : step.plan.changes.flatMap(({ after }) => apisOf(after))
  return [...(step.brings?.() ?? []), ...templated].includes(`${object.apiVersion}/${object.kind}`)
}

function deletes({ changes }: ReleasePlan, object: ResourceRef): boolean {
  return changes.some((change) => isRemoved(change) && isSame(change, object))
}
