import { messageOf } from '../../../base/errors/user-error.ts'
import { flag, uninstallArguments } from '../../../clients/helm/arguments.ts'
import { isDryRun } from '../../../clients/helm/settings.ts'
import type { ClusterRelease } from '../../release/deployed.ts'
import { releaseInvocation } from '../../release/helm-calls.ts'
import { fireHooks } from '../../release/hooks.ts'
import type { Undone } from '../handovers/effects.ts'
import { refuseRedirect } from '../replan/redirect.ts'
import type { DeployRun } from '../run.ts'
import { changeRelease } from './change-release.ts'
import { relocate } from './recover.ts'

export interface Uninstalling {
  /** What the hooks see as `.HelmfileCommand`. */
  readonly command: string
  /** Lets a rollback bring the release back. */
  readonly keepHistory?: boolean | undefined
  /** It undoes an install, and so leaves the objects that the install adopted. */
  readonly undone?: Undone | undefined
}

export async function uninstall(
  located: ClusterRelease,
  { command, keepHistory, undone }: Uninstalling,
  run: DeployRun,
): Promise<void> {
  const { state, release, helm, settings } = located
  const preuninstall = (): Promise<void> => fireHooks({ state, release, event: 'preuninstall', command }, run.services)
  await refuseRedirect(located, run.services, preuninstall)
  const args = [
    ...uninstallArguments(settings, helm.version),
    ...flag('--keep-history', keepHistory),
    // `syncArgs` reach only `helm upgrade`, and a dry run must remove nothing either.
    ...flag('--dry-run', command === 'sync' && isDryRun(settings)),
  ]
  const now = await relocate(located, run)
  // Before a reinstall, a refused upgrade may have adopted objects. No plan has shown them as removed.
  const replaced = located.latest?.lastDeployed ?? located.latest
  const hasMoved = now.latest?.revision !== located.latest?.revision
  const refused = hasMoved ? { after: replaced?.revision ?? 0, replaced } : undefined
  await changeRelease(now, releaseInvocation(located, args), { verb: 'uninstall', undone: undone ?? refused }, run)
  await fireHooks({ state, release, event: 'postuninstall', command }, run.services)
}

/** Removes what `keepHistory` has left, once no rollback can need it. History that stays does no harm. */
export async function dropHistory(located: ClusterRelease, run: DeployRun): Promise<void> {
  const { helm, settings } = located
  try {
    if ((await relocate(located, run)).latest?.status !== 'uninstalled') return
    const { args, call } = releaseInvocation(located, uninstallArguments(settings, helm.version))
    await helm.output(args, call)
  } catch (error) {
    run.services.runtime.log.debug(`cannot remove the history of ${settings.name}: ${messageOf(error)}`)
  }
}
