import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { silentLog } from '../../base/system/runtime.ts'
import { ReplayedResults } from '../../secrets/sources/replayed-results.ts'
import type { ReleaseValues } from '../helmfile/project.ts'
import { resolveReleaseValues } from '../helmfile/release-values.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'

/** For a command that wants the values only to learn their secrets. None that fails stops it, and no program is run. */
export function valuesIfPossible(
  { state, release }: SelectedRelease,
  { host }: Services,
): Promise<ReleaseValues | undefined> {
  const runtime = { ...host.runtime, log: silentLog }
  const quiet = { ...host, runtime, execResults: new ReplayedResults(host.execResults) }
  return resolveReleaseValues(state, release, quiet).catch(ignoreUserError)
}
