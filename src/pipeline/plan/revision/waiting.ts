/**
 * A plan against the cluster shows a pull request's own changes, and also those that were merged earlier and are still
 * waiting to be deployed. To tell them apart, the project is compared with its base too. A field that changes in the
 * cluster but not between base and head is waiting.
 *
 * For example, the cluster has 2 replicas and image 1, the base 3 replicas and image 1, and the head 3 replicas and
 * image 2. The replicas are marked as waiting, and the image is the pull request's own change.
 */

import { fieldChanges, overlaps } from '../../../manifest/fields.ts'
import { describeSafely } from '../../../secrets/redact/safe-messages.ts'
import type { LoadOptions } from '../../helmfile/project.ts'
import type { Services } from '../../release/services.ts'
import type { PlanOptions } from '../options.ts'
import { isChanged, type ObjectChange, type Plan, type ReleasePlan } from '../plan.ts'
import { planAgainstRevision } from './against-revision.ts'
import type { Touched } from './compare-release.ts'
import { returnUserError } from './sides.ts'

const UNMARKED = 'Changes that were already waiting on the base are not told apart'

/** Marks the changes that were waiting at `ref`, and gives the others their causes. In doubt, a change is not waiting. */
export async function markWaiting(
  plan: Plan,
  ref: string,
  load: LoadOptions,
  options: PlanOptions,
  services: Services,
): Promise<Plan> {
  const noted = (note: string): Plan => ({ ...plan, notes: [...plan.notes, services.redactor.redact(note)] })
  try {
    const {
      plan: own,
      touched,
      baseFailure,
    } = await planAgainstRevision(ref, load, { ...options, onlyChanges: true }, services)
    if (baseFailure) return noted(`${UNMARKED}, since it does not load: ${baseFailure}`)
    const releases = plan.releases.map((release) => {
      const counterpart = own.releases.find((other) => isSameRelease(other, release, plan.releases))
      if (!counterpart) return release
      // A value without effect causes no upgrade, so the deployed revision may lack it long after it was merged.
      const risks = release.risks?.filter(({ kind }) => kind !== 'value-unread' || touched.has(counterpart))
      const current = risks ? { ...release, risks } : release
      if (!isChanged(release)) return current
      return { ...marked(current, counterpart, touched.get(counterpart)), causes: counterpart.causes }
    })
    return { ...plan, releases, audit: own.audit }
  } catch (error) {
    services.runtime.signal.throwIfAborted()
    return noted(`${UNMARKED}: ${describeSafely(returnUserError(error), services.runtime.cwd, services.redactor)}`)
  }
}

/** Only the live plan fills in the default namespace and context, so a unique name is a match too. */
function isSameRelease(declared: ReleasePlan, live: ReleasePlan, all: readonly ReleasePlan[]): boolean {
  if (declared.name !== live.name) return false
  const isHere = declared.namespace === live.namespace && declared.kubeContext === live.kubeContext
  return isHere || all.filter(({ name }) => name === live.name).length === 1
}

function marked(release: ReleasePlan, own: ReleasePlan, touched: Touched | undefined): ReleasePlan {
  if (own.action === 'abandon' || own.notReviewed) return release
  if (!touched) return { ...release, waiting: true }
  if (release.action !== 'upgrade' || own.action === 'install') return release
  const changes = release.changes.map((change) => markedObject(change, own, touched))
  const isAllWaiting =
    own.action === 'none' && !own.risks?.length && changes.every(({ waiting }) => waiting?.includes(''))
  return isAllWaiting ? { ...release, waiting: true } : { ...release, changes }
}

function markedObject(change: ObjectChange, own: ReleasePlan, { isExact, rendered }: Touched): ObjectChange {
  if (change.drift) return change
  const isIt = ({ kind, name }: { kind: string; name: string }): boolean => kind === change.kind && name === change.name
  const ownPaths = own.changes
    .filter(isIt)
    .flatMap((one) => [...fieldChanges(one.before, one.after).map(({ path }) => path), ...one.random])
  // A chart that asks the cluster may render differently there. Fields in which the two renders differ stay unmarked.
  const unsure = isExact ? [] : fieldChanges(rendered().find(isIt)?.body, change.after).map(({ path }) => path)
  const fields = fieldChanges(change.before, change.after)
  const waiting = fields
    .filter(({ after }) => isExact || after !== undefined)
    .map(({ path }) => path)
    .filter((path) => ![...ownPaths, ...unsure].some((other) => overlaps(path, other)))
  return waiting.length > 0 ? { ...change, waiting: waiting.length === fields.length ? [''] : waiting } : change
}
