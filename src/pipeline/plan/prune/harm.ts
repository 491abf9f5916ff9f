import { textAt } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource, ResourceRef } from '../../../manifest/resource.ts'
import { type ClusterRelease, manifestWithHooks } from '../../release/deployed.ts'
import { otherHolders, ownerOf, readLive } from '../holders.ts'
import { isRemoved } from '../plan.ts'
import { holds, holdsOthers, type Removals, remainingIn } from '../remaining-objects.ts'
import type { DeployStep } from '../step.ts'
import { realRefOf } from '../unmasked.ts'

/**
 * What pruning a release would take from anything that stays, given all the steps of the run. An uninstall goes by the
 * stored manifest, which still lists the objects that another release has adopted, as after a renaming.
 */
export async function harmOfPruning(orphan: ClusterRelease, steps: readonly DeployStep[]): Promise<string | undefined> {
  const title = titleOf(orphan)
  const objects = parseManifest((await orphan.latest?.content())?.manifest ?? '').filter(isDeleted)
  const adopted = (await mapInParallel(objects, 0, (object) => adoption(object, orphan))).find(Boolean)
  if (adopted) return adopted
  const heir = steps.find(({ plan }) => plan.changes.some(({ takenFrom }) => takenFrom === title))
  if (heir) return `${heir.plan.name} takes over objects of it`

  for (const holder of objects.filter(holdsOthers)) {
    const harm =
      plannedIn(holder, steps) ?? (await remainingIn(holder, await removalsOf(steps, orphan), orphan.cluster))
    if (harm) return `its ${holder.kind === 'Namespace' ? 'namespace' : 'CRD'} ${holder.name} ${harm}`
  }
  return undefined
}

/** The steps that delete a Namespace or CRD come last, since helm needs those to uninstall the other releases. */
export function inPruningOrder(steps: readonly DeployStep[]): DeployStep[][] {
  const isLast = ({ plan }: DeployStep): boolean => plan.changes.some(holdsOthers)
  return [steps.filter((step) => !isLast(step)), steps.filter(isLast)]
}

/** Harm to what this run is about to deploy, which the cluster cannot show yet. */
function plannedIn(holder: Resource, steps: readonly DeployStep[]): string | undefined {
  for (const { located, plan } of steps.filter(({ located }) => located.release.installed)) {
    if (holder.kind === 'Namespace' && located.namespace === holder.name)
      return `holds the declared release ${plan.name}`
    const object = plan.changes.find((one) => one.change !== 'remove' && holds(holder, placed(realRefOf(one), located)))
    if (object) return `holds ${object.kind} ${object.name} of the declared release ${plan.name}`
  }
  return undefined
}

async function removalsOf(steps: readonly DeployStep[], { cluster }: ClusterRelease): Promise<Removals> {
  const here = steps.filter(({ located }) => located.cluster.server === cluster.server)
  const objects = await mapInParallel(here, 0, async ({ located, plan }) => {
    // What an uninstalled release's hooks leave behind is wanted by nobody.
    const content = plan.action === 'uninstall' ? await located.latest?.content() : undefined
    const removed = content
      ? parseManifest(manifestWithHooks(content)).filter(isDeleted)
      : plan.changes.filter(isRemoved).map(realRefOf)
    return removed.map((object) => placed(object, located))
  })
  const uninstalled = here.filter(({ located }) => !located.release.installed)
  return { objects: objects.flat(), releases: uninstalled.map(({ located }) => titleOf(located)) }
}

function placed(object: ResourceRef, { namespace }: ClusterRelease): ResourceRef {
  return { ...object, namespace: object.namespace || namespace }
}

function titleOf({ namespace, settings }: ClusterRelease): string {
  return `${namespace}/${settings.name}`
}

function isDeleted({ body }: Resource): boolean {
  return textAt(body, 'metadata', 'annotations', 'helm.sh/resource-policy') !== 'keep'
}

/** Helm's annotations may still name a release whose take-over was undone, and which holds nothing. */
async function adoption(object: Resource, orphan: ClusterRelease): Promise<string | undefined> {
  const live = await readLive(object, orphan)
  const isAdopted = live && (await otherHolders(orphan)(live)).includes(ownerOf(live))
  return isAdopted ? `its ${object.kind} ${object.name} now belongs to ${ownerOf(live)}` : undefined
}
