import { canReadReleases, readHistory } from '../../../clients/cluster/releases.ts'
import { flag, rollbackArguments, uninstallArguments } from '../../../clients/helm/arguments.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import { type Invocation, releaseInvocation } from '../../release/helm-calls.ts'
import type { Operation } from '../handovers/effects.ts'

/*
 * An atomic helm undoes a failure by itself, where nothing can keep it from deleting the objects that it adopted. So
 * where objects change hands, helm runs without that flag and hf does the same undo. `cleanupOnFail` needs no such care:
 * it deletes only what helm has just created.
 */

const ATOMIC = /^--(atomic|rollback-on-failure)(=|$)/

export function isAtomic(args: readonly string[]): boolean {
  return /^--[a-z-]+(=(true|t|1))?$/i.test(args.findLast((arg) => ATOMIC.test(arg)) ?? '')
}

/** With the `--wait` that the flag implies. */
export function withoutAtomic(args: readonly string[]): string[] {
  return [...args.filter((arg) => !ATOMIC.test(arg)), ...flag('--wait', !args.includes('--wait=legacy'))]
}

export interface AtomicUndo {
  readonly invocation: Invocation
  readonly operation: Operation
  /** Such as `uninstalled`. */
  readonly result: string
}

/** What helm would have done after failing with these arguments. Undefined where it made no revision, or none ever worked. */
export async function atomicUndo(
  before: ClusterRelease,
  now: ClusterRelease,
  given: readonly string[],
): Promise<AtomicUndo | undefined> {
  const { cluster, helm, settings, latest } = now
  if (latest?.status !== 'failed' || latest.revision === before.latest?.revision) return undefined
  const invoke = (args: readonly string[]): Invocation =>
    releaseInvocation(now, [...args, ...flag('--no-hooks', given.includes('--no-hooks'))])
  const undone = { after: before.latest?.revision ?? 0 }
  if (!installedRevision(before)) {
    const operation = { verb: 'uninstall', undone } as const
    return { invocation: invoke(uninstallArguments(settings, helm.version)), operation, result: 'uninstalled' }
  }
  const history = canReadReleases(cluster) ? await readHistory(cluster, latest) : [before.latest]
  const target = history.findLast((one) => one?.status === 'deployed' || one?.status === 'superseded')
  if (!target) return undefined
  const invocation = invoke([
    ...rollbackArguments({ ...settings, wait: settings.wait || 'default' }, target.revision, helm.version),
    ...flag(helm.version.major === 3 ? '--force' : '--force-replace', settings.force),
    ...flag('--server-side=false', settings.force && helm.version.major === 4),
  ])
  return {
    invocation,
    operation: { verb: 'rollback', target, undone },
    result: `rolled back to revision ${target.revision}`,
  }
}
