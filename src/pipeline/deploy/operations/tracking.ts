import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { DEFAULT_TIMEOUT_SECONDS, isDryRun } from '../../../clients/helm/settings.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import { releaseTitle } from '../../plan/plan.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { describeResult } from '../../track/describe.ts'
import { graceLongerBy } from '../../track/grace-periods.ts'
import type { ReleaseProgress } from '../../track/reporter.ts'
import type { RolloutResult } from '../../track/result.ts'
import type { Rollout } from '../../track/rollout.ts'
import { StoredManifest } from '../handovers/stored-manifest.ts'
import type { DeployOptions } from '../options.ts'
import type { DeployRun } from '../run.ts'
import { warnAbout } from '../warnings.ts'
import { completeRevision } from './recover.ts'
import { stopWhenStuck } from './stuck-helm.ts'

export interface Tracking {
  /** `enforce` fails the release, `warn` only says so, `observe` leaves the waiting and the verdict to helm. */
  readonly role: 'enforce' | 'warn' | 'observe'
  readonly timeoutSeconds: number
  /** Added to every tolerance. */
  readonly graceSeconds: number
  readonly followLogs: boolean
  /** 0: helm is never taken for stuck. */
  readonly stuckGraceSeconds: number
}

export interface Tracked {
  readonly located: ClusterRelease
  readonly tracking: Tracking
  /** Decides which of the chart's hooks fire. */
  readonly verb: 'install' | 'upgrade' | 'rollback'
  /**
   * The upgrade repeats the objects of a failed revision. Their problems count against it, although helm changes none
   * of them.
   */
  readonly repeats?: boolean
  /** `manifest` is only some objects of the deployed revision, and helm makes no new one. */
  readonly isPartial?: boolean
  /** For an install or upgrade it is our own render, which is followed only until helm has stored its own. */
  manifest(): Promise<string>
  /** Aborting the signal makes helm mark its revision failed and end. */
  runHelm(signal?: AbortSignal): Promise<void>
  /** A change that hf makes itself, which helm's `--wait` does not cover. */
  readonly afterHelm?: (() => Promise<void>) | undefined
}

/** How a release's rollout is followed, if at all. */
export function trackingOf(
  { release: { spec }, state, settings }: Pick<ClusterRelease, 'release' | 'state' | 'settings'>,
  options: DeployOptions,
): Tracking | undefined {
  if (isDryRun(settings)) return undefined
  const isKubedog = (spec.trackMode || options.trackMode || state.helmDefaults.trackMode) === 'kubedog'
  if (!options.track && !isKubedog && !settings.wait && !settings.rollbackOnFailure) return undefined
  const enforces = spec.trackFailOnError ?? (options.track || options.trackFailOnError)
  const role = !options.track && !isKubedog ? 'observe' : enforces ? 'enforce' : 'warn'
  const grace = spec.helmStuckGrace || options.helmStuckGrace || state.helmDefaults.helmStuckGrace || 0
  return {
    role,
    timeoutSeconds: spec.trackTimeout || options.trackTimeout || settings.timeout || DEFAULT_TIMEOUT_SECONDS,
    graceSeconds: options.trackGrace ?? 0,
    followLogs: spec.trackLogs ?? options.trackLogs ?? false,
    // An atomic helm answers an interrupt by undoing the release.
    stuckGraceSeconds: role === 'observe' || settings.rollbackOnFailure ? 0 : grace,
  }
}

/** Runs helm while watching what it creates. */
export async function whileTracking(tracked: Tracked, run: DeployRun): Promise<void> {
  const { located, tracking, afterHelm } = tracked
  const { log } = run.services.runtime
  const title = releaseTitle({ ...located.settings, namespace: located.namespace })
  const progress = run.progress.forRelease(title)
  const cannotFollow = (error: unknown): undefined => {
    if (tracking.role === 'enforce') throw error
    run.services.runtime.signal.throwIfAborted()
    const message = `cannot follow the rollout: ${messageOf(error)}`
    if (tracking.role === 'warn') warnAbout(located, message, run)
    else log.debug(`${title}: ${message}`)
    return undefined
  }
  const rollout = await watch(tracked, progress, run).catch(cannotFollow)
  if (!rollout) return tracked.runHelm().then(afterHelm)
  const isStoredAlready = tracked.verb === 'rollback' || tracked.isPartial
  const stored = isStoredAlready
    ? undefined
    : new StoredManifest(located, (text) => rollout.retarget(parseManifest(text)))
  try {
    if ((await superviseHelm(rollout, tracked, stored)) === 'stuck') {
      log.warn(`${title}: helm was stopped, since all had been ready for ${tracking.stuckGraceSeconds} s`)
      await completeRevision(located, run)
    }
    await afterHelm?.()
    // Helm has already waited and succeeded, so one more look is enough to find problems that it does not report.
    const isJudged = tracking.role !== 'observe' || afterHelm !== undefined
    const finish = async (): Promise<RolloutResult> => {
      await stored?.afterSuccess()
      return rollout.finish(isJudged ? tracking.timeoutSeconds : 0)
    }
    const result = await finish().catch(cannotFollow)
    for (const warning of result?.warnings ?? []) warnAbout(located, warning, run)
    if (!result || result.outcome === 'ready' || !isJudged) return
    if (tracking.role !== 'warn') throw new UserError(describeResult(result))
    warnAbout(located, describeResult(result), run)
  } finally {
    rollout.stop()
    progress.done()
  }
}

async function watch(
  { located, manifest, tracking, verb, repeats, isPartial }: Tracked,
  { onProgress, onLogLine }: ReleaseProgress,
  { services }: DeployRun,
): Promise<Rollout> {
  const { watchRollout } = await import('../../track/rollout.ts')
  const skipsHooks = [...located.settings.syncArgs, ...located.settings.args].some(({ name }) => name === '--no-hooks')
  return watchRollout({
    cluster: located.cluster,
    redactor: services.redactor,
    namespace: located.namespace,
    resources: parseManifest(await manifest()),
    hookEvents: skipsHooks ? [] : [`pre-${verb}`, `post-${verb}`],
    filter: located.release.spec,
    logs: tracking.followLogs ? { follow: onLogLine } : undefined,
    grace: graceLongerBy(tracking.graceSeconds),
    repeats,
    isPartial,
    onProgress,
    signal: services.runtime.signal,
  })
}

async function superviseHelm(
  rollout: Rollout,
  { located, tracking, runHelm }: Tracked,
  stored: StoredManifest | undefined,
): Promise<'ended' | 'stuck'> {
  const stopper = new AbortController()
  if (tracking.role === 'enforce') void rollout.hopeless.then(() => stopper.abort('hopeless'))
  if (tracking.stuckGraceSeconds > 0) void stopWhenStuck(located, rollout, tracking.stuckGraceSeconds, stopper)
  const exited = new AbortController()
  const reading = stored?.whileHelmRuns(exited.signal)
  try {
    await runHelm(stopper.signal).finally(() => {
      exited.abort()
      return reading
    })
    return 'ended'
  } catch (error) {
    if (stopper.signal.reason === 'stuck') return 'stuck'
    await stored?.afterFailure().catch(() => {})
    const result = await rollout.diagnose().catch(() => undefined)
    if (stopper.signal.reason === 'hopeless' && result) throw new UserError(describeResult(result))
    const explains = result?.failures.some(({ pod, events }) => pod || events.length > 0)
    throw result && explains ? new UserError(`${messageOf(error)}\n${describeResult(result)}`) : error
  } finally {
    stopper.abort('ended')
  }
}
