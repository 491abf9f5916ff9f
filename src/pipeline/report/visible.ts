import { within } from '../../base/errors/user-error.ts'
import { Pattern } from '../../lang/values/regex.ts'
import type { ObjectChange, ReleasePlan } from '../plan/plan.ts'
import { type DiffLine, diffLines } from './hunks.ts'

/** An object's diff, without what the user asked not to see. */
export interface Visible {
  readonly lines: readonly DiffLine[]
  /** Its kind is suppressed, or every one of its changed lines. */
  readonly hidden?: 'kind' | 'lines'
}

export function visibleLines(change: ObjectChange, release: ReleasePlan): Visible {
  if (release.view?.hiddenKinds.includes(change.kind)) return { lines: [], hidden: 'kind' }
  const all = diffLines(change)
  const lines = all.filter(({ text }) => !isHiddenLine(text, release))
  return hasEdits(all) && !hasEdits(lines) ? { lines: [], hidden: 'lines' } : { lines }
}

export function isHiddenLine(text: string, { view }: ReleasePlan): boolean {
  return view?.hiddenLines.some((pattern) => compile(pattern).findAll(text, 1).length > 0) ?? false
}

export function hasEdits(lines: readonly DiffLine[]): boolean {
  return lines.some(({ sign }) => sign !== ' ')
}

function compile(pattern: string): Pattern {
  try {
    return Pattern.compile(pattern)
  } catch (error) {
    throw within(error, `in suppressOutputLineRegex ${pattern}`, undefined)
  }
}
