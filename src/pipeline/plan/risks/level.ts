import { UserError } from '../../../base/errors/user-error.ts'
import { isTouchedUnseen, type Plan, type ReleasePlan } from '../plan.ts'
import type { Severity } from './risk.ts'

export type RiskLevel = Severity | 'none'

const LEVELS: readonly RiskLevel[] = ['none', 'medium', 'high']

export function riskLevelOf(plans: readonly Plan[]): RiskLevel {
  const levels = plans.flatMap(({ releases }) => releases.map(levelOf))
  return LEVELS.findLast((level) => levels.includes(level)) ?? 'none'
}

/** Throws if a release has a risk of the severity `least` or above. */
export function failOnRisk(plans: readonly Plan[], least: string | undefined): void {
  if (!least) return
  const reaches = (release: ReleasePlan): boolean => levelOf(release) === 'high' || levelOf(release) === least
  const names = new Set(plans.flatMap(({ releases }) => releases.filter(reaches).map(({ name }) => name)))
  if (names.size === 0) return
  throw new UserError(`fail-on-risk is ${least}, and these releases reach it: ${[...names].join(', ')}`)
}

/** Nobody knows the risks of a change that could not be reviewed, so it does not pass for one without any. */
function levelOf(release: ReleasePlan): RiskLevel {
  if (release.risks?.some(({ severity }) => severity === 'high')) return 'high'
  return release.risks?.length || isTouchedUnseen(release) ? 'medium' : 'none'
}
