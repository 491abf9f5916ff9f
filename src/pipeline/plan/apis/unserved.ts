import { objectsOfApis } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import type { Redactor } from '../../../secrets/redact/redactor.ts'
import { installedRevision } from '../../release/deployed.ts'
import { renderDependenciesOf } from '../../release/inputs.ts'
import type { ReleasePlan } from '../plan.ts'
import type { RevisionSide } from '../revision/sides.ts'
import { type Risk, riskOf, type Sentence, type Severity, say } from '../risks/risk.ts'
import type { DeployStep } from '../step.ts'
import { removedBy } from './built-in.ts'

const WAY_OUT = say`helm mapkubeapis rewrites the revision`

/** Helm reads each object of the deployed revision before an upgrade, so one whose API is gone blocks it. */
export async function withUnservedApis(step: DeployStep, redactor: Redactor): Promise<DeployStep> {
  const { located, nextRevision, plan } = step
  if (!nextRevision) return step
  const installed = installedRevision(located)
  const deployed = (await (installed?.lastDeployed ?? installed)?.content())?.manifest ?? ''
  const gone = await objectsOfApis(deployed, async (...api) => !(await located.cluster.resourceType(...api)))
  const blocking = gone.map((object) => {
    const predicate = say`is in the deployed revision as ${object.apiVersion}, which the cluster no longer serves: Helm will refuse the upgrade until it is served again, or ${WAY_OUT}`
    return apiRisk(object, 'high', predicate, plan, redactor)
  })
  const found = [...(plan.risks ?? []), ...blocking]
  const { kubeVersion } = located.settings
  const isNews = ({ object }: Risk): boolean =>
    !found.some(
      (one) => one.kind === 'api-not-served' && one.object?.kind === object?.kind && one.object?.name === object?.name,
    )
  const later = kubeVersion ? await removedIn(await nextRevision.manifest(), kubeVersion) : []
  const declared = later.map(({ object, problem }) => apiRisk(object, 'medium', say`uses ${problem}`, plan, redactor))
  return { ...step, plan: { ...plan, risks: [...found, ...declared.filter(isNews)] } }
}

/** With no cluster the declared `kubeVersion` tells, and the base plays the deployed revision. */
export async function withRemovedApis(
  plan: ReleasePlan,
  old: RevisionSide | undefined,
  { prepared, manifest = '', services: { redactor } }: RevisionSide,
): Promise<ReleasePlan> {
  const { kubeVersion } = prepared.settings
  // Without a cluster helm claims every API that Kubernetes ever had, so a chart that asks may choose better there.
  const severity = renderDependenciesOf(prepared).readsApiVersions ? 'medium' : 'high'
  const now = await removedIn(manifest, kubeVersion)
  const earlier = (await removedIn(old?.manifest ?? '', kubeVersion)).filter(
    ({ object }) => !now.some((one) => one.object.kind === object.kind && one.object.name === object.name),
  )
  const risks = [
    ...now.map(({ object, problem }) => apiRisk(object, severity, say`uses ${problem}`, plan, redactor)),
    ...earlier
      .filter(({ object }) => object.hooks.length === 0)
      .map(({ object, problem }) => {
        const predicate = say`is at the base in ${problem}. If that is deployed on such a cluster, Helm will refuse the upgrade until ${WAY_OUT}`
        return apiRisk(object, 'medium', predicate, plan, redactor)
      }),
  ]
  return { ...plan, risks: [...(plan.risks ?? []), ...risks] }
}

async function removedIn(manifest: string, kubeVersion: string): Promise<{ object: Resource; problem: Sentence }[]> {
  const objects = await objectsOfApis(manifest, (...api) => removedBy(kubeVersion, ...api) !== undefined)
  return objects.map((object) => {
    const since = removedBy(kubeVersion, object.apiVersion, object.kind) ?? ''
    const problem = say`the API ${object.apiVersion}, which Kubernetes ${[since]} removed, and kubeVersion is ${kubeVersion}`
    return { object, problem }
  })
}

function apiRisk(
  object: Resource,
  severity: Severity,
  predicate: Sentence,
  plan: ReleasePlan,
  redactor: Redactor,
): Risk {
  const ref = {
    ...object,
    name: redactor.redact(object.name),
    namespace: redactor.redact(object.namespace) || plan.namespace,
  }
  return riskOf(ref, 'api-not-served', severity, predicate)
}
