import { type ChangedItem, Handling, mayDifferInHandling } from '../../pipeline/gate/handling.ts'
import type { Seal } from '../../pipeline/gate/seal.ts'
import { notesOn, sinceDeployed } from '../../pipeline/gate/shown.ts'
import type { Project } from '../../pipeline/helmfile/project.ts'
import type { Plan, ReleasePlan } from '../../pipeline/plan/plan.ts'
import type { RevisionPlan } from '../../pipeline/plan/revision/against-revision.ts'
import type { DeployStep } from '../../pipeline/plan/step.ts'
import type { Selection } from '../../pipeline/release/selected-release.ts'
import { targetsOf } from '../../pipeline/release/selection.ts'
import type { Session } from '../session.ts'

/** What a plan was compared with: a git revision, or the cluster. */
export type Sides = Pick<RevisionPlan, 'revision' | 'baseProject'> | { readonly steps: readonly DeployStep[] }

interface Planned {
  readonly project: Project
  readonly plan: Plan
  readonly selections: readonly Selection[]
  readonly seal?: Seal | undefined
  readonly touched?: readonly ReleasePlan[]
}

interface Options {
  readonly base?: string
  readonly verify?: string | undefined
}

/** Adds the hooks, scripts and settings that changed to a plan's notes, and to its seal as shown. */
export async function withHandling<T extends Planned>(
  planned: T,
  sides: Sides,
  { base, verify }: Options,
  session: Session,
): Promise<T> {
  const { project, plan, seal, touched = [] } = planned
  const handling = new Handling(project, session.options, verify, session)
  const scope = { names: targetsOf(planned.selections).map(({ release }) => release.name), verifies: true }
  const changed: ChangedItem[] = []
  // These are shown whole, whatever they were before.
  const whole: ChangedItem[] = []
  let uncompared: readonly ChangedItem[] = []
  if ('steps' in sides) {
    const deployed = await sinceDeployed(sides.steps, handling)
    const commit = base && (await (await handling.repository())?.commitOf(base))
    changed.push(...deployed.changed, ...(commit ? await handling.changes(commit, scope) : []))
    uncompared = deployed.uncompared
    whole.push(...deployed.changed, ...uncompared)
  } else if (verify || !sides.baseProject || mayDifferInHandling(sides.baseProject, project)) {
    handling.reuse(sides.revision)
    changed.push(...(await handling.changes(sides.revision.commit, scope)))
  }

  const shown = [...changed, ...whole.map((item) => ({ ...item, from: '' }))]
    .filter(({ isExempt }) => !isExempt)
    .map(({ release, name, from, to }) => ({ release, name, from, to }))
  const notes = notesOn(changed, uncompared).map((note) => session.redactor.redact(note))
  // Some shard has to show and to check each change. One that belongs to no release goes with the first.
  const owners = new Set(changed.map(({ release, isExempt }) => !isExempt && release.split('/').at(-1)))
  const owning = plan.releases.filter(({ name }, index) => owners.has(name) || (index === 0 && owners.has('')))
  return {
    ...planned,
    plan:
      notes.length > 0
        ? { ...plan, notes: [...plan.notes, ...notes], changesHandling: changed.length > 0 || undefined }
        : plan,
    seal: seal && { ...seal, shown, verify: await handling.verification() },
    touched: [...touched, ...owning],
  }
}
