import { releaseTitle } from '../plan/plan.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import type { DeployRun } from './run.ts'

/** Warns in the log, and keeps the warning for the release's outcome, from which the summary and comment are made. */
export function warnAbout(located: ClusterRelease, warning: string, { services, warnings }: DeployRun): void {
  const { redactor, runtime } = services
  const text = redactor.redactMessage(redactor.redactProgramOutput(warning))
  const earlier = warnings.get(located.release) ?? []
  if (earlier.includes(text)) return
  warnings.set(located.release, [...earlier, text])
  runtime.log.warn(`${releaseTitle({ ...located.settings, namespace: located.namespace })}: ${text}`)
}
