import { parseExtraFlags, wordsOf } from '../clients/helm/extra-arguments.ts'
import { requireMatch, select } from '../pipeline/release/project-session.ts'
import type { Session } from './session.ts'

export interface ReposOptions {
  readonly args?: string
}

/** Adds every declared repository to helm, and logs it in to every registry that has a login. */
export async function repos(options: ReposOptions, session: Session): Promise<void> {
  const selections = await select(session, {})
  const charts = await session.charts()
  for (const { state } of selections.filter((selection) => selection.state.repositories.length > 0)) {
    await charts.addToHelm(state, await session.helm(state), wordsOf(parseExtraFlags(options.args)))
  }
  await requireMatch(session, selections)
}
