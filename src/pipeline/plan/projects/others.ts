import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { kindOfPath } from '../../../base/paths.ts'
import { Repository } from '../../../clients/git/repository.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import type { Project } from '../../helmfile/project.ts'
import type { ReleaseFlags } from '../../release/flags.ts'
import type { Services } from '../../release/services.ts'
import type { Plan } from '../plan.ts'
import { returnUserError } from '../revision/sides.ts'
import { changeSince, type SurveyedEnvironment, surveyChange } from './touched.ts'

/** The plan of one environment, which then also says which others the change since `ref` touches. */
export async function withOtherEnvironments(
  plan: Plan,
  { ref, project, shown }: { readonly ref: string; readonly project: Project; readonly shown: readonly string[] },
  flags: ReleaseFlags,
  services: Services,
): Promise<Plan> {
  const { runtime, redactor } = services
  try {
    if (!kindOfPath(project.path)) return plan
    const path = realpathSync(project.path)
    const repository = await Repository.around(kindOfPath(path) === 'directory' ? path : dirname(path), runtime)
    if (!repository) return plan
    // A shard is of one environment, and names none of the others' releases.
    const change = await changeSince(ref, repository, { ...flags, shard: undefined }, services)
    return namingOthers(plan, await surveyChange({ path, options: project.options, cwd: runtime.cwd }, change), shown)
  } catch (error) {
    const why = describeSafely(returnUserError(error), runtime.cwd, redactor)
    return {
      ...plan,
      audit: undefined,
      notes: [`Whether this change touches other environments is not known: ${why}`, ...plan.notes],
    }
  }
}

export function namingOthers(plan: Plan, surveyed: readonly SurveyedEnvironment[], shown: readonly string[]): Plan {
  const others = surveyed.filter(({ name, isDeclared }) => isDeclared && !shown.includes(name))
  const named = (how: SurveyedEnvironment['touched']): string[] =>
    others.flatMap(({ name, touched }) => (touched === how ? name : []))
  const [sure, unsure] = [named('yes'), named('maybe')]
  if (sure.length + unsure.length === 0) return plan
  const note = (verb: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`This change ${verb} environments that this review does not show: ${names.join(', ')}`] : []
  const notes = [...note('also touches', sure), ...note('may also touch', unsure), ...plan.notes]
  return { ...plan, alsoTouches: [...sure, ...unsure], notes }
}
