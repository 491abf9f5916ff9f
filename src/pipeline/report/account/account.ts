import { chartWithoutLogin } from '../../../base/url-credentials.ts'
import { isChanged, type Plan, type ReleasePlan, releaseTitle } from '../../plan/plan.ts'
import { listed, type Sentence, say } from '../../plan/risks/risk.ts'
import { notReviewedNotes } from '../not-reviewed.ts'
import {
  actionOf,
  comparisonText,
  count,
  headline,
  objectCounts,
  versionText,
  withContextsInTitles,
} from '../wording.ts'
import { compareObjects } from './compared.ts'
import { consequencesOf, podsAfter } from './consequences.ts'
import { editsOf } from './edits.ts'
import { importanceOf } from './importance.ts'
import { objectAccounts } from './objects.ts'
import { joinShards, placesIn, urgencyOf } from './places.ts'
import { restartsForRandomValue } from './remarks.ts'
import { type Account, IMPORTANCE, type ObjectAccount, type ReleaseAccount } from './types.ts'
import { upgradeAccounts } from './upgrades.ts'
import { blindSpots, riskLines } from './warnings.ts'

const DEFAULT_CONTEXT = 3
const ACTIONS: Readonly<Record<string, string>> = { regenerate: 'upgrade', mend: 'mend drift', abandon: 'left running' }

/** `context` is the number of unchanged lines around a change, for releases that set none. Negative: all of them. */
export function accountOf(given: readonly Plan[], context = DEFAULT_CONTEXT): Account {
  const plans = joinShards(given).map((plan) => ({ ...plan, releases: withContextsInTitles(plan.releases) }))
  const risks = riskLines(plans)
  const changed = placesIn(plans)
    .filter(({ release }) => isChanged(release))
    .sort((a, b) => urgencyOf(b.release) - urgencyOf(a.release))
  const restarts = changed
    .flatMap(({ release }) => release.changes)
    .filter((one) => podsAfter(one) === 'restart').length
  const restarting = restarts > 0 ? ` · ${count(restarts, 'workload')} ${restarts === 1 ? 'restarts' : 'restart'}` : ''
  const handling = given.some(({ changesHandling }) => changesHandling) ? ' · hooks, scripts or settings change' : ''
  const releases = changed.map(({ release, environment }) =>
    releaseAccount(release, plans.length > 1 ? [environment] : [], context),
  )
  return {
    verdict: headline(plans, risks) + restarting + handling,
    risks,
    releases: plans.length > 1 ? acrossEnvironments(releases) : releases,
    upgrades: upgradeAccounts(plans),
    scope: scopeOf(plans),
    notes: [...notReviewedNotes(plans), ...new Set(plans.flatMap((plan) => plan.notes))],
    blindSpots: blindSpots(plans),
  }
}

function releaseAccount(release: ReleasePlan, environments: readonly string[], context: number): ReleaseAccount {
  const objects = (release.suppressed ? [] : compareObjects(release))
    .map((object) => ({ object, rank: IMPORTANCE.indexOf(importanceOf(object)) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ object }) => object)
  const labels = objects.flatMap(({ versionLabels }) => versionLabels)
  return {
    name: release.name,
    title: releaseTitle(release),
    places: [releaseTitle({ ...release, name: '' })].filter(Boolean),
    environments,
    action: ACTIONS[actionOf(release)] ?? release.action,
    details: detailsOf(release),
    chart: release.chartName ?? chartWithoutLogin(release.chart).split('/').findLast(Boolean) ?? '',
    version: versionText(release),
    counts: objectCounts(release.changes),
    waiting: Boolean(release.waiting),
    consequences: consequencesOf(objects),
    edits: editsOf(objects),
    versionLabels: [...new Set(labels.map(({ before, after }) => `${before} → ${after}`))],
    causes: release.causes ?? [],
    objects: objectAccounts(objects, release, context),
  }
}

function detailsOf(release: ReleasePlan): string[] {
  const { changes, blindLookup } = release
  return [
    release.reason,
    actionOf(release) === 'regenerate' && 'only generated values differ',
    changes.some(restartsForRandomValue) && `a random value ${blindLookup ? 'may restart' : 'restarts'} pods`,
    changes.some(({ kind, random }) => kind === 'Secret' && random.length > 0) &&
      `a random value ${blindLookup ? 'may replace' : 'replaces'} a password`,
    changes.some(({ waiting }) => waiting) && 'some of it was already waiting',
    changes.some(({ ifServed }) => ifServed) &&
      `${changes.every(({ ifServed }) => ifServed) ? '' : 'some of it '}only if the cluster serves an API`,
    release.suppressed && 'its diff is suppressed',
  ].flatMap((detail) => detail || [])
}

/** Joins releases that change alike. Where only some objects do, the later environments refer to the first. */
function acrossEnvironments(releases: readonly ReleaseAccount[]): ReleaseAccount[] {
  const joined = new Map<string, ReleaseAccount>()
  for (const release of releases) {
    const { title, places, environments, causes, objects, ...rest } = release
    let key = JSON.stringify([rest, objects.map(signatureOf)])
    // Two releases of one environment stay two, however alike.
    while (joined.get(key)?.environments.some((name) => environments.includes(name))) key += '+'
    const same = joined.get(key)
    if (!same) joined.set(key, release)
    else {
      joined.set(key, {
        ...same,
        title: same.title === title ? title : same.name,
        places: [...new Set([...same.places, ...places])],
        environments: [...same.environments, ...environments],
        causes: [...new Map([...same.causes, ...causes].map((cause) => [JSON.stringify(cause), cause])).values()],
      })
    }
  }
  const firstIn = new Map<string, string>()
  return [...joined.values()].map((release) => {
    const [environment = ''] = release.environments
    const objects = release.objects.map((object) => {
      const key = release.name + signatureOf(object)
      const first = firstIn.get(key) ?? environment
      firstIn.set(key, first)
      if (first === environment || object.hunks.length === 0) return object
      return { ...object, hunks: [], remarks: [...object.remarks, say`as in ${first}`] }
    })
    return { ...release, objects }
  })
}

function signatureOf({ object, renamedFrom, word, remarks, furtherRisks, gist, hunks }: ObjectAccount): string {
  const edited = hunks.map(({ lines, waiting }) => [waiting, lines.filter(({ sign }) => sign !== ' ')])
  return JSON.stringify([object.kind, object.name, renamedFrom?.name, word, remarks, furtherRisks, gist, edited])
}

/** A sentence for each kind of comparison, and one for the environments in which nothing changes. */
function scopeOf(plans: readonly Plan[]): Sentence[] {
  const names = (some: readonly Plan[]): Sentence => listed(some.map(({ environment }) => environment))
  const project = plans[0]?.project ? say` of ${plans[0].project}` : say``
  const keyOf = (plan: Plan): string => JSON.stringify(comparisonText(plan))
  const comparisons = [...new Map(plans.map((plan) => [keyOf(plan), comparisonText(plan)]))].map(([key, text]) => {
    const same = plans.filter((plan) => keyOf(plan) === key)
    return say`${[same.length === 1 ? 'Environment' : 'Environments']} ${names(same)}${project} · ${text}.`
  })
  const still = plans.filter(
    ({ releases, doesNotLoad, changesHandling }) =>
      !doesNotLoad &&
      !changesHandling &&
      releases.every(({ action, notReviewed }) => action === 'none' && !notReviewed),
  )
  return still.length > 0 && still.length < plans.length
    ? [...comparisons, say`No changes in ${names(still)}.`]
    : comparisons
}
