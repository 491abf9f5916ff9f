import { isDeepStrictEqual } from 'node:util'
import type { Json, JsonObject } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { childrenOf, isContainer } from '../../../manifest/fields.ts'
import { changedPairs, objectKey } from '../../../manifest/pairs.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { placesOfDrift } from '../../mask/deployed-places.ts'
import { installedRevision } from '../../release/deployed.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import { type CompareOptions, objectChange } from '../changes.ts'
import type { ObjectChange } from '../plan.ts'
import { foldRandom } from '../random/fold.ts'
import { twinsOf } from '../random/pairs.ts'
import { objectTitle } from '../risks/risk.ts'
import type { DeployStep } from '../step.ts'
import { inState } from '../step.ts'
import { type Drifted, findDrift } from './find.ts'
import { fixObject } from './fix.ts'
import { withEncodedData } from './observe.ts'

/** Adds to a step the objects that were edited or deleted since the deploy, and the means to put them back. */
export async function withDrift(step: DeployStep, options: CompareOptions): Promise<DeployStep> {
  const { nextRevision, located, plan } = step
  const installed = installedRevision(located)
  if (!nextRevision || !installed) return step
  const { cluster, namespace } = located
  const content = await (installed.lastDeployed ?? installed).content()
  const found = await findDrift(parseManifest(content.manifest), cluster, namespace)
  const onlyFixesDrift = plan.action === 'none'
  const drifted = onlyFixesDrift ? found.drifted : await beforeUpgrade(found.drifted, nextRevision, step)
  const unchecked = found.unreadable.map((resource) => options.redactor.redact(objectTitle(resource)))
  if (drifted.length === 0) return { ...step, plan: { ...plan, unchecked } }

  const changes = [...(await driftChanges(drifted, nextRevision, options)), ...plan.changes]
  const fixing = { cluster, namespace, name: located.settings.name, serverSide: content.applyMethod === 'ssa' }
  // An upgrade creates what is missing by itself.
  const objects = drifted.flatMap(({ seen, declared }) => (seen || onlyFixesDrift ? [declared] : []))
  const driftFix = {
    objects,
    carryOut: async () => void (await mapInParallel(objects, 1, (one) => fixObject(one, fixing))),
  }
  const withFix = { ...step, plan: { ...plan, changes, unchecked }, driftFix }
  return onlyFixesDrift ? inState(withFix, { status: 'drifted' }) : withFix
}

/**
 * The drift to fix before an upgrade. Each edited field goes straight to the value that the upgrade gives it, so an
 * edit by hand that has since been committed is never undone in between.
 */
async function beforeUpgrade(
  drifted: readonly Drifted[],
  nextRevision: NextRevision,
  { located }: DeployStep,
): Promise<readonly Drifted[]> {
  if (drifted.length === 0) return drifted
  const keyOf = (resource: Resource): string => objectKey(resource, located.namespace)
  const prepared = new Map(parseManifest(await nextRevision.manifest()).map((resource) => [keyOf(resource), resource]))
  const targets = drifted.flatMap(({ declared, seen }) => {
    const next = prepared.get(keyOf(declared))
    if (!next) return []
    return { ...declared, body: graft(declared.body, seen, withEncodedData(next.body)) as JsonObject }
  })
  return (await findDrift(targets, located.cluster, located.namespace)).drifted
}

/** `declared`, with the value from `next` in each field where `seen` differs from it. */
function graft(declared: Json | undefined, seen: Json | undefined, next: Json | undefined): Json | undefined {
  if (isDeepStrictEqual(declared, seen)) return declared
  const sides = [declared, seen, next]
  if (!sides.every((side) => isContainer(side) && Array.isArray(side) === Array.isArray(next))) return next
  const [old, live, fresh] = sides.map((side) => new Map(childrenOf(side).map((child) => [child.step, child])))
  const entries = [...new Map([...(old ?? []), ...(live ?? [])])].flatMap(([step, { key }]) => {
    const value = graft(old?.get(step)?.value, live?.get(step)?.value, fresh?.get(step)?.value)
    return value === undefined ? [] : [[key, value] as const]
  })
  return Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries)
}

/**
 * The deployed objects hold the generated passwords that are in use. Two renders show which fields those are, so that
 * they can be hidden.
 */
async function driftChanges(
  drifted: readonly Drifted[],
  nextRevision: NextRevision,
  options: CompareOptions,
): Promise<ObjectChange[]> {
  const renders =
    nextRevision.dependencies.mayBeRandom && (await Promise.all([nextRevision.manifest(), nextRevision.renderAgain()]))
  const places = placesOfDrift((await options.places?.()) ?? {}, options.redactor)
  const twins = twinsOf(renders ? changedPairs(...renders, options) : [])
  return drifted.map(({ declared, seen }) => {
    const key = objectKey(declared, options.namespace)
    const twin = declared.kind === 'Secret' ? undefined : twins.get(key)
    const concealed = (body: JsonObject): Resource => {
      const versions = twin && { before: body, first: twin.first.body, second: twin.second.body }
      const folded = versions && foldRandom(versions, (text) => options.redactor.holdsSecret(text))
      return { ...declared, body: (folded?.before ?? body) as JsonObject }
    }
    const pair = { key, before: seen && concealed(seen), after: concealed(declared.body), random: [] }
    return { ...objectChange(pair, options, places), drift: true }
  })
}
