import { type Plan, planTitle, type ReleasePlan } from '../../plan/plan.ts'

/** A release in one environment. */
export interface ReleaseInEnvironment {
  readonly environment: string
  readonly release: ReleasePlan
}

export function placesIn(plans: readonly Plan[]): ReleaseInEnvironment[] {
  return plans.flatMap(({ environment, releases }) => releases.map((release) => ({ environment, release })))
}

/** What a reader should see first has the highest number. */
export function urgencyOf({ risks = [], changes, waiting }: ReleasePlan): number {
  if (risks.some(({ severity }) => severity === 'high')) return 3
  if (changes.some(({ change }) => change === 'remove')) return 2
  if (risks.length > 0) return 1
  return waiting ? -1 : 0
}

/** The plans of one environment's shards, as one. Its project becomes part of its name, unless all others share it. */
export function joinShards(plans: readonly Plan[]): Plan[] {
  const joined = new Map<string, Plan>()
  const distinct = (key: 'project' | 'environment'): number => new Set(plans.map((plan) => plan[key])).size
  const isShared = distinct('project') === 1 && distinct('environment') > 1
  for (const plan of plans) {
    const key = JSON.stringify([planTitle(plan), plan.comparison])
    const { releases = [], notes = [], changesHandling } = joined.get(key) ?? {}
    joined.set(key, {
      ...plan,
      ...(!isShared && { project: undefined, environment: planTitle(plan) }),
      releases: [...releases, ...plan.releases],
      changesHandling: changesHandling || plan.changesHandling,
      notes: [...new Set([...notes, ...plan.notes])],
    })
  }
  return [...joined.values()]
}
