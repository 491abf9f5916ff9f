import { UserError } from '../../base/errors/user-error.ts'
import type { ProgramResult } from '../../base/system/program.ts'
import { mapWithProgress } from '../../base/system/progress.ts'
import { withoutFailedCharts } from '../../pipeline/release/failed-charts.ts'
import type { ReleaseFlags } from '../../pipeline/release/flags.ts'
import { aboutRelease, type PreparedRelease, prepareRelease } from '../../pipeline/release/prepare.ts'
import type { Selection } from '../../pipeline/release/selected-release.ts'
import { betweenHooks, installedTargetsOf } from '../../pipeline/release/selection.ts'
import type { Session } from '../session.ts'

/** Runs a check of helm's on each release in parallel, prints the results in order, and names all that failed. */
export async function checkCharts(
  command: string,
  selections: readonly Selection[],
  flags: ReleaseFlags,
  session: Session,
  check: (prepared: PreparedRelease) => Promise<ProgramResult>,
): Promise<void> {
  const failed: string[] = []
  await betweenHooks(selections, command, flags, session, async (batch) => {
    const progress = { doing: 'Checking', log: session.runtime.log }
    const targets = installedTargetsOf(await withoutFailedCharts(batch, flags, session))
    const results = await mapWithProgress(targets, flags.concurrency, progress, async (target) => {
      const prepared = await prepareRelease(target, flags, session)
      return { id: target.release.id, ...(await aboutRelease(target, () => check(prepared))) }
    })
    for (const { id, exitCode, stdout, stderr } of results) {
      session.runtime.log.info(`${command} ${id}`)
      session.print(`${session.redactor.redactProgramOutput(stdout.trimEnd())}\n\n`)
      if (stderr.trim()) session.runtime.log.info(session.redactor.redactProgramOutput(stderr.trimEnd()))
      if (exitCode !== 0) failed.push(id)
    }
  })
  session.runtime.signal.throwIfAborted()
  if (failed.length > 0) throw new UserError(`${command} failed for ${failed.join(', ')}`)
}
