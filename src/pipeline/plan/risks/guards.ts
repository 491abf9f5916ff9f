import { dig, isObject, type Json, textAt } from '../../../base/json.ts'
import type { ReleasePlan } from '../plan.ts'
import { type Risk, type RiskKind, riskOf, type Sentence, say } from './risk.ts'

/** A family of objects that protect pods. Any member can stand in for another. */
interface Guard {
  readonly kind: RiskKind
  readonly objects: RegExp
  readonly loss: Sentence
}

const GUARDS: readonly Guard[] = [
  {
    kind: 'autoscaler-lost',
    objects: /^(HorizontalPodAutoscaler|ScaledObject)$/,
    loss: say`its workload loses its autoscaler, and no longer grows with its load`,
  },
  {
    kind: 'disruption-budget-lost',
    objects: /^PodDisruptionBudget$/,
    loss: say`its pods lose their disruption budget, so draining nodes may stop them all at once`,
  },
  {
    kind: 'network-policy-lost',
    objects: /^(Cilium)?NetworkPolicy$/,
    loss: say`its pods lose that network policy, so traffic that it blocked may pass, or traffic that it allowed may stop`,
  },
]

/** Autoscalers, disruption budgets and network policies that go, while their pods stay and nothing takes their place. */
export function guardRisks({ action, changes }: ReleasePlan): Risk[] {
  if (action !== 'upgrade') return []
  const lasting = changes.filter(({ hook, drift }) => !hook && !drift)
  return lasting.flatMap((change) => {
    const guard = GUARDS.find(({ objects }) => objects.test(change.kind))
    if (!guard || change.change !== 'remove' || change.kept) return []
    const near = lasting.filter(({ namespace }) => namespace === change.namespace)
    const guarded = near.filter(({ before, after }) => covers(change.before, before ?? after))
    const goesToo = guarded.length > 0 && guarded.every(({ after }) => !after) && aimOf(change.before).length > 0
    const isReplaced = near.some(
      ({ kind, before, after }) =>
        guard.objects.test(kind) &&
        after &&
        !(before && isAimedAlike(before, change.before)) &&
        (isAimedAlike(after, change.before) || guarded.some((workload) => covers(after, workload.after))),
    )
    return goesToo || isReplaced ? [] : riskOf(change, guard.kind, 'medium', say`is removed: ${guard.loss}`)
  })
}

/** The name of the workload that a guard scales, or the labels by which it selects pods. Empty: all pods. */
function aimOf(guard: Json | undefined): string[] {
  const spec = dig(guard, 'spec')
  const target = textAt(spec, 'scaleTargetRef', 'name')
  const selector = dig(spec, 'selector') ?? dig(spec, 'podSelector') ?? dig(spec, 'endpointSelector')
  const expressions = dig(selector, 'matchExpressions')
  return target
    ? [target]
    : [...pairs(dig(selector, 'matchLabels')), ...(expressions ? [JSON.stringify(expressions)] : [])]
}

function covers(guard: Json | undefined, workload: Json | undefined): boolean {
  const template = dig(workload, 'spec', 'template')
  const marks = [textAt(workload, 'metadata', 'name'), ...pairs(dig(template, 'metadata', 'labels'))]
  return template !== undefined && aimOf(guard).every((mark) => marks.includes(mark))
}

function isAimedAlike(one: Json | undefined, other: Json | undefined): boolean {
  return aimOf(one).sort().join() === aimOf(other).sort().join()
}

function pairs(labels: Json | undefined): string[] {
  return Object.entries(isObject(labels) ? labels : {}).map(([key, value]) => `${key}=${value}`)
}
