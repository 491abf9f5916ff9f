import { apisOf } from '../../../manifest/crds.ts'
import { installedRevision } from '../../release/deployed.ts'
import type { Services } from '../../release/services.ts'
import { type CompareOptions, objectChange } from '../changes.ts'
import { isChanged } from '../plan.ts'
import { notUpgradedRisk } from '../risks/crds.ts'
import { listed, objectTitle, type Risk, riskOf, say } from '../risks/risk.ts'
import { type DeployStep, inState } from '../step.ts'
import { crdsIn, hasSameSpec } from './compare.ts'
import { findStaleCrds, objectionTo, type StaleCrd } from './stale.ts'

/** Under `--upgrade-crds`: makes the stale CRDs of `crds/` changes of the release, even of one that helm leaves alone. */
export async function withCrdUpgrades(
  step: DeployStep,
  options: CompareOptions,
  services: Services,
): Promise<DeployStep> {
  const { located, nextRevision, plan } = step
  if (!nextRevision) return step
  const { stale, unreadable } = await findStaleCrds(located, nextRevision, services)
  const own = stale.filter(({ holder }) => !holder)
  const places = own.length > 0 && nextRevision.prepared.chart.isPatched ? await options.places?.() : undefined
  const changes = own.map(({ declared, seen }) => {
    const pair = { key: declared.name, before: seen && { ...declared, body: seen }, after: declared, random: [] }
    return { ...objectChange(pair, options, places), inCrds: true }
  })
  const refusals: Risk[] = []
  for (const crd of own) {
    const objection = await objectionTo(crd, located)
    if (objection) refusals.push(riskOf(crd.declared, 'refused', 'high', objection))
  }
  const upgraded: DeployStep = {
    ...step,
    crdRefusals: refusals,
    brings: () => [...(step.brings?.() ?? []), ...own.flatMap(({ declared }) => apisOf(declared.body))],
    plan: {
      ...plan,
      changes: [...changes, ...plan.changes],
      risks: [...(plan.risks ?? []), ...refusals, ...heldRisks(stale)],
      ...(unreadable.length > 0 && { unchecked: [...(plan.unchecked ?? []), ...unreadable.map(objectTitle)] }),
    },
  }
  return own.length > 0 && !isChanged(plan) ? inState(upgraded, { status: 'drifted' }) : upgraded
}

/** Without that flag: one risk for the CRDs that the new chart changes, or under `--drift` for all that are stale. */
export async function withCrdRisk(step: DeployStep, isDrift: boolean, services: Services): Promise<DeployStep> {
  const { located, nextRevision, plan } = step
  const installed = installedRevision(located)
  if (!nextRevision || !installed) return step
  const { chart } = nextRevision.prepared
  const deployed = (await (installed.lastDeployed ?? installed).content()).chart
  if (!isDrift && !chart.folder && chart.version === deployed.version) return step
  // Helm records no subchart, and somebody may have applied a CRD by hand, so the cluster has the last word.
  const recorded = deployed.files.flatMap(({ name, data }) => (name.startsWith('crds/') ? data.toString() : []))
  const { stale, unreadable } = await findStaleCrds(located, nextRevision, services, isDrift ? [] : recorded)
  const earlier = unreadable.length > 0 ? recorded.flatMap(crdsIn) : []
  const behind = [
    ...stale
      .filter(({ declared, seen, holder }) => !holder && !hasSameSpec(seen, declared.body))
      .map(({ declared, live }) => ({ crd: declared, isNew: !live })),
    ...unreadable
      .filter((crd) => earlier.some(({ name, body }) => name === crd.name && !hasSameSpec(body, crd.body)))
      .map((crd) => ({ crd, isNew: false })),
  ]
  const unchecked = isDrift ? [...(plan.unchecked ?? []), ...unreadable.map(objectTitle)] : plan.unchecked
  const risks = notUpgradedRisk(behind, isDrift)
  if (risks.length === 0 && unreadable.length === 0) return step
  return { ...step, plan: { ...plan, unchecked, risks: [...(plan.risks ?? []), ...risks] } }
}

function heldRisks(stale: readonly StaleCrd[]): Risk[] {
  const held = stale.filter(({ holder, seen, declared }) => holder && !hasSameSpec(seen, declared.body))
  const holders = listed(held.flatMap(({ holder }) => holder ?? []))
  const names = listed(held.map(({ declared }) => declared.name))
  const sentence = say`crds/ has another form of ${names} than the cluster, where only release ${holders} upgrades it`
  return held.length > 0 ? [{ kind: 'crds-not-upgraded', severity: 'medium', sentence }] : []
}
