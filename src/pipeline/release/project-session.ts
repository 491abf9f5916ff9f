import type { LoadOptions, Project } from '../helmfile/project.ts'
import { noMatchingRelease } from '../helmfile/select.ts'
import type { NeedsFlags } from './flags.ts'
import type { Selection } from './selected-release.ts'
import { selectionsOf, targetsOf } from './selection.ts'
import type { Services } from './services.ts'
import { shardOf } from './shard.ts'

export interface ProjectOptions extends LoadOptions {
  readonly allowNoMatchingRelease?: boolean | undefined
  readonly enableLiveOutput?: boolean | undefined
}

/** The services of a run, with the project that it is about. */
export interface ProjectSession extends Services {
  readonly options: ProjectOptions
  /** Only the secrets that the selected releases need are decrypted. To print other values, load the project anew. */
  project(): Promise<Project>
}

/** The project's selected releases, state by state. */
export async function select(session: ProjectSession, flags: NeedsFlags): Promise<Selection[]> {
  const project = await session.project()
  const selections = selectionsOf(project, flags, session.runtime.log)
  checkShard(project, selections, flags)
  session.selectedSecrets?.noteSelection(project, flags)
  return selections
}

export function checkShard({ environment }: Project, selections: readonly Selection[], flags: NeedsFlags): void {
  shardOf(flags)?.check(
    environment,
    targetsOf(selections).map(({ release }) => release),
  )
}

/** Exit code 3 when nothing matched, unless the user allows that. */
export async function requireMatch(
  session: ProjectSession,
  selections: readonly Pick<Selection, 'releases'>[],
): Promise<void> {
  if (session.options.allowNoMatchingRelease || selections.some(({ releases }) => releases.length > 0)) return
  throw noMatchingRelease(await session.project())
}
