import type { Origin } from '../../../base/errors/source.ts'
import { suggest } from '../../../base/errors/suggest.ts'
import { UserError } from '../../../base/errors/user-error.ts'

/** Refuses a value that is not one of `choices`. An absent one passes. */
export function checkChoice(
  key: string,
  value: string | undefined,
  choices: readonly string[],
  origin: Origin | undefined,
): void {
  if (value === undefined || choices.includes(value)) return
  throw new UserError(`"${value}" is not allowed in ${key}`, {
    origin,
    hint: suggest(value, choices) ?? `use ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`,
  })
}
