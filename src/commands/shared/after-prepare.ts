import type { Selection } from '../../pipeline/release/selected-release.ts'
import { firePrepare, withStateCleanup } from '../../pipeline/release/selection.ts'
import type { Session } from '../session.ts'

/** For a command that only reads a helmfile: fires its `prepare` hooks, does `work`, and fires its `cleanup` hooks. */
export async function afterPrepare<T>(
  selection: Selection,
  command: string,
  session: Session,
  work: () => Promise<T>,
): Promise<T> {
  const batch = [{ ...selection, releases: selection.releases.filter(({ enabled }) => enabled) }]
  await firePrepare(batch, command, {}, session)
  return withStateCleanup(batch, command, session, work)
}
