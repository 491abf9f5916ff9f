import { mapInParallel } from '../base/system/parallel.ts'
import { deploysOf } from '../pipeline/history/deploys.ts'
import { entryOf } from '../pipeline/history/entries.ts'
import { readPasts } from '../pipeline/history/revisions.ts'
import { historyTable, markdownTable, terminalTable } from '../pipeline/history/tables.ts'
import { locateReleases } from '../pipeline/release/deployed.ts'
import type { ReleaseFlags } from '../pipeline/release/flags.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import { betweenHooks, targetsOf } from '../pipeline/release/selection.ts'
import { inlineCode } from '../pipeline/report/markdown-text.ts'
import type { CommandResult } from './result.ts'
import type { Session } from './session.ts'

export interface HistoryOptions extends ReleaseFlags {
  readonly output?: string
  /** The most deploys to list. */
  readonly max?: number
  /** Run no `prepare` or `cleanup` hook. */
  readonly skipCharts?: boolean
}

const DEFAULT_MAX = 20
const NOTHING = 'None of the selected releases has been deployed.\n'

/** Lists the deploys of the selected releases, the newest first. It needs no chart and no values. */
export async function history(options: HistoryOptions, session: Session): Promise<CommandResult> {
  const selections = await select(session, options)
  await requireMatch(session, selections)
  const read = async (batch: readonly Selection[]) =>
    readPasts(await locateReleases(targetsOf(batch), options, session))
  const pasts = options.skipCharts
    ? await read(selections)
    : (await betweenHooks(selections, 'history', options, session, read)).flat()
  const deploys = deploysOf(pasts).reverse()
  const entries = await mapInParallel(deploys.slice(0, options.max ?? DEFAULT_MAX), 2, entryOf)

  const { environment } = await session.project()
  const table = historyTable(entries)
  const summary = `### Deploys of ${inlineCode(environment)}\n\n${entries.length > 0 ? markdownTable(table) : NOTHING}`
  if (options.output === 'json') session.print(`${JSON.stringify(entries, undefined, 2)}\n`)
  else session.print(options.output === 'markdown' ? summary : entries.length > 0 ? terminalTable(table) : NOTHING)
  if (deploys.length > entries.length) session.runtime.log.info(`--max ${deploys.length} shows the earlier ones too.`)
  return { summary: session.redactor.redact(summary) }
}
