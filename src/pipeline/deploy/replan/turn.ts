import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { DEFAULT_TIMEOUT_SECONDS } from '../../../clients/helm/settings.ts'
import { isChanged } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import { type ClusterRelease, locateReleases } from '../../release/deployed.ts'
import { withLeases } from '../locks/release-lock.ts'
import { isUnfinished } from '../operations/recover.ts'
import type { DeployRun } from '../run.ts'
import { followersAmong } from './followers.ts'

/** Decides a step anew, given the release as it is now. */
export type Replan = (step: DeployStep, now: ClusterRelease) => Promise<DeployStep> | DeployStep

const POLL_MS = 1000

/**
 * Locks the releases that change or may, waits for whoever is at work on any of them, and plans again those that moved
 * meanwhile. It changes no release, and gives the steps in the same order.
 */
export async function lockAndReplan(
  planned: readonly DeployStep[],
  replan: Replan,
  run: DeployRun,
): Promise<readonly DeployStep[]> {
  const reachable = planned.filter(({ state }) => state.status !== 'unreachable')
  const settled = await lockReachable(reachable, replan, run)
  return planned.map((step) => settled[reachable.indexOf(step)] ?? step)
}

async function lockReachable(
  planned: readonly DeployStep[],
  replan: Replan,
  run: DeployRun,
): Promise<readonly DeployStep[]> {
  const { options, locks } = run
  const changing = (steps: readonly DeployStep[]): ClusterRelease[] => [
    ...steps.flatMap((step) => (isChanged(step.plan) ? step.located : [])),
    ...followersAmong(steps).map(({ step }) => step.located),
  ]
  // An unchanged release that has a Lease may be about to change in another run, so we wait for that too.
  const leased = await withLeases(planned.flatMap((step) => (isChanged(step.plan) ? [] : step.located)))
  let steps = planned
  do {
    await locks.acquire([...changing(steps), ...leased])
    const now = await readWhenQuiet(steps, run)
    steps = await mapInParallel([...steps.entries()], options.concurrency, async ([index, step]) => {
      const located = now[index] as ClusterRelease
      return hasMoved(step.located, located) ? replan(step, located) : step
    })
    for (const located of now) if (!isUnfinished(located.latest)) locks.of(located).keepLease = false
  } while (!changing(steps).every((located) => locks.has(located)))
  return steps
}

function hasMoved(before: ClusterRelease, now: ClusterRelease): boolean {
  const signs = ({ latest }: ClusterRelease): unknown[] => [latest?.revision, latest?.status, latest?.labels]
  return !isDeepStrictEqual(signs(before), signs(now))
}

/**
 * Reads the releases. If one is pending without a lock, somebody may be running helm by hand, so it waits for that to
 * end or time out.
 */
async function readWhenQuiet(steps: readonly DeployStep[], run: DeployRun): Promise<ClusterRelease[]> {
  const { log, signal } = run.services.runtime
  const targets = steps.map(({ located }) => located)
  const told = new Set<string>()
  for (;;) {
    const now = await locateReleases(targets, run.options, run.services)
    const waits = await Promise.all(now.map((located) => secondsToWait(located, run)))
    if (waits.every((seconds) => seconds <= 0)) return now
    for (const [index, { namespace, settings, latest }] of now.entries()) {
      const [title, seconds = 0] = [`${namespace}/${settings.name}`, waits[index]]
      if (seconds <= 0 || told.has(title)) continue
      told.add(title)
      log.info(
        `${title}: revision ${latest?.revision} is ${latest?.status} without a lock, so helm may be running by hand; waiting up to ${seconds} s`,
      )
    }
    await sleep(POLL_MS, undefined, { signal }).catch(() => signal.throwIfAborted())
  }
}

async function secondsToWait(located: ClusterRelease, { locks }: DeployRun): Promise<number> {
  const { cluster, namespace, latest, settings } = located
  if (!isUnfinished(latest)) return 0
  const written = latest.modified.getTime()
  // An old Lease says nothing about a helm that began after it had lapsed.
  if (written <= (locks.of(located).abandonedAt ?? 0)) return 0
  const age = ((await locks.clock.now(cluster, namespace)) - written) / 1000
  return Math.ceil((settings.timeout || DEFAULT_TIMEOUT_SECONDS) - age)
}
