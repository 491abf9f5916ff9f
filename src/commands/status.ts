import { destinationArguments } from '../clients/helm/arguments.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import type { Session } from './session.ts'
import { onEachRelease } from './shared/each-release.ts'

export function status(options: ReleaseFlags, session: Session): Promise<void> {
  return onEachRelease('status', options, session, ({ settings }) => [
    'status',
    settings.name,
    ...destinationArguments(settings),
  ])
}
