import type { Project } from '../../helmfile/project.ts'
import { installedRevision, locateReleases } from '../../release/deployed.ts'
import type { SelectedRelease } from '../../release/selected-release.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import type { Plan, ReleasePlan } from '../plan.ts'
import { listed, type Risk, say } from './risk.ts'

/** The releases that a project does not ask to uninstall, whether or not they are selected or enabled. */
export function keptBy(project: Project): SelectedRelease[] {
  return project.states.flatMap((state) =>
    state.releases.flatMap((release) => (release.installed ? { project, state, release } : [])),
  )
}

/** The risk goes to the release that is uninstalled, since a selector or a shard may leave the others out. */
export function withNeedRisk(plan: ReleasePlan, staying: readonly SelectedRelease[]): ReleasePlan {
  const names = staying.filter((one) => losesNeed(one, plan)).map(({ release }) => release.name)
  if (names.length === 0) return plan
  const sentence = say`it is a need of ${listed(names)}, which will keep running without it`
  const risk: Risk = { kind: 'need-uninstalled', severity: 'medium', sentence }
  return { ...plan, risks: [...(plan.risks ?? []), risk] }
}

/** Only the cluster knows whether a release still runs whose condition is off. */
export async function withLiveNeedRisks(
  plan: Plan,
  project: Project,
  options: PlanOptions,
  services: Services,
): Promise<Plan> {
  const needy = keptBy(project).filter((one) => plan.releases.some((release) => losesNeed(one, release)))
  const disabled = needy.filter(({ release }) => !release.enabled)
  const located = disabled.length > 0 ? await locateReleases(disabled, options, services) : []
  const staying = [...needy.filter(({ release }) => release.enabled), ...located.filter(installedRevision)]
  return { ...plan, releases: plan.releases.map((release) => withNeedRisk(release, staying)) }
}

function losesNeed({ state, release }: SelectedRelease, plan: ReleasePlan): boolean {
  if (plan.action !== 'uninstall') return false
  // Only a live plan fills in the default namespace and context.
  const isAt = (declared: string, planned: string): boolean => declared === '' || declared === planned
  return state.releases.some(
    ({ id, name, namespace, kubeContext }) =>
      name === plan.name &&
      release.needs.includes(id) &&
      isAt(namespace, plan.namespace) &&
      isAt(kubeContext, plan.kubeContext),
  )
}
