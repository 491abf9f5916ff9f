import { isDeepStrictEqual } from 'node:util'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import type { JsonObject } from '../../../base/json.ts'
import { commonArguments, upgradeArguments } from '../../../clients/helm/arguments.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import { secretLabels } from '../../mask/record-fields.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { chartInvocation } from '../../release/helm-calls.ts'
import { hasHooks } from '../../release/hooks.ts'
import { deployLabel, verdictLabel } from '../../release/labels/deploy.ts'
import { fingerprintLabels, inputsLabel, UNKNOWN_INPUTS, unknownInputsLabels } from '../../release/labels/inputs.ts'
import { hasRolloutState, postsyncLabel, type RolloutState, rolloutLabel } from '../../release/labels/rollout.ts'
import { runLabel } from '../../release/labels/run.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import { labelRevision } from '../labelling/label-revision.ts'
import { prepareLookupRecord } from '../labelling/record-lookups.ts'
import type { DeployRun } from '../run.ts'
import { changeRelease } from './change-release.ts'
import { relocate } from './recover.ts'
import { prepareRestart } from './restart.ts'
import { trackingOf, whileTracking } from './tracking.ts'
import { uninstall } from './uninstall.ts'

export interface Upgrade {
  readonly located: ClusterRelease
  readonly nextRevision: NextRevision
  /** For the new revision. */
  readonly labels: Readonly<Record<string, string>>
}

interface Attempt extends Upgrade {
  readonly prepared: PreparedRelease
}

/** Installs or upgrades a release from the very chart and values that were planned, and follows its rollout. */
export async function upgrade(planned: Upgrade, run: DeployRun): Promise<void> {
  const { located, nextRevision } = planned
  const given = { ...planned, prepared: await nextRevision.toInstall() }
  try {
    await upgradeOnce(given, run)
  } catch (error) {
    const mayReinstall = located.release.spec.updateStrategy === 'reinstallIfForbidden' && installedRevision(located)
    if (!mayReinstall || !messageOf(error).includes('Forbidden: updates')) throw error
    run.services.runtime.log.warn(
      `${located.settings.name}: the cluster forbids this update, so the release is reinstalled`,
    )
    await uninstall({ ...located, settings: { ...located.settings, deleteWait: true } }, { command: 'sync' }, run)
    await upgradeOnce({ ...given, located: await relocate(located, run) }, run)
  }
}

async function upgradeOnce({ located, nextRevision, prepared, labels: given }: Attempt, run: DeployRun): Promise<void> {
  const revision = (located.latest?.revision ?? 0) + 1
  const tracking = trackingOf(located, run.options)
  const isJudged = tracking?.role === 'enforce'
  const labels = {
    ...given,
    ...runLabel(revision, run),
    ...(run.source && deployLabel(revision, run.source)),
    ...(run.options.verify && verdictLabel(revision, 'unverified')),
    ...(nextRevision.hasSameFiles()
      ? fingerprintLabels(revision, nextRevision.fingerprint)
      : unknownInputsLabels(revision)),
    ...(await secretLabels(located, nextRevision, revision, run.services)),
    ...(isJudged && rolloutLabel(revision, 'unconfirmed')),
    ...(hasHooks(located.release.spec.hooks, 'postsync') && postsyncLabel(revision, 'pending')),
  }
  const restart = await restartFor(located, nextRevision)
  const latest = installedRevision(located)
  const followsFailure = latest !== undefined && latest.status !== 'deployed' && !isDryRun(located.settings)
  const sweep = followsFailure
    ? await (await import('./leftovers.ts')).startSweep(located, nextRevision, run)
    : undefined
  const recordLookups = await prepareLookupRecord(located, nextRevision, revision, run)
  const runHelm = async (signal?: AbortSignal): Promise<void> => {
    await helmUpgrade({ located, nextRevision, prepared, labels }, run, signal)
    await sweep?.()
    if (!(await holds(nextRevision.hasSameFiles)))
      await labelRevision(located, revision, unknownInputsLabels(revision), run)
    else if (!(await holds(nextRevision.hasSameApis)))
      await labelRevision(located, revision, inputsLabel(revision, UNKNOWN_INPUTS), run)
  }
  if (!tracking) return runHelm().then(restart).then(recordLookups).finally(sweep)

  let state: RolloutState = 'failed'
  try {
    const verb = installedRevision(located) ? 'upgrade' : 'install'
    const repeats = isJudged && !run.options.drift && !restart && (await repeatsFailure(located, nextRevision))
    await whileTracking(
      { located, tracking, verb, repeats, manifest: nextRevision.manifest, runHelm, afterHelm: restart },
      run,
    )
    state = 'ready'
  } finally {
    if (isJudged) await labelRevision(located, revision, rolloutLabel(revision, state), run)
    // A revision is also deployed when a stuck helm was stopped, or an atomic one rolled back.
    await sweep?.()
  }
  await recordLookups()
}

async function helmUpgrade(
  { located, nextRevision, prepared, labels }: Attempt,
  run: DeployRun,
  signal?: AbortSignal,
): Promise<void> {
  const { helm, settings } = located
  const command = {
    verb: ['upgrade', '--install'],
    flags: upgradeArguments({ ...settings, labels: { ...settings.labels, ...labels } }, helm.version),
    extra: commonArguments(settings),
    buildFlags: [],
  }
  const { args, call } = await chartInvocation(prepared, command, run.services)
  await changeRelease(located, { args, call: { ...call, signal } }, { verb: 'upgrade', nextRevision }, run)
}

/** A hook or another release may have changed an input since the plan. What cannot be read counts as changed. */
async function holds(isSame: () => boolean | Promise<boolean>): Promise<boolean> {
  try {
    return await isSame()
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

async function restartFor(
  located: ClusterRelease,
  nextRevision: NextRevision,
): Promise<(() => Promise<void>) | undefined> {
  const { settings, helm, cluster, namespace } = located
  if (!settings.recreatePods || helm.version.major === 3 || isDryRun(settings) || !installedRevision(located))
    return undefined
  return prepareRestart(cluster, parseManifest(await nextRevision.manifest()), namespace)
}

/** Whether helm is about to apply the very objects of a revision that failed, and so will repair none of them. */
async function repeatsFailure(located: ClusterRelease, nextRevision: NextRevision): Promise<boolean> {
  const latest = installedRevision(located)
  if (!latest || (latest.status === 'deployed' && !hasRolloutState(latest, 'failed'))) return false
  const objects = (manifest: string): JsonObject[] =>
    parseManifest(manifest).flatMap(({ hooks, body }) => (hooks.length > 0 ? [] : [body]))
  return isDeepStrictEqual(objects((await latest.content()).manifest), objects(await nextRevision.manifest()))
}
