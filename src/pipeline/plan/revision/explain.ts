import { noAnswer } from '../../../clients/git/checkout.ts'
import type { Project, Release } from '../../helmfile/project.ts'
import { causesOf, type Declaration, type Pairing } from '../causes/causes.ts'
import { Edits } from '../causes/edits.ts'
import { type Audit, isChanged, type ReleasePlan, releaseTitle } from '../plan.ts'
import { auditOf } from '../routine/audit.ts'
import type { Compared, Comparing } from './compare-release.ts'
import type { Revision } from './revision.ts'
import type { DeclaredSide } from './sides.ts'

export interface Explaining extends Comparing {
  readonly project: Project
  readonly heads: ReadonlyMap<Release, DeclaredSide>
  readonly revision: Revision
  readonly selected: number
}

/** Adds each release's causes, and audits the change. It uses what the comparison has evaluated, and starts no helm. */
export async function explain(
  all: readonly Compared[],
  explaining: Explaining,
): Promise<{ all: readonly Compared[]; audit?: Audit | undefined }> {
  const { base, project, revision, options, services } = explaining
  const changes = await revision.changes().catch(noAnswer)
  if (!changes) return { all }
  const edits = new Edits(revision, changes)
  const pairings = new Map<Compared, Pairing>()
  for (const one of all)
    if (one.touched || isChanged(one.plan)) pairings.set(one, await pairingOf(one.plan, explaining))
  const explained = all.map((one) => {
    const pairing = pairings.get(one)
    if (!pairing || one.plan.notReviewed || base.failure) return one
    return { ...one, plan: { ...one.plan, causes: causesOf(pairing, edits, services.redactor) } }
  })
  if (!options.isPublic) return { all: explained }
  const auditing = {
    base: base.project,
    head: project,
    touched: [...pairings.values()],
    selected: explaining.selected,
    failedHooks: explaining.failedHooks.length,
    edits,
    changed: changes.tracked.map((path) => edits.nameOf(path) ?? path),
    inCheckout: base.inCheckout,
  }
  return { all: explained, audit: auditOf(auditing, options, services) }
}

async function pairingOf(plan: ReleasePlan, { base, project, heads }: Explaining): Promise<Pairing> {
  const title = releaseTitle(plan)
  const head = declarationIn(project, title, heads)
  const earlier = base.releases.get(title)
  // Only a release that runs at both sides is traced by its values, and the comparison has evaluated it.
  const later = head && heads.get(head.release)
  if (!earlier || !later || plan.notReviewed)
    return { plan, base: earlier?.target ?? declarationIn(base.project, title), head }
  const evaluated = async ({ target, evaluate }: DeclaredSide): Promise<Declaration> => ({
    ...target,
    prepared: (await evaluate()).prepared,
  })
  return { plan, base: await evaluated(earlier), head: await evaluated(later) }
}

/** Of several declarations with one title, the selected one counts. */
function declarationIn(
  project: Project | undefined,
  title: string,
  selected?: Explaining['heads'],
): Declaration | undefined {
  const found = (project?.states ?? []).flatMap((state) =>
    state.releases.flatMap((release) =>
      project && releaseTitle(release) === title ? { project, state, release } : [],
    ),
  )
  return found.find(({ release }) => selected?.has(release)) ?? found[0]
}
