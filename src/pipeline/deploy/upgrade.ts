import { isDeepStrictEqual } from 'node:util'
import { messageOf, UserError } from '../../base/errors/user-error.ts'
import { commonArguments, upgradeArguments } from '../../clients/helm/arguments.ts'
import { isDryRun } from '../../clients/helm/settings.ts'
import { parseManifest } from '../../manifest/parse.ts'
import type { JsonObject } from '../../manifest/resource.ts'
import { secretLabels } from '../mask/release-secrets.ts'
import { installedRevision, type Located } from '../release/deployed.ts'
import { chartInvocation } from '../release/helm-calls.ts'
import { hasHooks } from '../release/hooks.ts'
import { fingerprintLabels, inputsLabel, UNKNOWN_INPUTS, unknownInputsLabels } from '../release/labels/inputs.ts'
import { hasRolloutState, postsyncLabel, type RolloutState, rolloutLabel } from '../release/labels/rollout.ts'
import { type DeployRun, runLabel } from '../release/labels/run.ts'
import type { Candidate } from '../release/next-revision.ts'
import type { Desired } from '../release/prepare.ts'
import { changeRelease } from './change-release.ts'
import { labelRevision } from './label-revision.ts'
import { relocate } from './recover.ts'
import { prepareRestart } from './restart.ts'
import { trackingOf, whileTracking } from './tracking.ts'
import { uninstall } from './uninstall.ts'

export interface Upgrade {
  readonly located: Located
  readonly candidate: Candidate
  /** For the new revision. */
  readonly labels: Readonly<Record<string, string>>
}

interface Attempt extends Upgrade {
  readonly desired: Desired
}

/** Installs or upgrades a release from the very chart and values that were planned, and follows its rollout. */
export async function upgrade(planned: Upgrade, run: DeployRun): Promise<void> {
  const { located, candidate } = planned
  const given = { ...planned, desired: await candidate.toInstall() }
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

async function upgradeOnce({ located, candidate, desired, labels: given }: Attempt, run: DeployRun): Promise<void> {
  const revision = (located.latest?.revision ?? 0) + 1
  const tracking = trackingOf(located, run.options)
  const isJudged = tracking?.role === 'enforce'
  const labels = {
    ...given,
    ...runLabel(revision, run),
    ...(candidate.hasSameFiles() ? fingerprintLabels(revision, candidate.fingerprint) : unknownInputsLabels(revision)),
    ...(await secretLabels(located, candidate, revision, run.services)),
    ...(isJudged && rolloutLabel(revision, 'unconfirmed')),
    ...(hasHooks(located.release.spec.hooks, 'postsync') && postsyncLabel(revision, 'pending')),
  }
  const restart = await restartFor(located, candidate)
  const latest = installedRevision(located)
  const followsFailure = latest !== undefined && latest.status !== 'deployed' && !isDryRun(located.settings)
  const sweep = followsFailure ? await (await import('./leftovers.ts')).startSweep(located, candidate, run) : undefined
  const runHelm = async (signal?: AbortSignal): Promise<void> => {
    await helmUpgrade({ located, candidate, desired, labels }, run, signal)
    await sweep?.()
    if (!(await holds(candidate.hasSameFiles)))
      await labelRevision(located, revision, unknownInputsLabels(revision), run)
    else if (!(await holds(candidate.hasSameApis)))
      await labelRevision(located, revision, inputsLabel(revision, UNKNOWN_INPUTS), run)
  }
  if (!tracking) return runHelm().then(restart).finally(sweep)

  let state: RolloutState = 'failed'
  try {
    const verb = installedRevision(located) ? 'upgrade' : 'install'
    const repeats = isJudged && !run.options.drift && !restart && (await repeatsFailure(located, candidate))
    await whileTracking(
      { located, tracking, verb, repeats, manifest: candidate.manifest, runHelm, afterHelm: restart },
      run,
    )
    state = 'ready'
  } finally {
    if (isJudged) await labelRevision(located, revision, rolloutLabel(revision, state), run)
    // A revision is also deployed when a stuck helm was stopped, or an atomic one rolled back.
    await sweep?.()
  }
}

async function helmUpgrade(
  { located, candidate, desired, labels }: Attempt,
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
  const { args, call } = await chartInvocation(desired, command, run.services)
  await changeRelease(located, { args, call: { ...call, signal } }, { verb: 'upgrade', candidate }, run)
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

async function restartFor(located: Located, candidate: Candidate): Promise<(() => Promise<void>) | undefined> {
  const { settings, helm, cluster, namespace } = located
  if (!settings.recreatePods || helm.version.major === 3 || isDryRun(settings) || !installedRevision(located))
    return undefined
  return prepareRestart(cluster, parseManifest(await candidate.manifest()), namespace)
}

/** Whether helm is about to apply the very objects of a revision that failed, and so can mend none of them. */
async function repeatsFailure(located: Located, candidate: Candidate): Promise<boolean> {
  const latest = installedRevision(located)
  if (!latest || (latest.status === 'deployed' && !hasRolloutState(latest, 'failed'))) return false
  const objects = (manifest: string): JsonObject[] =>
    parseManifest(manifest).flatMap(({ hooks, body }) => (hooks.length > 0 ? [] : [body]))
  return isDeepStrictEqual(objects((await latest.content()).manifest), objects(await candidate.manifest()))
}
