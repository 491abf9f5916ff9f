import { describeSafely } from '../../secrets/redact/safe-messages.ts'
import type { Direction, RunbookRun, StepRecord } from '../../valet/run.ts'
import type { Session } from '../session.ts'
import { loadRunbook, type RunbookInCode, type RunbookOptions } from './load.ts'
import { type Deploy, openRunbookSession } from './session.ts'

const deploy: Deploy = async (mode, options, session) => (await import('../apply.ts'))[mode](options, session)

/** Checks the whole runbook, and only then takes its first step. */
export async function runRunbook(
  direction: Direction,
  options: RunbookOptions,
  session: Session,
  inCode: RunbookInCode = {},
): Promise<readonly StepRecord[]> {
  const opened = openRunbookSession(options, session)
  try {
    const run = await loadRunbook(options, opened, session, { ...inCode, deploy })
    await run.check(direction)
    try {
      await run.carryOut(direction)
    } finally {
      if (options.teardownOnFinish) await tryTearDown(run, options, session)
    }
    const count = `${run.records.length} ${run.records.length === 1 ? 'step' : 'steps'}`
    session.runtime.log.info(options.dryRun ? `Dry run: ${count} would run` : `Done: ${count}`)
    return run.records
  } finally {
    await opened.close()
  }
}

/** The run's own result decides the exit code. */
async function tryTearDown(run: RunbookRun, { dryRun }: RunbookOptions, { runtime, redactor }: Session): Promise<void> {
  if (runtime.signal.aborted) return
  // A dry run has made nothing, so it lists all that a teardown might remove.
  const tearingDown = dryRun ? run.carryOut('tearDown') : run.undo()
  await tearingDown.catch((error) => runtime.log.warn(describeSafely(error, runtime.cwd, redactor)))
}
