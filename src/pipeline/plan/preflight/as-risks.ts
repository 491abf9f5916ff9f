import { mapInParallel } from '../../../base/system/parallel.ts'
import type { ResourceRef } from '../../../manifest/resource.ts'
import { hasHooks } from '../../release/hooks.ts'
import type { Services } from '../../release/services.ts'
import { releaseTitle } from '../plan.ts'
import { type Risk, riskOf, say } from '../risks/risk.ts'
import type { DeployStep } from '../step.ts'
import { runsHelm } from '../step.ts'
import { preflight, type Refusal } from './preflight.ts'

const MAX_PARALLEL_RELEASES = 4

/** Adds to each changed release what the API server would refuse. One that the user may not write is left as it is. */
export async function withPreflightRisks(
  steps: readonly DeployStep[],
  { redactor, runtime }: Services,
): Promise<DeployStep[]> {
  const unasked: string[] = []
  const checked = await mapInParallel(steps, MAX_PARALLEL_RELEASES, async (step) => {
    const { located, nextRevision, plan } = step
    if (!nextRevision || !runsHelm(step)) return step
    const earlier = steps
      .slice(0, steps.indexOf(step))
      .filter((other) => other.located.cluster.server === located.cluster.server)
      .flatMap((other) => other.plan.changes)
      .concat(plan.changes.filter(({ inCrds }) => inCrds))
      .map((change) => ({ ...change, body: change.after }))
    const options = { redactor, earlier, fixesDrift: step.driftFix !== undefined }
    const refusals = await preflight(located, await nextRevision.manifest(), options)
    if (refusals.some(({ cause }) => cause === 'permission')) unasked.push(releaseTitle(plan))
    const answers = refusals.filter(({ cause }) => cause !== 'permission')
    const risks = answers.reduce((known, refusal) => withRefusal(known, refusal, step), plan.risks ?? [])
    return { ...step, plan: { ...plan, risks } }
  })
  if (unasked.length > 0) runtime.log.info(`No dry run, for want of permission to write: ${unasked.sort().join(', ')}.`)
  return checked
}

/** A refusal that the table of immutable fields has foreseen stays one risk, and gains the server's words. */
function withRefusal(
  known: readonly Risk[],
  { object, words, doubt }: Refusal,
  { located }: DeployStep,
): readonly Risk[] {
  const ref: ResourceRef = { ...object, namespace: object.namespace || located.namespace }
  const isAbout = ({ object: other }: Risk): boolean =>
    other?.kind === ref.kind && other.name === ref.name && other.namespace === ref.namespace
  // Helm refuses an object that is not the release's before it writes any.
  if (known.some((risk) => risk.kind === 'ownership' && risk.severity === 'high' && isAbout(risk))) return known
  const foreseen = known.find((risk) => risk.kind === 'immutable-field' && isAbout(risk))
  if (foreseen) {
    const sentence = say`${foreseen.sentence}. The API server says ${words}`
    return known.map((risk) => (risk === foreseen ? { ...risk, sentence } : risk))
  }
  const isHooked = hasHooks(located.release.spec.hooks, 'preapply', 'presync')
  const unless = doubt ?? (isHooked ? "the release's hooks may clear the way" : undefined)
  const risk = unless
    ? riskOf(ref, 'refused', 'medium', say`fails a dry run, but ${unless}. The API server says ${words}`)
    : riskOf(ref, 'refused', 'high', say`fails a dry run, so the deploy will be refused. The API server says ${words}`)
  return [...known, risk]
}
