import { within } from '../../base/errors/user-error.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import { helmFailure } from '../../clients/helm/helm.ts'
import { registerInstalledSecrets } from '../../pipeline/mask/before-helm-output.ts'
import type { ReleaseFlags } from '../../pipeline/release/flags.ts'
import { releaseInvocation } from '../../pipeline/release/helm-calls.ts'
import { addressRelease, type HelmRelease } from '../../pipeline/release/prepare.ts'
import { requireMatch, select } from '../../pipeline/release/project-session.ts'
import { batchesOf, firePrepare, installedTargetsOf, withStateCleanup } from '../../pipeline/release/selection.ts'
import { helmWatchdog } from '../../pipeline/release/watchdog.ts'
import type { Session } from '../session.ts'

/** Runs one helm command for each installed release and logs what it says. One failure does not stop the others. */
export async function onEachRelease(
  command: string,
  flags: ReleaseFlags,
  session: Session,
  argumentsFor: (release: HelmRelease) => readonly string[],
): Promise<void> {
  const selections = await select(session, flags)
  const failures: unknown[] = []
  for (const batch of batchesOf(selections)) {
    await firePrepare(batch, command, flags, session)
    await withStateCleanup(batch, command, session, () =>
      mapInParallel(installedTargetsOf(batch), flags.concurrency, async (target) => {
        const helmRelease = await addressRelease(target, flags, session)
        const { args, call } = releaseInvocation(helmRelease, argumentsFor(helmRelease))
        const watchdog = helmWatchdog(helmRelease, args, session)
        const fail = (error: unknown): void => void failures.push(within(error, `in release ${target.release.id}`))
        const result = await helmRelease.helm.run(args, { ...call, mayWait: true, watchdog }).catch(fail)
        if (!result) return
        if (result.stdout.trim())
          session.runtime.log.info(`${await hidden(result.stdout.trimEnd(), helmRelease, session)}\n`)
        if (result.exitCode !== 0) fail(helmFailure(args, result))
      }),
    )
  }
  session.runtime.signal.throwIfAborted()
  if (failures.length > 0) throw new AggregateError(failures)
  await requireMatch(session, selections)
}

/**
 * Hides secrets in helm's output. Finding a release's secrets may need decryption keys, so that is done only where the
 * output can quote values: in notes, pod logs and the names of objects, or under extra arguments.
 */
async function hidden(said: string, release: HelmRelease, session: Session): Promise<string> {
  const mayQuoteValues = /^(NOTES|POD LOGS|RESOURCES):/m.test(said) || release.settings.args.length > 0
  const hideSuspects = mayQuoteValues ? await registerInstalledSecrets(release, session) : undefined
  const redacted = session.redactor.redactProgramOutput(said)
  return hideSuspects?.(redacted) ?? redacted
}
