import { UserError } from '../../../base/errors/user-error.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import { loadProject } from '../../helmfile/load.ts'
import { servicesInMode } from '../../helmfile/modes.ts'
import { type PreparedRelease, prepareRelease } from '../../release/prepare.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import { selectionsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import { releaseTitle } from '../plan.ts'
import { pathsReadBy, pathsReadFor, refuseChangedReads, variableAtBase, withCheckoutPaths } from './absolute-paths.ts'
import type { Revision } from './revision.ts'
import { type RevisionSide, sidesOf } from './sides.ts'

/** The project at the revision compared with. A base that is broken must not block the change that mends it. */
export interface Base {
  /** By release title: its side, or why it could not be evaluated. */
  readonly releases: ReadonlyMap<string, RevisionSide | UserError>
  /** Set if the project itself did not load. Then there are no releases. */
  readonly failure?: UserError
  /** An error of the base, in words that do not mention its temporary folder. */
  describe(error: UserError): string
}

export async function loadBase(revision: Revision, options: PlanOptions, head: Services): Promise<Base> {
  const describe = (error: UserError): string => revision.tidy(describeSafely(error, revision.cwd, head.redactor))
  const releases = new Map<string, RevisionSide | UserError>()
  if (!revision.hasHelmfile) return { releases, describe }

  const services = servicesAtBase(revision, head)
  // Nobody has built the dependencies of the copy's charts, whatever the user did for the checkout's.
  const flags = { ...options, skipDeps: false, values: options.values?.map(revision.counterpart) }
  const lent = [...(flags.values ?? []), ...(revision.options.stateValuesFiles ?? [])]
  const prepare = async (target: SelectedRelease): Promise<PreparedRelease> => {
    const prepared = await prepareRelease(target, flags, services)
    await refuseChangedReads(await pathsReadFor(prepared, services), lent, revision)
    return withCheckoutPaths(prepared, revision, services)
  }
  try {
    const project = await loadProject(revision.options, services.host)
    await refuseChangedReads(pathsReadBy(project.states), lent, revision)
    const selections = selectionsOf(project, flags, services.runtime.log)
    const sides = await sidesOf(selections, flags, services, (target) =>
      prepare(target).catch((error) => {
        releases.set(releaseTitle(target.release), returnUserError(error))
        return undefined
      }),
    )
    for (const [release, side] of sides) releases.set(releaseTitle(release), side)
    return { releases, describe }
  } catch (error) {
    return { releases: new Map(), failure: returnUserError(error), describe }
  }
}

function servicesAtBase(revision: Revision, head: Services): Services {
  const variables = Object.entries(head.runtime.env)
  const env = Object.fromEntries(variables.map(([name, value]) => [name, variableAtBase(name, value, revision)]))
  const sources = head.host.secrets.atBase?.(revision.cwd) ?? head.host.secrets
  const variable = (name: string, required?: boolean): string | undefined =>
    variableAtBase(name, sources.variable(name, required), revision)
  return servicesInMode(head, 'base', { atBase: { ...sources, variable }, place: { cwd: revision.cwd, env } })
}

export function returnUserError(error: unknown): UserError {
  if (error instanceof UserError) return error
  throw error
}
