import { UserError } from '../../../base/errors/user-error.ts'
import { releaseTitle } from '../../plan/plan.ts'
import type { Cause } from '../../plan/preflight/causes.ts'
import { preflight, type Refusal } from '../../plan/preflight/preflight.ts'
import { largeRecordSize, recordSizeWarning } from '../../plan/record-size.ts'
import { objectTitle } from '../../plan/risks/risk.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { wasMadeFrom } from '../../release/labels/inputs.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { DeployRun } from '../run.ts'
import { warnAbout } from '../warnings.ts'
import { CONFLICT_HINT } from './change-release.ts'

const WAYS_FORWARD: Readonly<Record<Cause, string>> = {
  immutable:
    'keep the old value of the field, or delete the object and deploy again (kubectl delete --cascade=orphan leaves its pods running)',
  conflict: CONFLICT_HINT,
  policy: 'change the values so that the object meets the policy, or have the policy changed',
  schema: 'correct the values or the chart, or upgrade the CRD first',
  permission: 'give the deploy that permission',
  unclear: 'run again',
}

/** Throws if the API server would refuse part of the release. It runs before helm, so nothing is half changed. */
export async function requireAccepted(
  located: ClusterRelease,
  nextRevision: NextRevision,
  fixesDrift: boolean,
  run: DeployRun,
): Promise<void> {
  const { redactor, runtime } = run.services
  const title = releaseTitle({ ...located.settings, namespace: located.namespace })
  const installed = installedRevision(located)
  if (
    installed?.status === 'deployed' &&
    wasMadeFrom(installed, nextRevision.digest) &&
    !nextRevision.dependencies.looksUp
  )
    return
  const ask = async (render: () => Promise<string>): Promise<Refusal[]> =>
    preflight(located, await render(), { redactor, fixesDrift })
  let refusals: Refusal[]
  try {
    const size = await largeRecordSize(nextRevision.prepared, await nextRevision.manifest())
    if (size) warnAbout(located, recordSizeWarning(size), run)
    refusals = await ask(nextRevision.manifest)
    // The plan's render is older than the hooks, which may have changed what the chart looks up.
    if (refusals.some(isFinal) && nextRevision.dependencies.looksUp) refusals = await ask(nextRevision.renderAgain)
  } catch (error) {
    if (!(error instanceof UserError) || runtime.signal.aborted) throw error
    // If helm cannot render or read the release either, it says so itself before it writes anything.
    return runtime.log.debug(`${title}: no dry run: ${error.message}`)
  }

  const final = refusals.filter(isFinal)
  if (final.length > 0) {
    const lines = final.map(({ object, words }) => `  ${objectTitle(object)}: ${words}`)
    const ways = new Set(final.map(({ cause }) => WAYS_FORWARD[cause]))
    throw new UserError(
      ['the API server refuses it in a dry run, so none of its objects was changed:', ...lines].join('\n'),
      {
        hint: `${[...ways].join('; ')}. --skip-preflight lets helm try all the same`,
      },
    )
  }
  for (const { object, words, doubt } of refusals) {
    warnAbout(located, `${objectTitle(object)} fails a dry run. Going on, since ${doubt}: ${words}`, run)
  }
}

function isFinal({ doubt }: Refusal): boolean {
  return doubt === undefined
}
