import { isDeepStrictEqual } from 'node:util'
import { dig, listAt, textAt } from '../../../base/json.ts'
import { skipsCrds } from '../../../clients/helm/settings.ts'
import type { Pair } from '../../../manifest/pairs.ts'
import { enabledCrdFiles } from '../../release/crds.ts'
import { renderOffline } from '../../release/render.ts'
import { type CompareOptions, objectChange } from '../changes.ts'
import type { ReleasePlan } from '../plan.ts'
import type { RevisionSide } from '../revision/sides.ts'
import { notUpgradedRisk } from '../risks/crds.ts'
import { listed, type Risk, riskOf, say } from '../risks/risk.ts'
import { crdsIn, droppedVersions, hasSameSpec } from './compare.ts'

/** Adds what differs in `crds/` between base and head: as changes under `--upgrade-crds`, and else as one risk. */
export async function withCrdsBetween(
  plan: ReleasePlan,
  old: RevisionSide | undefined,
  head: RevisionSide,
  options: CompareOptions,
): Promise<ReleasePlan> {
  const { settings, chart } = head.prepared
  if (skipsCrds(settings)) return plan
  if (!settings.upgradeCrds && (!old || old.prepared.chart.digest === chart.digest)) return plan
  const before = (await old?.prepared.chart.crds()) ?? []
  const earlier = old && settings.upgradeCrds ? await enabledIn(old, before) : before
  const files = await chart.crds()
  const changed = await enabledIn(
    head,
    files.filter((text) => !earlier.includes(text)),
  )
  const replaced = changed.length > 0 ? earlier.filter((text) => !files.includes(text)).flatMap(crdsIn) : []
  const pairs = changed
    .flatMap(crdsIn)
    .map((after) => ({ key: after.name, before: replaced.find(({ name }) => name === after.name), after }))
    .filter(({ before, after }) => !isDeepStrictEqual(before?.body, after.body))
  if (!settings.upgradeCrds) {
    const behind = pairs.flatMap(({ before, after }) =>
      hasSameSpec(before?.body, after.body) ? [] : { crd: after, isNew: !before },
    )
    return { ...plan, risks: [...(plan.risks ?? []), ...notUpgradedRisk(behind, false)] }
  }
  if (pairs.length === 0) return plan
  const places = chart.isPatched ? await options.places?.() : undefined
  const changes = pairs.map((pair) => ({ ...objectChange({ ...pair, random: [] }, options, places), inCrds: true }))
  return {
    ...plan,
    action: plan.action === 'none' ? 'upgrade' : plan.action,
    changes: [...changes, ...plan.changes],
    risks: [...(plan.risks ?? []), ...pairs.flatMap(storageRisks)],
  }
}

function enabledIn({ prepared, services }: RevisionSide, texts: readonly string[]): Promise<readonly string[]> {
  return enabledCrdFiles(prepared, texts, (variant) => renderOffline(variant, services), services)
}

function storageRisks({ before, after }: Pair): Risk[] {
  const stored = listAt(before?.body, 'spec', 'versions').flatMap((version) =>
    dig(version, 'storage') === true ? textAt(version, 'name') : [],
  )
  const dropped = droppedVersions(stored, after?.body ?? {})
  const predicate = say`drops the version ${listed(dropped)}, in which its objects are stored: the deploy will be refused`
  return after && dropped.length > 0 ? [riskOf(after, 'refused', 'high', predicate)] : []
}
