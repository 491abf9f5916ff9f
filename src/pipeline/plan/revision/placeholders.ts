import { describeError } from '../../../base/errors/describe.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { BadFileError } from '../../../secrets/sops/encrypted-file.ts'
import { fallbackSecretSources } from '../../../secrets/sources/fallback.ts'
import { PlaceholderRecord } from '../../../secrets/sources/placeholder-record.ts'
import { servicesInMode } from '../../helmfile/modes.ts'
import type { Services } from '../../release/services.ts'
import type { Plan } from '../plan.ts'
import type { RevisionSide } from './sides.ts'

/**
 * Makes a plan under the mode `review`, where a secret that cannot be read gets a placeholder, and the plan's notes say
 * so. If only one side could read a secret, the plan is made again with a placeholder on both.
 */
export async function withPlaceholders<T extends { readonly plan: Plan }>(
  services: Services,
  makePlan: (services: Services) => Promise<T>,
): Promise<T> {
  const { host, runtime, redactor } = services
  const record = new PlaceholderRecord()
  const fallback = fallbackSecretSources({ real: host.secrets, runtime, redactor, record })
  const attempt = (): Promise<T> => makePlan(servicesInMode(services, 'review', { fallback }))
  try {
    let result = await attempt()
    while (record.evenOut()) result = await attempt()
    const notes = record.notes().map((note) => redactor.redact(note))
    return { ...result, plan: { ...result.plan, notes: [...notes, ...result.plan.notes] } }
  } catch (error) {
    throw record.usesPlaceholders && error instanceof UserError ? within(error, record.notes()[0] ?? '') : error
  }
}

/** Returns an error that a placeholder may have caused, and throws any other. */
export function excused(error: unknown, { host, runtime }: Services): UserError {
  const isExcusable = error instanceof UserError && !(error instanceof BadFileError) && !runtime.signal.aborted
  if (isExcusable && host.secrets.usesPlaceholders?.()) return error
  throw error
}

/**
 * The note for a release that a placeholder may have kept from rendering. Throws `error` if the change is to blame
 * instead: the error quotes no placeholder, and either the release's values hold none or its base rendered with them.
 */
export function noteOnUnrendered(
  title: string,
  error: UserError,
  { old, head }: { readonly old: RevisionSide | undefined; readonly head: RevisionSide | undefined },
  { redactor, runtime }: Services,
): string {
  const values = head?.prepared.values
  const mayHavePlaceholder =
    !values ||
    values.documents.some(({ secret, source }) => secret || redactor.mayHoldSecret(source.text)) ||
    values.assignments.some(({ secret, value }) => secret || redactor.mayHoldSecret(value))
  if ((old || !mayHavePlaceholder) && !redactor.holdsSecret(error.message)) throw error
  return redactor.redactMessage(`${title} does not render with placeholders: ${describeError(error, runtime.cwd)}`)
}
