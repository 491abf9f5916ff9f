import { ExitCode, UserError } from '../base/errors/user-error.ts'
import { mapWithProgress } from '../base/system/progress.ts'
import { UndeclaredEnvironment } from '../pipeline/helmfile/select.ts'
import { type Running, runningOf } from '../pipeline/history/running.ts'
import { markdownTable, type Overview, overviewTable, terminalTable } from '../pipeline/history/tables.ts'
import { locateReleases } from '../pipeline/release/deployed.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import { betweenHooks, targetsOf } from '../pipeline/release/selection.ts'
import { inlineCode } from '../pipeline/report/markdown-text.ts'
import { describeSafely } from '../secrets/redact/safe-messages.ts'
import type { CommandResult } from './result.ts'
import { inEnvironment, type Session } from './session.ts'

export interface OverviewOptions extends ReleaseFlags {
  readonly output?: string
}

/** Shows what runs in each of the environments that `-e` lists. One that cannot be read does not hide the others. */
export async function overview(options: OverviewOptions, session: Session): Promise<CommandResult> {
  const { runtime, redactor } = session
  const names = session.options.environment?.split(',').flatMap((name) => name.trim() || []) ?? []
  const overviews: Overview[] = []
  const errors: UserError[] = []
  for (const name of names.length > 0 ? new Set(names) : [undefined]) {
    const environment = name ?? 'default'
    try {
      overviews.push({ environment, releases: await runningIn(inEnvironment(name, session), options) })
    } catch (error) {
      if (!(error instanceof UserError) || runtime.signal.aborted) throw error
      errors.push(error)
      const isEmpty = error.exitCode === ExitCode.noMatch && !(error instanceof UndeclaredEnvironment)
      const failure = isEmpty ? undefined : describeSafely(error, runtime.cwd, redactor)
      overviews.push({ environment, releases: [], ...(failure && { failure }) })
    }
  }
  if (errors.length === overviews.length) throw errors[0]

  const table = overviewTable(overviews)
  const failed = overviews.filter(({ failure }) => failure)
  const notes = failed.map((one) => `\nCannot read ${inlineCode(one.environment)}: ${inlineCode(one.failure ?? '')}\n`)
  const summary = `### What runs where\n\n${markdownTable(table)}${notes.join('')}`
  if (options.output === 'json') session.print(`${JSON.stringify(overviews, undefined, 2)}\n`)
  else session.print(options.output === 'markdown' ? summary : terminalTable(table))
  for (const { environment, failure, releases } of overviews) {
    if (failure) runtime.log.error(`cannot read the environment ${environment}: ${failure}`)
    else if (releases.length === 0) runtime.log.warn(`no release is selected in the environment ${environment}`)
  }
  return { summary: redactor.redact(summary), exitCode: failed.length > 0 ? ExitCode.failed : ExitCode.ok }
}

async function runningIn(session: Session, options: OverviewOptions): Promise<Running[]> {
  const selections = await select(session, options)
  await requireMatch(session, selections)
  const progress = { doing: 'Reading', log: session.runtime.log }
  // The hooks may write the values and charts that are compared, as they do for a diff.
  const batches = await betweenHooks(selections, 'diff', options, session, async (batch) => {
    const located = await locateReleases(targetsOf(batch), options, session)
    return mapWithProgress(located, options.concurrency, progress, (one) => runningOf(one, options, session))
  })
  return batches.flat().flatMap((running) => running ?? [])
}
