import type { Plan } from '../plan/plan.ts'

/** The verdict of a review that has no plan and no failure. */
export const NOTHING_TOUCHED = 'No changes: this change touches no release of any helmfile'

/**
 * For the end of a headline, such as " · 1 more environment touched". It is empty unless whole environments are missing
 * from the review, which then never has a green tick.
 */
export function unshownTally(plans: readonly Plan[]): string {
  const others = new Set(
    plans.flatMap(({ project, alsoTouches = [] }) => alsoTouches.map((name) => `${project} ${name}`)),
  )
  const unloaded = plans.filter(({ doesNotLoad }) => doesNotLoad).length
  const part = (number: number, before: string, after: string): string =>
    number > 0 ? ` · ${number} ${before}environment${number === 1 ? '' : 's'} ${after}` : ''
  return part(others.size, 'other ', 'touched') + part(unloaded, '', 'not reviewed')
}
