import { UserError } from '../../../base/errors/user-error.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Project } from '../../helmfile/project.ts'
import { type Owner, ownerOf } from '../../release/labels/owner.ts'
import type { ProjectSession } from '../../release/project-session.ts'
import type { Selection } from '../../release/selected-release.ts'
import type { PlanOptions } from '../options.ts'
import type { DeployStep } from '../step.ts'
import { type Orphans, type PruneOptions, searchForOrphans } from './orphans.ts'

export interface OrphanFinder {
  readonly owner: Promise<Owner>
  /** Call it after each batch's `prepare` hooks. The search starts after the last, and goes on beside the planning. */
  prepared(batch: readonly Selection[]): void
  orphans(planned: readonly DeployStep[]): Promise<Orphans>
}

/** Asks git whose run this is, and then the clusters what that owner has left there. */
export function orphanFinder(
  project: Project,
  options: PlanOptions & PruneOptions,
  session: ProjectSession,
): OrphanFinder {
  const owner = ownerOf(project, { ...session.options, project: options.project }, session.runtime)
  // A hook may fail before anybody waits for it.
  owner.catch(() => {})
  const search = lazy(() => searchForOrphans({ project, load: session.options, options, owner }, session))
  return {
    owner,
    prepared(batch) {
      if (batch.at(-1)?.state === project.states.at(-1)) search()
    },
    async orphans(planned) {
      // What was left out may be meant to take over from an orphan.
      if (session.leftOut?.length)
        return { steps: [], notes: options.prune ? ['Nothing is pruned, since a release is left out.'] : [] }
      return search()(planned).catch((error) => {
        if (!(error instanceof UserError) || !planned.some(({ state }) => state.status === 'unreachable')) throw error
        return { steps: [], notes: ['Nothing is pruned, since a cluster cannot be reached before the hooks have run.'] }
      })
    },
  }
}
