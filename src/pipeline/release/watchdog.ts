import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '../../base/errors/user-error.ts'
import type { Watchdog } from '../../base/system/program.ts'
import type { Variables } from '../../base/system/runtime.ts'
import type { Cluster } from '../../clients/cluster/cluster.ts'
import { hasStatus } from '../../clients/cluster/cluster-error.ts'
import { canReadReleases, readHistory } from '../../clients/cluster/releases.ts'
import { longestRunMs, timeoutMsOf } from '../../clients/helm/longest-run.ts'
import type { Destination } from '../../clients/helm/settings.ts'
import { formatDuration } from '../../lang/go/duration.ts'
import { clusterOf } from './prepare.ts'
import type { Services } from './services.ts'

/** hf ended helm, because helm would never have ended by itself. */
export class HelmStuck extends UserError {}

const OUTAGE_VARIABLE = 'HF_OUTAGE_TIMEOUT'
/** How long the cluster must be silent before helm is ended. A control plane that restarts is back sooner. */
const MIN_OUTAGE_MS = 5 * 60_000
/** A render changes nothing, so ending one early costs nothing. */
const RENDER_OUTAGE_MS = 60_000
const PROBE_MS = 30_000
/** How many hooks a release is taken to have if its records cannot be read. */
const ASSUMED_HOOKS = 50

/**
 * Helm puts no limit on a single request, so a cluster that falls silent holds it for ever. A slow deploy looks the
 * same from outside, so it takes evidence to end helm: the cluster does not answer us either, or all its waits must be
 * over.
 */
export function helmWatchdog(
  release: Parameters<typeof clusterOf>[0],
  args: readonly string[],
  services: Pick<Services, 'cluster' | 'runtime'>,
): Watchdog {
  const { settings } = release
  const timeoutMs = timeoutMsOf(args)
  const isRender = args[0] === 'template' || args.includes('--dry-run=server')
  const usualOutageMs = isRender ? RENDER_OUTAGE_MS : Math.max(timeoutMs, MIN_OUTAGE_MS)
  const outageMs = chosenOutageMs(services.runtime.env) ?? usualOutageMs
  const probeMs = Math.min(PROBE_MS, outageMs / 4)
  const stuck = (reason: string, hint: string): HelmStuck => {
    services.runtime.log.warn(`${settings.name}: stopping helm, since ${reason}`)
    return new HelmStuck(`helm ${args[0]} was stopped, since ${reason}`, { hint })
  }

  async function watch(ended: AbortSignal): Promise<void> {
    const started = performance.now()
    let silentMs = 0
    let hooks: number | undefined
    for (;;) {
      const roundStarted = performance.now()
      await sleep(probeMs, undefined, { signal: ended, ref: false })
      // Helm may know a way to the cluster that we do not.
      const cluster = await clusterOf(release, services).catch(() => undefined)
      const isSilent = cluster && (await givesNoAnswer(cluster, settings, probeMs))
      if (performance.now() - started > longestRunMs(timeoutMs, 0)) hooks ??= await countHooks(cluster, settings)
      if (ended.aborted) return
      // A longer round means that this process was held up, as by a template's `exec`.
      silentMs = isSilent ? silentMs + Math.min(performance.now() - roundStarted, 2 * probeMs) : 0
      if (cluster && silentMs >= outageMs) {
        const hint = `run again once it is back. ${OUTAGE_VARIABLE} sets how many seconds to wait for it`
        throw stuck(`the cluster at ${cluster.server} has not answered for ${inWords(outageMs)}`, hint)
      }
      const longestMs = longestRunMs(timeoutMs, hooks ?? 0)
      if (performance.now() - started > longestMs) {
        const hint = "a post-renderer or a credential plugin may hang. If it was only slow, raise the release's timeout"
        throw stuck(`it has run for over ${inWords(longestMs)}, which is more than all its waits together`, hint)
      }
    }
  }
  return { watch, graceMs: 2 * probeMs }
}

function chosenOutageMs(env: Variables): number | undefined {
  const text = env[OUTAGE_VARIABLE]
  if (!text) return undefined
  if (Number(text) > 0) return Number(text) * 1000
  throw new UserError(`${OUTAGE_VARIABLE} must be a number of seconds above 0, not "${text}"`)
}

/**
 * Whether a request to the cluster goes unanswered. A refusal is an answer, and a fault on our own side proves nothing.
 */
async function givesNoAnswer(cluster: Cluster, { namespace }: Destination, withinMs: number): Promise<boolean> {
  const signal = AbortSignal.timeout(Math.ceil(withinMs))
  const ref = { apiVersion: 'v1', kind: 'Namespace', namespace: '', name: namespace || cluster.defaultNamespace }
  try {
    await cluster.get(ref, { metadataOnly: true, signal })
    return false
  } catch (error) {
    return hasStatus(error, 0) || (signal.aborted && !(error instanceof UserError))
  }
}

/** The most hooks that a revision runs, of those that helm may be going to or coming back to. */
async function countHooks(cluster: Cluster | undefined, release: Destination): Promise<number> {
  if (!cluster || !canReadReleases(cluster)) return ASSUMED_HOOKS
  try {
    const history = await readHistory(cluster, release)
    const recent = history.filter(({ status }, index) => status === 'deployed' || index >= history.length - 2)
    const contents = await Promise.all(recent.map((revision) => revision.content()))
    return Math.max(0, ...contents.map(({ hooks }) => hooks.flatMap(({ events }) => events).length))
  } catch {
    return ASSUMED_HOOKS
  }
}

function inWords(ms: number): string {
  return formatDuration(BigInt(Math.round(ms)) * 1_000_000n)
}
