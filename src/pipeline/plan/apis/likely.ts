/**
 * Charts make some objects only where `.Capabilities.APIVersions` has an API, and without a cluster helm knows no custom
 * one. So a review assumes a likely cluster, the same for base and head. It serves the CRDs that the project's charts
 * hold, which are read from their files and cost no render. An API that a chart asks for beyond those is unknown: both
 * sides are rendered once more with it, and what changes only then is marked.
 *
 * For example, a pull request edits the ServiceMonitor of `shop`. If another release's chart has the CRD of that kind,
 * this is an ordinary change. If none has, it is shown as "only if the cluster serves monitoring.coreos.com/v1".
 */

import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { fieldChanges } from '../../../manifest/fields.ts'
import type { Chart } from '../../charts/chart.ts'
import { type AskedApi, apisAskedBy } from '../../charts/content/apis.ts'
import { placesAgainstRevision } from '../../mask/release-places.ts'
import { renderDependenciesOf } from '../../release/inputs.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import { renderOffline, unbuilt } from '../../release/render.ts'
import { type CompareOptions, compareManifests } from '../changes.ts'
import type { ObjectChange, ReleasePlan } from '../plan.ts'
import type { Assumption, RevisionSide } from '../revision/sides.ts'
import { isBuiltIn, minorOf } from './built-in.ts'

/** Since this version, every stable API that charts commonly ask for by its kind is there. */
const FIRST_MODERN_MINOR = 23

const askedByChart = new WeakMap<Chart, Promise<AskedApi[]>>()

/** `brought` are the `apiVersion/Kind` of the project's CRDs, and `sides` the release at the base and the head. */
export async function assumptionFor(
  sides: readonly PreparedRelease[],
  brought: readonly string[],
): Promise<Assumption> {
  const asked = [...new Set((await Promise.all(sides.map(askedBy))).flat())].sort()
  const isModern = sides.every(({ settings }) => (minorOf(settings.kubeVersion) ?? Infinity) >= FIRST_MODERN_MINOR)
  // Helm knows the built-in group versions by itself, but not their kinds.
  const stable = asked.filter((api) => isModern && isBuiltIn(api) && /\/v\d+\/\w+$/.test(api))
  const likely = [...new Set([...brought.flatMap((api) => [api.slice(0, api.lastIndexOf('/')), api]), ...stable])]
  const declared = sides.at(-1)?.settings.apiVersions ?? []
  return { likely, unknown: asked.filter((api) => !isBuiltIn(api) && !likely.includes(api) && !declared.includes(api)) }
}

/** Adds the changes that show only where the unknown APIs are served. */
export async function withUnknownApis(
  plan: ReleasePlan,
  [old, head]: readonly [RevisionSide | undefined, RevisionSide],
  unknown: readonly string[],
  options: CompareOptions,
): Promise<ReleasePlan> {
  const { assumedApis } = head.prepared
  const unseen: ReleasePlan = { ...plan, unseenApis: unknown }
  // It was rendered between its hooks, and what helm read then may be gone.
  if (!assumedApis) return unseen
  if (unknown.every((api) => assumedApis.includes(api))) return { ...plan, requiredApis: unknown }

  const served = async ({ prepared, services }: RevisionSide): Promise<RevisionSide> => {
    const variant = { ...unbuilt(prepared), assumedApis: [...assumedApis, ...unknown] }
    return { prepared: variant, services, manifest: await renderOffline(variant, services) }
  }
  const sides = await Promise.all([old && served(old), served(head)]).catch(ignoreUserError)
  if (!sides) return unseen
  const [before, after] = sides
  if (before?.manifest === old?.manifest && after.manifest === head.manifest) return plan
  const again = renderDependenciesOf(head.prepared).mayBeRandom
    ? () => renderOffline(after.prepared, after.services)
    : undefined
  const all = await compareManifests(
    { before: before?.manifest ?? '', after: after.manifest ?? '', again },
    { ...options, places: () => placesAgainstRevision(before, after, plan.namespace) },
  )
  const certain = new Set(plan.changes.map(editsOf))
  const changes = all
    .filter((change) => !certain.has(editsOf(change)))
    .map((change) => {
      const own = unknown.filter((api) => `${api}/`.startsWith(`${change.apiVersion}/`))
      return { ...change, ifServed: own.length > 0 ? [change.apiVersion] : unknown }
    })
  if (changes.length === 0) return plan
  return { ...plan, action: plan.action === 'none' ? 'upgrade' : plan.action, changes: [...plan.changes, ...changes] }
}

async function askedBy({ chart, values, sets, settings }: PreparedRelease): Promise<string[]> {
  const asked = askedByChart.get(chart) ?? chart.files().then(apisAskedBy)
  askedByChart.set(chart, asked)
  const given = [
    ...values.documents.map(({ source }) => source.text),
    ...values.assignments.map(({ name }) => name),
    ...sets,
    ...[settings.args, settings.syncArgs, settings.diffArgs, settings.templateArgs]
      .flat()
      .flatMap(({ words }) => words),
  ]
  return (await asked).flatMap(({ api, onlyWith }) =>
    !onlyWith || given.some((text) => text.includes(onlyWith)) ? api : [],
  )
}

function editsOf({ kind, namespace, name, before, after }: ObjectChange): string {
  return JSON.stringify([kind, namespace, name, fieldChanges(before, after)])
}
