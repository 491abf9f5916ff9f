import { UserError } from '../../base/errors/user-error.ts'
import { digestOf } from '../../base/system/digest.ts'
import { Once } from '../../base/system/once.ts'
import { servicesInMode } from '../helmfile/modes.ts'
import type { Project } from '../helmfile/project.ts'
import type { PlanOptions } from '../plan/options.ts'
import { loadBase } from '../plan/revision/base.ts'
import { isFailed } from '../plan/revision/failed-side.ts'
import { openRevision } from '../plan/revision/revision.ts'
import { returnUserError } from '../plan/revision/sides.ts'
import type { Services } from '../release/services.ts'
import type { FreshPlan } from './differences.ts'
import { handlingOf, valuesPart } from './input-digests.ts'
import { ProjectFiles } from './project-files.ts'

/** By release title. The digest is empty for a release that could not be evaluated. */
type Digests = ReadonlyMap<string, string>

/**
 * Tells whether a release's inputs differ between two commits, each loaded once as `diff --against` would load it. The
 * digests hold real secrets, so they never leave this file. What cannot be evaluated counts as different.
 */
export function commitComparer(project: Project, options: PlanOptions, real: Services): FreshPlan['differsBetween'] {
  const services = servicesInMode(real, 'history')
  const loads = new Once<Promise<Digests | UserError>>()
  const at = (commit: string): Promise<Digests | UserError> =>
    loads.get(commit, () => digestsAt(commit, project, options, services).catch(returnUserError))
  return async ({ id }, from, to) => {
    const [before, after] = [await at(from), await at(to)]
    if (before instanceof UserError || after instanceof UserError) return true
    return before.get(id) !== after.get(id) || after.get(id) === ''
  }
}

async function digestsAt(commit: string, project: Project, flags: PlanOptions, services: Services): Promise<Digests> {
  const revision = await openRevision(commit, project.options, project.path, services.runtime)
  // List the files before a `prepare` hook adds to them.
  const files = ProjectFiles.ofCopy(revision.root)
  const base = await loadBase(revision, flags, services)
  const failure = base.failure ?? base.failedHooks[0]?.error
  if (failure) throw failure
  const digests = new Map<string, string>()
  for (const [title, declared] of base.releases) {
    const side = await declared.evaluate()
    if (isFailed(side)) {
      digests.set(title, '')
      continue
    }
    const { prepared } = side
    const reading = { host: side.services.host, flags, files }
    digests.set(
      title,
      digestOf([prepared.chart.digest, valuesPart(prepared.values), await handlingOf(prepared, reading)]),
    )
  }
  return digests
}
