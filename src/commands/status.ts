import { destinationArguments } from '../clients/helm/arguments.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { onEachRelease } from './each-release.ts'
import type { Session } from './session.ts'

export function status(options: ReleaseFlags, session: Session): Promise<void> {
  return onEachRelease('status', options, session, ({ settings }) => [
    'status',
    settings.name,
    ...destinationArguments(settings),
  ])
}
