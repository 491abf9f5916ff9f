// Helm's status does not say whether a revision worked. It calls a revision deployed before a pod has started, and it
// turns `failed` into `superseded` when a rollback from that revision fails, or when an upgrade follows a failed install.
// This file reads each revision's labels and description, and says who made it and how it ended.

import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import { type DeployedRelease, readHistory } from '../../clients/cluster/releases.ts'
import { releaseTitle } from '../plan/plan.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import { originalCommitOf } from '../release/labels/commit.ts'
import { type DeploySource, leavingOf, sourceOfRevision, verdictOf } from '../release/labels/deploy.ts'
import { awaitsPostsync, hasRolloutState } from '../release/labels/rollout.ts'
import { runThatMade, startOfRun } from '../release/labels/run.ts'

/** One revision, and what is known of its making. */
export interface Revision {
  readonly located: ClusterRelease
  readonly record: DeployedRelease
  readonly number: number
  /** In milliseconds. It grows with each revision of a release. */
  readonly time: number
  /** Empty where hf did not make it. */
  readonly run: string
  /** Unset where no deploy by hf made it. Of a revision without the deploy label, it has the commit alone. */
  readonly source: DeploySource | undefined
  /** A rollback `by helm` follows a failure, as under `atomic`. */
  readonly kind: 'deploy' | 'by hand' | 'rollback' | 'rollback by helm' | 'rollback by hand'
  /** The revision that a rollback copied, if that is known. */
  readonly restores: number | undefined
  /** The revision that is no copy, and of which this is one. Unset on that one, and where it has left the history. */
  readonly original: Revision | undefined
  readonly worked: boolean
}

/** The stored revisions of one release, oldest first. */
export type Past = readonly Revision[]

const READS_AT_ONCE = 8
const FAILURE = /^((Upgrade|Release|Rollback) ".*" failed|Interrupted while )/

export async function readPasts(releases: readonly ClusterRelease[]): Promise<Past[]> {
  const present = releases.filter(({ latest }) => latest)
  return mapInParallel(present, READS_AT_ONCE, readPast)
}

export async function readPast(located: ClusterRelease): Promise<Past> {
  const records = await readHistory(located.cluster, { namespace: located.namespace, name: located.settings.name })
  const past: Revision[] = []
  for (const [index, record] of records.entries()) {
    const next = records[index + 1]
    // A deploy by hf, upgraded by hf from a sound history, has a true status, and need not be downloaded.
    const mayHideFailure = next && (!sourceOfRevision(next) || !past.at(-1)?.worked)
    const content =
      !sourceOfRevision(record) || mayHideFailure ? await record.content().catch(ignoreUserError) : undefined
    past.push(revisionAfter(past, located, record, content))
  }
  return past
}

export function revisionAfter(
  past: Past,
  located: ClusterRelease,
  record: DeployedRelease,
  { description = '', deployedAt = '' }: { readonly description?: string; readonly deployedAt?: string } = {},
): Revision {
  const previous = past.at(-1)
  const labelled = sourceOfRevision(record)
  const leaving = previous && leavingOf(previous.record)
  const goesBack =
    !labelled &&
    (/^Rollback |pending-rollback/.test(description) ||
      record.status === 'pending-rollback' ||
      // An uninstall overwrites the description.
      leaving?.run === runThatMade(record) ||
      // Helm describes a rollback that did not become ready as it does an install.
      (/^Release ".*" failed/.test(description) && Boolean(leaving || previous?.worked)))
  const restores = goesBack ? Number(/^Rollback to (\d+)$/.exec(description)?.[1]) || leaving?.target : undefined
  const copied = past.find(({ number }) => number === restores)
  // A killed rollback has not labelled its revision.
  const run = runThatMade(record) || (goesBack && leaving && leaving.target === restores ? leaving.run : '')
  const unlabelled = { commit: originalCommitOf(record) ?? '', workflow: '', attempt: '', request: '' }
  return {
    located,
    record,
    number: record.revision,
    time: Math.max(timeOf(record, Date.parse(deployedAt) || startOfRun(run)), (previous?.time ?? 0) + 1),
    run,
    source: labelled ?? (run && !goesBack ? unlabelled : undefined),
    kind: goesBack ? rollbackKind(run, previous) : run ? 'deploy' : 'by hand',
    restores,
    original: copied && originalOf(copied),
    worked: looksSound(record) && !FAILURE.test(description) && (copied?.worked ?? true),
  }
}

/** By its status and labels alone, which tell all about a latest revision that is no rollback. */
export function looksSound(record: DeployedRelease): boolean {
  const verdict = verdictOf(record)
  // An uninstall overwrites the status and the description, so only the verdict tells that helm may have failed.
  // `--rollback` restores the uninstalled revision itself only if it was deployed.
  const wasDeployed =
    record.status === 'uninstalled' && (verdict !== 'incomplete' || leavingOf(record)?.target === record.revision)
  return (
    (['deployed', 'superseded'].includes(record.status) || wasDeployed) &&
    !hasRolloutState(record, 'failed') &&
    !hasRolloutState(record, 'unconfirmed') &&
    !awaitsPostsync(record) &&
    verdict !== 'failed' &&
    verdict !== 'unverified'
  )
}

/** Whether a rollback may choose it by itself: it worked, and nobody has set out to leave it. */
export function isFallback({ worked, record }: Revision): boolean {
  return worked && !leavingOf(record)
}

export function isRollback({ kind }: Pick<Revision, 'kind'>): boolean {
  return kind.startsWith('rollback')
}

export function originalOf(revision: Revision): Revision {
  return revision.original ?? revision
}

export function titleOf({ settings, namespace }: ClusterRelease): string {
  return releaseTitle({ ...settings, namespace })
}

function rollbackKind(run: string, previous: Revision | undefined): Revision['kind'] {
  if (run) return 'rollback'
  return previous?.record.status === 'failed' && previous.kind === 'deploy' ? 'rollback by helm' : 'rollback by hand'
}

/** The server's clock gives the second. A client's clock only orders what happened within it. */
function timeOf({ created, modified }: DeployedRelease, byClient: number): number {
  const second = +(created ?? modified)
  return Math.min(Math.max(byClient, second), second + 999)
}
