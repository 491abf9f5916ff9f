import { within } from '../errors/user-error.ts'
import { helmFailure } from '../helm/helm.ts'
import { protectInstalled } from '../plan/masking/installed.ts'
import { type Addressed, addressRelease } from '../release/desired.ts'
import type { ReleaseFlags } from '../release/flags.ts'
import { releaseInvocation } from '../release/helm-calls.ts'
import { batchesOf, firePrepare, installedTargetsOf, withStateCleanup } from '../release/selection.ts'
import { helmWatchdog } from '../release/watchdog.ts'
import { mapInParallel } from '../system/parallel.ts'
import { requireMatch, type Session, select } from './session.ts'

/** Runs one helm command for each installed release and logs what it says. One failure does not stop the others. */
export async function onEachRelease(
  command: string,
  flags: ReleaseFlags,
  session: Session,
  argumentsFor: (release: Addressed) => readonly string[],
): Promise<void> {
  const selections = await select(session, flags)
  const failures: unknown[] = []
  for (const batch of batchesOf(selections)) {
    await firePrepare(batch, command, flags, session)
    await withStateCleanup(batch, command, session, () =>
      mapInParallel(installedTargetsOf(batch), flags.concurrency, async (target) => {
        const addressed = await addressRelease(target, flags, session)
        const { args, call } = releaseInvocation(addressed, argumentsFor(addressed))
        const watchdog = helmWatchdog(addressed, args, session)
        const fail = (error: unknown): void => void failures.push(within(error, `in release ${target.release.id}`))
        const result = await addressed.helm.run(args, { ...call, mayWait: true, watchdog }).catch(fail)
        if (!result) return
        if (result.stdout.trim()) {
          const hideSuspects = await protectInstalled(addressed, session)
          session.runtime.log.info(`${hideSuspects(session.redactor.redactQuoted(result.stdout.trimEnd()))}\n`)
        }
        if (result.exitCode !== 0) fail(helmFailure(args, result))
      }),
    )
  }
  session.runtime.signal.throwIfAborted()
  if (failures.length > 0) throw new AggregateError(failures)
  await requireMatch(session, selections)
}
