import { isChanged, type Plan } from '../../plan/plan.ts'
import { listed, type Risk, type Sentence, say } from '../../plan/risks/risk.ts'
import { placesIn } from './places.ts'

export interface RiskLine {
  readonly risk: Risk
  /** "High risk" or "Risk". */
  readonly label: string
  /** Where, and what. */
  readonly sentence: Sentence
}

/**
 * Each risk once, the high ones first. Within a severity, every release's first risk comes before any second one, so
 * that a list that is cut still covers the most releases.
 */
export function riskLines(plans: readonly Plan[]): RiskLine[] {
  const found = new Map<string, { risk: Risk; name: string; waiting: boolean; turn: number; environments: string[] }>()
  for (const { environment, release } of placesIn(plans)) {
    for (const [turn, risk] of (release.risks ?? []).entries()) {
      const { name, waiting = false } = release
      let key = JSON.stringify([name, waiting, risk.sentence])
      while (found.get(key)?.environments.includes(environment)) key += '+'
      const environments = [...(found.get(key)?.environments ?? []), environment]
      found.set(key, { risk, name, waiting, turn, environments })
    }
  }
  const isHigh = (risk: Risk): number => Number(risk.severity === 'high')
  return [...found.values()]
    .sort((a, b) => isHigh(b.risk) - isHigh(a.risk) || a.turn - b.turn)
    .map(({ risk, name, waiting, environments }) => {
      const where = plans.length > 1 ? say` (${listed(environments)})` : say``
      return {
        risk,
        label: isHigh(risk) ? 'High risk' : 'Risk',
        sentence: say`in ${name}${where}${[waiting ? ', already waiting' : '']}: ${risk.sentence}.`,
      }
    })
}

/** What the comparison could not see. */
export function blindSpots(plans: readonly Plan[]): Sentence[] {
  const releases = plans.flatMap((plan) => plan.releases)
  const blind = releases.filter((release) => release.blindLookup && isChanged(release)).map(({ name }) => name)
  const unchecked = releases.flatMap((release) => release.unchecked ?? [])
  return [
    blind.length > 0 && say`No cluster answered lookup in ${listed(blind)}, so a deploy may differ from this.`,
    unchecked.length > 0 && say`Not checked for drift, for want of permission to read them: ${listed(unchecked)}.`,
  ].filter((sentence) => sentence !== false)
}
