import type { Target } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import { ReplayedResults } from '../../secrets/replayed-results.ts'
import type { ReleaseValues } from '../../state/project.ts'
import { resolveReleaseValues } from '../../state/release-values.ts'
import { silentLog } from '../../system/runtime.ts'
import { unlessBug } from './unless-bug.ts'

/** For a command that wants the values only to learn their secrets. None that fails stops it, and no program is run. */
export function valuesIfPossible({ state, release }: Target, { host }: Services): Promise<ReleaseValues | undefined> {
  const runtime = { ...host.runtime, log: silentLog }
  const quiet = { ...host, runtime, execResults: new ReplayedResults(host.execResults) }
  return resolveReleaseValues(state, release, quiet).catch(unlessBug)
}
