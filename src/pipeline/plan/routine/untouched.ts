import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { kindOfPath } from '../../../base/paths.ts'
import { Repository } from '../../../clients/git/repository.ts'
import type { Project } from '../../helmfile/project.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import type { Audit } from '../plan.ts'
import { changeSince, surveyChange } from '../projects/touched.ts'

/**
 * The audit of an environment whose live diff is empty, and which is therefore not compared with the base. It has one
 * only if the change surely leaves it alone, hooks and settings included.
 */
export async function auditIfUntouched(
  project: Project,
  ref: string,
  options: PlanOptions,
  services: Services,
): Promise<Audit | undefined> {
  const { runtime } = services
  if (!kindOfPath(project.path)) return undefined
  const path = realpathSync(project.path)
  try {
    const repository = await Repository.around(kindOfPath(path) === 'directory' ? path : dirname(path), runtime)
    if (!repository) return undefined
    const change = await changeSince(ref, repository, options, services)
    const surveyed = await surveyChange({ path, options: project.options, cwd: runtime.cwd }, change)
    const isUntouched = surveyed.some(({ name, touched }) => name === project.environment && touched === 'no')
    return isUntouched ? { changed: [], read: [], findings: [] } : undefined
  } catch (error) {
    return ignoreUserError(error)
  }
}
