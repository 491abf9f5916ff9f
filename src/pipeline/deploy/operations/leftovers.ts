// Helm upgrades from the last deployed revision, and does not look at the failed ones after it. What only those added
// would stay for ever. `plan/leftovers/` finds it, and this file removes it: fields before helm runs, since one of them
// may be what keeps the pods from starting, and whole objects once a new revision is deployed, since the failed pods
// may still use them.
//
// Example: failed revision 2 added ConfigMap `extra`, and a variable that reads it. Revision 3 has neither. The
// variable is removed from the Deployment, helm upgrades, and then `extra` is deleted.

import { isDeepStrictEqual } from 'node:util'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { isObject, textAt } from '../../../base/json.ts'
import { retry, TryAgain } from '../../../base/retry.ts'
import { hasStatus } from '../../../clients/cluster/cluster-error.ts'
import { lastValue } from '../../../clients/helm/extra-arguments.ts'
import { fieldChanges, pathText } from '../../../manifest/fields.ts'
import { quotingLog } from '../../../secrets/redact/safe-messages.ts'
import { registerPastSecrets } from '../../mask/before-helm-output.ts'
import { liveObject } from '../../plan/holders.ts'
import {
  cleanedObject,
  type Failures,
  failuresOf,
  type Leftover,
  leftoversOf,
  liveObjectOf,
  missedInstallHooks,
  reasonToKeep,
} from '../../plan/leftovers/find.ts'
import { mergePatch } from '../../plan/preflight/three-way.ts'
import { objectTitle } from '../../plan/risks/risk.ts'
import { type ClusterRelease, manifestWithHooks } from '../../release/deployed.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import { claimOn } from '../handovers/spare.ts'
import type { DeployRun } from '../run.ts'
import { warnAbout } from '../warnings.ts'
import { relocate } from './recover.ts'

const MAX_TRIES = 5

/**
 * Removes leftover fields now, and gives the function that removes leftover objects. Call that whenever a new revision
 * may have been deployed. What cannot be removed is named in a warning, and fails nothing.
 */
export async function startSweep(
  located: ClusterRelease,
  nextRevision: NextRevision,
  run: DeployRun,
): Promise<() => Promise<void>> {
  const giveUp = (why: string): void => warnAbout(located, `cannot remove what its failed revisions left: ${why}`, run)
  let failures: Failures | undefined
  await attempt(async () => {
    failures = await failuresOf(located)
    if (!failures) return
    await registerPastSecrets(failures.revisions, nextRevision.prepared.values, run.services.redactor)
    await sweepBefore(failures, await nextRevision.manifest(), located, run)
  }, giveUp)
  const finish = async (): Promise<void> => {
    if (!failures || run.services.runtime.signal.aborted) return
    const { latest } = await relocate(located, run)
    if (latest?.status !== 'deployed') return
    await sweepAfter(failures, manifestWithHooks(await latest.content()), located, run)
    failures = undefined
  }
  return () => attempt(finish, giveUp)
}

async function sweepBefore(
  failures: Failures,
  manifest: string,
  located: ClusterRelease,
  run: DeployRun,
): Promise<void> {
  const { name, serverSide, syncArgs, args } = located.settings
  const asked = lastValue([...syncArgs, ...args], '--server-side') ?? serverSide
  const staysOnServer = located.helm.version.major === 4 && asked !== 'false'
  // The upgrade may drop the failed revisions from the history, so they are downloaded now.
  await failures.revisions[0]?.content()
  for (const leftover of await leftoversOf(failures, manifest, located)) {
    if (!leftover.next || (leftover.isServerSide && staysOnServer)) continue
    // The server may refuse the object without the rest of the upgrade. It is tried again afterwards.
    await attempt(
      () => removeFields(leftover, 'before helm', located, run),
      (why) => run.services.runtime.log.debug(`${name}: ${why}`),
    )
  }
}

async function sweepAfter(
  failures: Failures,
  manifest: string,
  located: ClusterRelease,
  run: DeployRun,
): Promise<void> {
  const warn = (text: string): void => warnAbout(located, text, run)
  for (const hook of await missedInstallHooks(failures, manifest)) {
    warn(
      `the install hook ${objectTitle(hook)} never succeeded, and an upgrade does not run it. Apply it from \`helm get hooks ${located.settings.name}\`, or destroy the release and deploy it again`,
    )
  }
  for (const leftover of await leftoversOf(failures, manifest, located)) {
    await attempt(
      () => (leftover.next ? removeFields(leftover, 'after helm', located, run) : removeObject(leftover, located, run)),
      (why) => warn(`${objectTitle(leftover.ref)} stays as failed revision ${leftover.revision} left it: ${why}`),
    )
  }
}

async function removeFields(
  leftover: Leftover,
  moment: 'before helm' | 'after helm',
  located: ClusterRelease,
  run: DeployRun,
): Promise<void> {
  const live = await liveObjectOf(leftover, located)
  if (!live) return
  const cleaned = cleanedObject(leftover, live, moment)
  if (isDeepStrictEqual(cleaned, live)) return
  // Unlike an update, a patch needs no permission that helm itself does not need.
  const patch = mergePatch(live, cleaned)
  const metadata = {
    ...(isObject(patch.metadata) && patch.metadata),
    resourceVersion: textAt(live, 'metadata', 'resourceVersion'),
  }
  const stored = await located.cluster.patch(leftover.ref, { ...patch, metadata }, { fieldManager: 'helm' })
  if (textAt(stored, 'metadata', 'resourceVersion') === metadata.resourceVersion) return
  const fields = fieldChanges(live, cleaned).map(({ path }) => pathText(path))
  quotingLog(run.services.runtime.log, run.services.redactor).info(
    `${located.settings.name}: undid ${fields.join(', ')} of ${objectTitle(leftover.ref)}, left by failed revision ${leftover.revision}`,
  )
}

async function removeObject(leftover: Leftover, located: ClusterRelease, run: DeployRun): Promise<void> {
  const live = await liveObjectOf(leftover, located)
  if (!live) return
  const reason =
    (await reasonToKeep(leftover, live, located)) ?? (await claimOn(liveObject(leftover.ref, live), located, run))
  if (reason) throw new UserError(reason)
  // Another release of this run may be taking it over.
  const preconditions = { resourceVersion: textAt(live, 'metadata', 'resourceVersion') }
  await located.cluster.delete(leftover.ref, { preconditions })
  quotingLog(run.services.runtime.log, run.services.redactor).info(
    `${located.settings.name}: removed ${objectTitle(leftover.ref)}, left by failed revision ${leftover.revision}`,
  )
}

/** Starts over when somebody has written the object in between, and hands any other refusal to `report`. */
async function attempt(work: () => Promise<void>, report: (why: string) => void): Promise<void> {
  await retry((failures) =>
    work().catch((error) => {
      if (hasStatus(error, 409) && failures + 1 < MAX_TRIES) return new TryAgain(0)
      if (!(error instanceof UserError)) throw error
      return report(messageOf(error))
    }),
  )
}
