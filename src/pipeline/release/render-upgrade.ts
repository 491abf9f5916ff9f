/**
 * `helm template` knows no history: to it every release is at revision 1 and has no values to reuse. A chart that can
 * tell the difference is rendered by a dry run of `helm upgrade`. That costs more, so other charts never come here.
 */

import type { Variables } from '../../base/system/runtime.ts'
import { decodeRelease } from '../../clients/cluster/release-content.ts'
import { renderArguments } from '../../clients/helm/arguments.ts'
import { isForUpgrade, wordsOf } from '../../clients/helm/extra-arguments.ts'
import { helmFailure, MAX_HELM_CALL_MS } from '../../clients/helm/helm.ts'
import type { ValuesReuse } from '../../clients/helm/settings.ts'
import { isAtLeast } from '../../clients/helm/version.ts'
import { manifestWithHooks } from './deployed.ts'
import { chartInvocation } from './helm-calls.ts'
import { renderFlagsOf } from './inputs.ts'
import type { PreparedRelease } from './prepare.ts'
import type { Services } from './services.ts'
import { helmWatchdog } from './watchdog.ts'

/**
 * A dry run against the release's real history. Helm refuses it while a revision is pending, and checks kinds and
 * owners.
 */
export function renderRealUpgrade(prepared: PreparedRelease, reuse: ValuesReuse, services: Services): Promise<string> {
  return dryRun(prepared, reuse, {}, services)
}

/**
 * A dry run against a made-up history in helm's memory, which ends just before `revision`. Helm still asks the cluster
 * for its capabilities and answers `lookup`, but checks no object. That history holds no values, so `reuse` only drops
 * the chart's defaults.
 */
export function renderSimulatedUpgrade(
  prepared: PreparedRelease,
  { revision, namespace, reuse }: { revision: number; namespace: string; reuse: ValuesReuse },
  services: Services,
): Promise<string> {
  const { name, version } = prepared.chart
  const previous = {
    name: prepared.settings.name,
    namespace,
    version: revision - 1,
    info: { status: 'deployed' },
    chart: { metadata: { name, version } },
  }
  const history = services.runtime.scratch.file('history.json', JSON.stringify([previous]))
  return dryRun(prepared, reuse, { HELM_DRIVER: 'memory', HELM_MEMORY_DRIVER_DATA: history }, services)
}

async function dryRun(
  prepared: PreparedRelease,
  reuse: ValuesReuse,
  env: Variables,
  services: Services,
): Promise<string> {
  const { helm, settings } = prepared
  const flags = [
    ...renderArguments(settings),
    isAtLeast(helm.version, 3, 13) ? '--dry-run=server' : '--dry-run',
    ...['--disable-openapi-validation', `--${reuse}-values`, '--output', 'json'],
  ]
  const extra = wordsOf(renderFlagsOf(prepared).filter(isForUpgrade))
  const { args, call } = await chartInvocation(prepared, { verb: ['upgrade'], flags, extra, buildFlags: [] }, services)
  const limits = { watchdog: helmWatchdog(prepared, args, services), timeoutMs: MAX_HELM_CALL_MS }
  const result = await helm.run(args, { ...call, ...limits, env: { ...call.env, ...env } })
  services.runtime.signal.throwIfAborted()
  if (result.exitCode !== 0) throw helmFailure(args, result)
  // A wrapper or plugin may print lines of its own around the release.
  const release = result.stdout.split('\n').findLast((line) => line.startsWith('{"name":'))
  if (!release) throw helmFailure(args, { ...result, stdout: '', stderr: 'it printed no release' })
  return manifestWithHooks(decodeRelease(Buffer.from(release).toString('base64')))
}
