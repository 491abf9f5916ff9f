import { chartWithoutLogin } from '../../base/url-credentials.ts'
import { type NotReviewed, type Plan, type ReleasePlan, releaseTitle, type ValueChange } from '../plan/plan.ts'
import { unshownTally } from './unshown.ts'

const MAX_VALUES = 40
const MAX_NAMED = 10

/** The most urgent first. */
const RELATIONS: Record<NotReviewed['change'], string> = {
  broken: 'Not reviewed, since this change breaks it',
  touched: 'Not reviewed, although this change touches it',
  untouched: 'Not reviewed, and not touched by this change',
}

export function notReviewedIn(plans: readonly Plan[]): ReleasePlan[] {
  return plans.flatMap(({ releases }) => releases).filter(({ notReviewed }) => notReviewed)
}

/** The icon that such releases call for, if there are any. A review with one never has a green tick. */
export function notReviewedIcon(plans: readonly Plan[]): string | undefined {
  const releases = notReviewedIn(plans)
  if (releases.length === 0 && !unshownTally(plans)) return undefined
  return releases.some(({ notReviewed }) => notReviewed?.change === 'broken') ? '❌' : '⚠️'
}

/** For the end of a headline, such as " · 2 not reviewed, 1 broken by this change". Empty if all were reviewed. */
export function notReviewedTally(plans: readonly Plan[]): string {
  const releases = notReviewedIn(plans)
  if (releases.length === 0) return ''
  const parts = (['broken', 'touched'] as const).flatMap((change) => {
    const { length } = releases.filter(({ notReviewed }) => notReviewed?.change === change)
    return length > 0 ? `${length} ${change}` : []
  })
  return ` · ${releases.length} not reviewed${parts.length > 0 ? `, ${parts.join(' and ')} by this change` : ''}`
}

/**
 * One note for each release that the change touches, and one for each cause among the others. Each has the form of a
 * plan's notes: our own words, a colon, and then users' text.
 */
export function notReviewedNotes(plans: readonly Plan[]): string[] {
  const groups = new Map<string, { relation: string; titles: string[]; lines: string[] }>()
  for (const [change, relation] of Object.entries(RELATIONS)) {
    for (const plan of plans) {
      for (const release of plan.releases) {
        const { notReviewed } = release
        if (notReviewed?.change !== change) continue
        const lines = [...whatChanged(release, notReviewed), notReviewed.cause]
        const key = [change, ...lines].join('\n')
        const titles = groups.get(key)?.titles ?? []
        titles.push(releaseTitle(release) + (plans.length > 1 ? ` in ${plan.environment}` : ''))
        groups.set(key, { relation, titles, lines })
      }
    }
  }
  return [...groups.values()].map(({ relation, titles, lines }) =>
    [`${relation}: ${firstOf(titles, MAX_NAMED).join(', ')}`, ...lines].join('\n'),
  )
}

function whatChanged(
  { chart, fromVersion, toVersion }: ReleasePlan,
  { change, values, chartFiles = [] }: NotReviewed,
): string[] {
  if (change === 'untouched') return []
  const versions = [...new Set([fromVersion, toVersion].filter(Boolean))].join(' → ')
  const lines = [
    `chart ${chartWithoutLogin(chart)} ${versions}`.trimEnd(),
    ...(chartFiles.length > 0 ? [`changed in the chart: ${firstOf(chartFiles, MAX_NAMED).join(', ')}`] : []),
    ...firstOf(values.map(valueLine), MAX_VALUES),
  ]
  return lines.map((line) => `  ${line}`)
}

function valueLine({ path, before, after }: ValueChange): string {
  if (before === undefined) return `+ ${path}: ${after}`
  return after === undefined ? `- ${path}: ${before}` : `~ ${path}: ${before} → ${after}`
}

function firstOf(items: readonly string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items]
}
