import { destinationArguments, flag, seconds } from '../clients/helm/arguments.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import type { Session } from './session.ts'
import { onEachRelease } from './shared/each-release.ts'

export interface TestOptions extends ReleaseFlags {
  readonly logs?: boolean
  readonly cleanup?: boolean
}

export function test(options: TestOptions, session: Session): Promise<void> {
  if (options.cleanup)
    session.runtime.log.warn("--cleanup has no effect: use the helm.sh/hook-delete-policy of the chart's tests")
  return onEachRelease('test', options, session, ({ settings }) => [
    ...['test', settings.name, ...destinationArguments(settings)],
    ...flag('--logs', options.logs),
    ...seconds('--timeout', settings.timeout),
  ])
}
