import { UserError } from '../base/errors/user-error.ts'
import { groupByNeeds, originOfNeed } from '../pipeline/helmfile/order.ts'
import type { Release } from '../pipeline/helmfile/project.ts'
import { listedReleases, requireLocked } from '../pipeline/helmfile/select.ts'
import { requireMatch } from '../pipeline/release/project-session.ts'
import type { Selection } from '../pipeline/release/selected-release.ts'
import { inColumns } from '../pipeline/report/columns.ts'
import type { Session } from './session.ts'
import { afterPrepare } from './shared/after-prepare.ts'

export interface ShowDagOptions {
  /** `text` or `mermaid`. */
  readonly output?: string
}

/** Prints the order of the releases: a table for each state, or one Mermaid flowchart for all. */
export async function showDag(options: ShowDagOptions, session: Session): Promise<void> {
  const project = await session.project()
  const selections = project.states.map((state) => ({ project, state, releases: requireLocked(listedReleases(state)) }))
  const graphs: Release[][][] = []
  for (const selection of selections) {
    graphs.push(await afterPrepare(selection, 'show-dag', session, async () => groupsOf(selection)))
  }
  session.print(options.output === 'mermaid' ? flowchart(graphs) : graphs.map(table).join(''))
  await requireMatch(session, selections)
}

function groupsOf({ state, releases }: Selection): Release[][] {
  const shown = new Set(releases.map(({ id }) => id))
  const hidden = state.releases.filter(({ id }) => !shown.has(id))
  for (const release of releases) {
    const need = hidden.find(({ id }) => release.needs.includes(id))
    if (!need) continue
    throw new UserError(`${release.id} needs ${need.id}, which is not selected`, {
      origin: originOfNeed(release, need.id),
      hint: `add -l name=${need.name}`,
    })
  }
  return groupByNeeds({ releases }, releases)
}

function table(groups: readonly Release[][]): string {
  const rows = groups.flatMap((group, index) => group.map(({ id, needs }) => [`${index + 1}`, id, needs.join(', ')]))
  return `${inColumns([['GROUP', 'RELEASE', 'DEPENDENCIES'], ...rows], ' ').join('\n')}\n`
}

/** An arrow points from a release to one that waits for it. */
function flowchart(graphs: readonly Release[][][]): string {
  const lines = graphs.flatMap((groups, stateIndex) => {
    const releases = groups.flat()
    const nodes = new Map(releases.map(({ id }, index) => [id, `r${stateIndex}_${index}`]))
    return [
      ...releases.map(
        ({ id }) => `${nodes.get(id)}["${id.replace(/[^\w/.:@-]/gu, (sign) => `#${sign.codePointAt(0)};`)}"]`,
      ),
      ...releases.flatMap(({ id, needs }) => needs.map((need) => `${nodes.get(need)} --> ${nodes.get(id)}`)),
    ]
  })
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`
}
