import { UserError } from '../errors/user-error.ts'
import { desireRelease } from '../release/desired.ts'
import { selectionsOf } from '../release/selection.ts'
import type { Services } from '../release/services.ts'
import { describeSafely } from '../secrets/safe-messages.ts'
import { loadProject } from '../state/load.ts'
import { silentLog } from '../system/runtime.ts'
import type { PlanOptions } from './options.ts'
import { releaseTitle } from './plan.ts'
import type { Revision } from './revision.ts'
import { type Side, sidesOf } from './sides.ts'

/** The project at the revision compared with. A base that is broken must not block the change that mends it. */
export interface Base {
  /** By title. */
  readonly releases: ReadonlyMap<string, Side | UserError>
  /** Why it has no releases at all. */
  readonly failure?: UserError
  /** An error of the base, in words that do not mention its temporary folder. */
  describe(error: UserError): string
}

export async function loadBase(revision: Revision, options: PlanOptions, head: Services): Promise<Base> {
  const describe = (error: UserError): string => revision.tidy(describeSafely(error, revision.cwd, head.redactor))
  const releases = new Map<string, Side | UserError>()
  if (!revision.hasHelmfile) return { releases, describe }

  const runtime = { ...head.runtime, cwd: revision.cwd, log: { ...silentLog, debug: head.runtime.log.debug } }
  const secrets = head.host.secrets.atBase?.(revision.cwd) ?? head.host.secrets
  const services = { ...head, runtime, host: { ...head.host, runtime, secrets } }
  // Nobody has built the dependencies of the copy's charts, whatever the user did for the checkout's.
  const flags = { ...options, skipDeps: false, values: options.values?.map(revision.counterpart) }
  try {
    const selections = selectionsOf(await loadProject(revision.options, services.host), flags, runtime.log)
    const sides = await sidesOf(selections, flags, services, (target) =>
      desireRelease(target, flags, services).catch((error) => {
        releases.set(releaseTitle(target.release), userErrorOnly(error))
        return undefined
      }),
    )
    for (const [release, side] of sides) releases.set(releaseTitle(release), side)
    return { releases, describe }
  } catch (error) {
    return { releases: new Map(), failure: userErrorOnly(error), describe }
  }
}

export function userErrorOnly(error: unknown): UserError {
  if (error instanceof UserError) return error
  throw error
}
