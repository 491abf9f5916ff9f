import { describeError } from '../../../base/errors/describe.ts'
import { UserError, within } from '../../../base/errors/user-error.ts'
import { BadFileError } from '../../../secrets/sops/encrypted-file.ts'
import { fallbackSecretSources } from '../../../secrets/sources/fallback.ts'
import { PlaceholderRecord } from '../../../secrets/sources/placeholder-record.ts'
import { servicesInMode } from '../../helmfile/modes.ts'
import type { Services } from '../../release/services.ts'
import type { Plan } from '../plan.ts'
import type { RevisionSide } from './sides.ts'

/** Makes a plan for review alone, in which a secret that cannot be had is replaced by a stand-in. Its notes say so. */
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

/** Gives back an error that a stand-in may have caused, and throws any other. */
export function excused(error: unknown, { host, runtime }: Services): UserError {
  const isExcusable = error instanceof UserError && !(error instanceof BadFileError) && !runtime.signal.aborted
  if (isExcusable && host.secrets.usesPlaceholders?.()) return error
  throw error
}

/**
 * Throws where the change is at fault: the error quotes no stand-in, and the release has none in its values, or its
 * base renders with them.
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
