import { UserError, within } from '../../../base/errors/user-error.ts'
import { fallbackSecretSources } from '../../../secrets/sources/fallback.ts'
import { PlaceholderRecord } from '../../../secrets/sources/placeholder-record.ts'
import { servicesInMode } from '../../helmfile/modes.ts'
import type { Services } from '../../release/services.ts'
import type { Plan } from '../plan.ts'
import { foldingWarnings } from './repeated-warnings.ts'

/**
 * Makes a plan under the mode `review`, where a secret, a required variable or a program's output that cannot be had
 * gets a placeholder, and the plan's notes say so. If only one side could read a secret, the plan is made again with a
 * placeholder on both.
 */
export async function withPlaceholders<T extends { readonly plan: Plan }>(
  services: Services,
  makePlan: (services: Services) => Promise<T>,
): Promise<T> {
  const { host, runtime, redactor } = services
  const record = new PlaceholderRecord()
  const fallback = fallbackSecretSources({ real: host.secrets, runtime, redactor, record })
  const { log, flush } = foldingWarnings(runtime.log)
  const attempt = (): Promise<T> => makePlan(servicesInMode(services, 'review', { fallback, log }))
  const notes = (): string[] => record.notes().map((note) => redactor.redact(note))
  try {
    let result = await attempt()
    while (record.evenOut()) result = await attempt()
    return { ...result, plan: { ...result.plan, notes: [...notes(), ...result.plan.notes] } }
  } catch (error) {
    if (error instanceof UserError) for (const note of notes()) within(error, note)
    throw error
  } finally {
    flush()
  }
}
