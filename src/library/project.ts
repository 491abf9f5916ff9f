import { UserError } from '../base/errors/user-error.ts'
import { Scratch } from '../base/system/scratch.ts'
import type { Session } from '../commands/session.ts'
import { fromPlain } from '../lang/values/plain.ts'
import { toYaml } from '../lang/yaml/emit.ts'
import type { ApprovalOptions } from '../pipeline/deploy/finish-deploy.ts'
import { inSession } from './boundary.ts'
import { checkProjectOptions } from './check-options.ts'
import { plainOutcome, plainPlan, releaseName } from './plain-results.ts'
import type { ApplyOptions, Outcome, Plan, PlanOptions, Project, ProjectOptions } from './project-types.ts'
import { untilAborted } from './until-aborted.ts'

/** Reads the helmfiles. It runs no hook and no helm, and asks no cluster. */
export function loadProject(options: ProjectOptions = {}): Promise<Project> {
  return inProject(options, async (session) => {
    const { listedReleases } = await import('../pipeline/helmfile/select.ts')
    const { environment, declaredEnvironments, states } = await session.project()
    const releases = states.flatMap((state) =>
      listedReleases(state).map((release) => {
        const { chart, version, installed, enabled } = release
        const [labels, needs] = [{ ...release.labels }, [...release.needs]]
        return { ...releaseName(release), chart, version, labels, needs, installed, enabled, file: state.path }
      }),
    )
    return { environment, environments: [...declaredEnvironments], releases }
  })
}

/** What `hf diff` shows, as data. */
export function plan(options: PlanOptions = {}): Promise<Plan> {
  const { against, drift, prune } = options
  const work = async (session: Session): Promise<Plan> =>
    plainPlan(await (await import('../commands/diff.ts')).makePlan({ against, drift, prune }, session))
  return inProject(options, work)
}

/** Does what `hf apply` does. A failed deploy rejects with an `HfError` that has the `outcome`. */
export function apply(options: ApplyOptions = {}): Promise<Outcome> {
  const { drift, prune, track, rollback, verify, approve: ask } = options
  return inProject(options, async (session) => {
    const approve: ApprovalOptions['approve'] = async (planned) => {
      const answer = await untilAborted(session.runtime.signal, () => ask?.(plainPlan(planned)))
      if (answer === false) throw new UserError('approve refused the plan')
    }
    const command = await import('../commands/apply.ts')
    const { outcome } = await command.apply({ drift, prune, track, rollback, verify, approve }, session)
    return outcome ? plainOutcome(outcome) : { environment: (await session.project()).environment, releases: [] }
  })
}

async function inProject<T>(options: ProjectOptions, work: (session: Session) => Promise<T>): Promise<T> {
  checkProjectOptions(options)
  const { file, environment, selectors, namespace, stateValues } = options
  const scratch = new Scratch()
  try {
    const stateValuesFiles = stateValues && [scratch.file('state-values.yaml', toYaml(fromPlain(stateValues), 'v2'))]
    return await inSession(options, work, { file, environment, selectors, namespace, stateValuesFiles })
  } finally {
    scratch.remove()
  }
}
