import { describeSafely } from '../../secrets/redact/safe-messages.ts'
import type { Direction, StepRecord, WorkflowRun } from '../../valet/run.ts'
import type { Session } from '../session.ts'
import { loadWorkflow, type WorkflowInCode, type WorkflowOptions } from './load.ts'
import { type Deploy, openWorkflowSession } from './session.ts'

const deploy: Deploy = async (mode, options, session) => (await import('../apply.ts'))[mode](options, session)

/** Checks the whole workflow, and only then takes its first step. */
export async function runWorkflow(
  direction: Direction,
  options: WorkflowOptions,
  session: Session,
  inCode: WorkflowInCode = {},
): Promise<readonly StepRecord[]> {
  const opened = openWorkflowSession(options, session)
  try {
    const run = await loadWorkflow(options, opened, session, { ...inCode, deploy })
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
async function tryTearDown(
  run: WorkflowRun,
  { dryRun }: WorkflowOptions,
  { runtime, redactor }: Session,
): Promise<void> {
  if (runtime.signal.aborted) return
  // A dry run has made nothing, so it lists all that a teardown might remove.
  const tearingDown = dryRun ? run.carryOut('tearDown') : run.undo()
  await tearingDown.catch((error) => runtime.log.warn(describeSafely(error, runtime.cwd, redactor)))
}
