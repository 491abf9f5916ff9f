import { UserError } from '../../base/errors/user-error.ts'
import { describeSafely } from '../../secrets/redact/safe-messages.ts'
import { planStep } from '../plan/against-cluster.ts'
import type { PlanOptions } from '../plan/options.ts'
import { isChanged } from '../plan/plan.ts'
import { whyUnhealthy } from '../plan/state.ts'
import { type ClusterRelease, installedRevision } from '../release/deployed.ts'
import { lastCommitOf } from '../release/labels/commit.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { prepareRelease } from '../release/prepare.ts'
import type { Services } from '../release/services.ts'
import { imagesOfRevision } from './contents.ts'
import { originalOf, type Revision, readPast, titleOf } from './revisions.ts'

/** One release in one environment, as `hf overview` shows it. It is plain data and holds no secret. */
export interface Running {
  readonly name: string
  readonly namespace: string
  readonly kubeContext: string
  readonly status: 'deployed' | 'failed' | 'unfinished' | 'not installed'
  readonly revision: number | null
  readonly madeBy: Revision['kind'] | null
  readonly chart: string | null
  readonly version: string | null
  readonly images: readonly string[]
  /** The commit that the revision came from. */
  readonly commit: string | null
  /** Whether `apply` would change it. Null where the helmfile's side could not be worked out. */
  readonly ahead: boolean | null
}

/** Undefined for a release that is neither wanted nor there. */
export async function runningOf(
  located: ClusterRelease,
  options: PlanOptions,
  services: Services,
): Promise<Running | undefined> {
  const { settings, namespace, release } = located
  const place = { name: settings.name, namespace, kubeContext: settings.kubeContext }
  const latest = installedRevision(located) && (await readPast(located)).at(-1)
  if (!latest) {
    const nothing = { revision: null, madeBy: null, chart: null, version: null, images: [], commit: null }
    return release.installed ? { ...place, status: 'not installed', ...nothing, ahead: true } : undefined
  }
  const { chart } = await latest.record.content()
  const ahead = await isAhead(latest, chart.version, options, services).catch((error) => {
    const { runtime, redactor } = services
    if (!(error instanceof UserError) || runtime.signal.aborted) throw error
    const cause = describeSafely(error, runtime.cwd, redactor)
    runtime.log.warn(`${titleOf(located)}: cannot tell whether the helmfile is ahead: ${cause}`)
    return null
  })
  const { source, record } = originalOf(latest)
  // Of an older record, only the last commit that found it unchanged may be known.
  const commit = source?.commit || (isForeign(record) ? undefined : lastCommitOf(record))
  return {
    ...place,
    status: latest.worked ? 'deployed' : latest.record.status.startsWith('pending') ? 'unfinished' : 'failed',
    revision: latest.number,
    madeBy: latest.kind,
    chart: chart.name,
    version: chart.version,
    images: await imagesOfRevision(latest, services),
    commit: commit ?? null,
    ahead,
  }
}

/** A release is rendered only if its labels, its status and its chart's version all leave the question open. */
async function isAhead(
  { located, record }: Revision,
  version: string,
  options: PlanOptions,
  services: Services,
): Promise<boolean> {
  if (!located.release.installed || whyUnhealthy(record)) return true
  const prepared = await prepareRelease(located, options, services)
  if (prepared.chart.version !== version) return true
  const step = await planStep({ ...located, prepared }, { ...options, isPublic: true, onlyChanges: true }, services)
  return isChanged(step.plan)
}
