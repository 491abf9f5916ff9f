import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { inMode } from '../helmfile/modes.ts'
import type { ReleaseValues } from '../helmfile/project.ts'
import { resolveReleaseValues } from '../helmfile/release-values.ts'
import type { SelectedRelease } from '../release/selected-release.ts'
import type { Services } from '../release/services.ts'

/** For a command that wants the values only to learn their secrets. None that fails stops it, and no program is run. */
export function valuesIfPossible(
  { state, release }: SelectedRelease,
  { host }: Services,
): Promise<ReleaseValues | undefined> {
  return resolveReleaseValues(state, release, inMode(host, 'learnSecrets')).catch(ignoreUserError)
}
