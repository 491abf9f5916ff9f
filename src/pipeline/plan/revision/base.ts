import type { UserError } from '../../../base/errors/user-error.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import { loadProject } from '../../helmfile/load.ts'
import { servicesInMode } from '../../helmfile/modes.ts'
import type { Project } from '../../helmfile/project.ts'
import type { ValuedRelease } from '../../release/prepare.ts'
import { selectionsOf } from '../../release/selection.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import { releaseTitle } from '../plan.ts'
import { pathsReadBy, pathsReadFor, refuseChangedReads, variableAtBase, withCheckoutPaths } from './absolute-paths.ts'
import type { FailedHook } from './failed-hooks.ts'
import type { Revision } from './revision.ts'
import { type DeclaredSide, returnUserError, sidesOf } from './sides.ts'

/** The project at the revision compared with. A base that is broken must not block the change that mends it. */
export interface Base {
  readonly project?: Project
  /** By release title. */
  readonly releases: ReadonlyMap<string, DeclaredSide>
  readonly failedHooks: readonly FailedHook[]
  /** Set if the project itself did not load. Then there are no releases. */
  readonly failure?: UserError
  /** An error of the base, in words that do not mention its temporary folder. */
  describe(error: UserError): string
  /** Turns the paths of that folder into those of the checkout. */
  inCheckout(text: string): string
}

export async function loadBase(revision: Revision, options: PlanOptions, head: Services): Promise<Base> {
  const describe = (error: UserError): string => revision.tidy(describeSafely(error, revision.cwd, head.redactor))
  const inCheckout = (text: string): string => text.replaceAll(revision.root, () => revision.checkout)
  const empty = { releases: new Map(), failedHooks: [], describe, inCheckout }
  if (!revision.hasHelmfile) return empty

  const services = servicesAtBase(revision, head)
  const flags = { ...options, isFreshCopy: true, values: options.values?.map(revision.counterpart) }
  const lent = [...(flags.values ?? []), ...(revision.options.stateValuesFiles ?? [])]
  const vet = async <T extends ValuedRelease>(release: T): Promise<T> => {
    await refuseChangedReads(await pathsReadFor(release, services), lent, revision)
    return withCheckoutPaths(release, revision, services)
  }
  try {
    const project = await loadProject(revision.options, services.host)
    await refuseChangedReads(pathsReadBy(project.states), lent, revision)
    const selections = selectionsOf(project, flags, services.runtime.log)
    const { releases, failedHooks } = await sidesOf(selections, { flags, services, vet, inCheckout })
    const byTitle = new Map([...releases].map(([release, side]) => [releaseTitle(release), side]))
    return { ...empty, project, releases: byTitle, failedHooks }
  } catch (error) {
    return { ...empty, failure: returnUserError(error) }
  }
}

function servicesAtBase(revision: Revision, head: Services): Services {
  const variables = Object.entries(head.runtime.env)
  const env = Object.fromEntries(variables.map(([name, value]) => [name, variableAtBase(name, value, revision)]))
  const sources = head.host.secrets.atBase?.(revision.cwd) ?? head.host.secrets
  const variable = (name: string, required?: boolean): string | undefined =>
    variableAtBase(name, sources.variable(name, required), revision)
  const atCopy = { ...head, copyOf: revision }
  return servicesInMode(atCopy, 'base', { atBase: { ...sources, variable }, place: { cwd: revision.cwd, env } })
}
