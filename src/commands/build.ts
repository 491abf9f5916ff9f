import { describeState, withEmbeddedValues } from '../pipeline/helmfile/build.ts'
import { loadProject } from '../pipeline/helmfile/load.ts'
import type { HelmfileState, Release } from '../pipeline/helmfile/project.ts'
import { listedReleases, requireLocked } from '../pipeline/helmfile/select.ts'
import type { ReleaseSpec } from '../pipeline/helmfile/spec.ts'
import { requireMatch } from '../pipeline/release/project-session.ts'
import type { Session } from './session.ts'
import { afterPrepare } from './shared/after-prepare.ts'

export interface BuildOptions {
  readonly embedValues?: boolean
}

/** Prints each state with its parts, bases and release templates resolved. */
export async function build(options: BuildOptions, session: Session): Promise<void> {
  const project = await loadProject(session.options, session.host)
  const selections = project.states.map((state) => ({ project, state, releases: requireLocked(listedReleases(state)) }))
  for (const selection of selections) {
    const { state, releases } = selection
    await afterPrepare(selection, 'build', session, async () => {
      const specs = options.embedValues ? await embedded(state, releases, session) : releases.map(({ spec }) => spec)
      session.printUnmasked(describeState(state, specs, session.host))
    })
  }
  await requireMatch(session, selections)
}

async function embedded(state: HelmfileState, releases: readonly Release[], { host }: Session): Promise<ReleaseSpec[]> {
  const specs: ReleaseSpec[] = []
  for (const release of releases) specs.push(await withEmbeddedValues(state, release, host))
  return specs
}
