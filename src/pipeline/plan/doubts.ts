import type { Project } from '../helmfile/project.ts'
import type { Plan } from './plan.ts'

/** A warning in the log is not enough before a release is removed that Helmfile may have kept. The plan repeats it. */
export function withDoubts(plan: Plan, { doubts = [] }: Project): Plan {
  const leaving = plan.releases.filter(({ action }) => action === 'uninstall' || action === 'abandon')
  const notes = doubts
    .filter(({ name }) => leaving.some((one) => one.name === name))
    .map(({ message }) => `${message}.`)
  return notes.length > 0 ? { ...plan, notes: [...new Set(notes), ...plan.notes] } : plan
}
