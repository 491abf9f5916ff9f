import { UserError } from '../../../base/errors/user-error.ts'
import { LimitError } from '../../values/limits.ts'
import type { Datum } from '../datum.ts'
import type { FunctionTable, TemplateFunction } from '../signature.ts'

/** Adds `mustX` for each `x`. For these functions both forms fail alike, one by a panic and one by an error. */
export function withMustForms(table: FunctionTable): FunctionTable {
  const twins = Object.entries(table).map(([name, one]) => [`must${name.charAt(0).toUpperCase()}${name.slice(1)}`, one])
  return { ...table, ...Object.fromEntries(twins) }
}

/** The form of a function that swallows its failure. */
export function orElse(strict: TemplateFunction, fallback: (args: Datum[]) => Datum): TemplateFunction {
  return {
    ...strict,
    run(args, call) {
      try {
        return strict.run(args, call)
      } catch (error) {
        // Never swallow a `LimitError`: Sprig has no such limits, so the fallback would be a value that Helmfile never
        // gives.
        if (error instanceof UserError && !(error instanceof LimitError)) return fallback(args)
        throw error
      }
    },
  }
}
