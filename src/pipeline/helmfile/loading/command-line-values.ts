import { UserError } from '../../../base/errors/user-error.ts'
import { mergeSparse } from '../../../lang/values/merge.ts'
import type { ValueMap } from '../../../lang/values/value.ts'
import type { LoadOptions } from '../project.ts'
import { typedValue } from '../set-syntax.ts'
import { parseValuePath, setValueAt } from '../value-path.ts'

/**
 * In the string form a comma ends a value only before another `path=` or at the very end, so `a=x,y,b=z` gives `a` the
 * text `x,y`. A value may stand in quotes, which keep all of its commas and stay part of it.
 */
const STRING_ASSIGNMENT = /(?:,|^)\s*([^\s=,]+)=((?:['"][^'"]*['"])?.*?)(?=,[\s,]*(?:[^\s=,]+=|$)|$)/gs

/** The state values of `--state-values-set-string` and `--state-values-set`. The latter win. */
export function commandLineValues(options: Pick<LoadOptions, 'stateValuesSet' | 'stateValuesSetString'>): ValueMap {
  const strings: ValueMap = new Map()
  for (const argument of options.stateValuesSetString ?? []) {
    const assignments = [...argument.matchAll(STRING_ASSIGNMENT)]
    const hasRest = /[^\s,]/.test(argument.replace(STRING_ASSIGNMENT, ''))
    if (assignments.length === 0 || hasRest) throw notAnAssignment('--state-values-set-string')
    for (const [, path = '', text] of assignments) if (text) setValueAt(strings, parseValuePath(path), text)
  }
  const typed: ValueMap = new Map()
  for (const assignment of options.stateValuesSet?.flatMap((argument) => argument.split(',')) ?? []) {
    const equals = assignment.indexOf('=')
    if (equals < 1) throw notAnAssignment('--state-values-set')
    setValueAt(typed, parseValuePath(assignment.slice(0, equals)), typedValue(assignment.slice(equals + 1)))
  }
  return mergeSparse(strings, typed)
}

/** The message does not quote the text, which may be the rest of a password that holds a comma. */
function notAnAssignment(flag: string): UserError {
  return new UserError(`${flag} takes path=value, with commas between several`, {
    hint: 'pass a value that holds a comma with --state-values-file',
  })
}
