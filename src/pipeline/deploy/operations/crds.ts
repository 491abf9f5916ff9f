import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf, UserError } from '../../../base/errors/user-error.ts'
import { dig, isObject, type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ClusterError } from '../../../clients/cluster/cluster-error.ts'
import { DEFAULT_TIMEOUT_SECONDS } from '../../../clients/helm/settings.ts'
import { apisOf, CRD_KIND } from '../../../manifest/crds.ts'
import { parseManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { APPLIED_BY, type CrdFindings, findStaleCrds, objectionTo } from '../../plan/crds/stale.ts'
import { holderName } from '../../plan/holders.ts'
import { releaseTitle } from '../../plan/plan.ts'
import type { DeployStep } from '../../plan/step.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { DeployRun } from '../run.ts'

const WRITES_AT_ONCE = 4
const POLL_MS = 100

/** Stops a run before it changes anything, if its plan has a CRD that must not be applied. */
export function refuseHarmfulCrds(steps: readonly DeployStep[]): void {
  const lines = steps.flatMap(({ plan, crdRefusals = [] }) =>
    crdRefusals.map(({ sentence }) => `  ${releaseTitle(plan)}: ${sentence.join('')}`),
  )
  if (lines.length > 0) throw new UserError(['--upgrade-crds is refused, so nothing was changed:', ...lines].join('\n'))
}

/**
 * Applies the new and changed CRDs of a release's `crds/` on the server, and waits until their kinds are served. It
 * deletes none. All pass a dry run before the first is written.
 */
export async function upgradeCrds(located: ClusterRelease, nextRevision: NextRevision, run: DeployRun): Promise<void> {
  const findings = await findStaleCrds(located, nextRevision, run.services)
  // Helm is told to skip `crds/`, so whatever else a first install would create from there is created here.
  const others = installedRevision(located)
    ? []
    : findings.files.flatMap((text) => parseManifest(text, 'a file of crds/')).filter(({ kind }) => kind !== CRD_KIND)
  await applyStale(findings, located, run)
  for (const object of others) {
    if (!(await located.cluster.get({ ...object, namespace: object.namespace || located.namespace })))
      await located.cluster.create(object.body, { namespace: located.namespace })
  }
}

async function applyStale({ stale, unreadable }: CrdFindings, located: ClusterRelease, run: DeployRun): Promise<void> {
  const refuse = (name: string, why: string): UserError =>
    new UserError(`none of its CRDs was changed, since ${name} ${why}`)
  if (unreadable[0])
    throw refuse(unreadable[0].name, 'may not be read: --upgrade-crds needs get, create and patch on CRDs')
  const own = stale.filter(({ holder }) => !holder)
  if (own.length === 0) return
  for (const crd of own) {
    const objection = await objectionTo(crd, located)
    if (objection) throw refuse(crd.declared.name, objection.join(''))
  }

  const crds = own.map(({ declared }) => declared)
  // Helm wrote the first form, so the fields have to be taken from it.
  const apply = (crd: Resource, dryRun: boolean): Promise<JsonObject> =>
    located.cluster.apply(signed(crd.body, located), { force: true, dryRun })
  await mapInParallel(crds, WRITES_AT_ONCE, (crd) =>
    apply(crd, true).catch((error) => {
      throw error instanceof ClusterError ? refuse(crd.name, `fails a dry run: ${messageOf(error)}`) : error
    }),
  )
  const title = releaseTitle({ ...located.settings, namespace: located.namespace })
  run.services.runtime.log.info(`${title}: applying the CRDs ${crds.map(({ name }) => name).join(', ')}`)
  await mapInParallel(crds, WRITES_AT_ONCE, (crd) => apply(crd, false))
  const deadline = performance.now() + (located.settings.timeout || DEFAULT_TIMEOUT_SECONDS) * 1000
  for (const crd of crds) await untilEstablished(crd, located, deadline, run.services.runtime.signal)
  located.cluster.forgetDiscovery()
}

function signed(body: JsonObject, located: ClusterRelease): JsonObject {
  const metadata = isObject(body.metadata) ? body.metadata : {}
  const annotations = isObject(metadata.annotations) ? metadata.annotations : {}
  return {
    ...body,
    metadata: { ...metadata, annotations: { ...annotations, [APPLIED_BY]: `v1.${holderName(located)}` } },
  }
}

/** A changed CRD is established all along, so a new version of it is there only once discovery lists it. */
async function untilEstablished(
  crd: Resource,
  { cluster }: ClusterRelease,
  deadline: number,
  signal: AbortSignal,
): Promise<void> {
  const isServed = (api: string): Promise<unknown> =>
    cluster.resourceType(api.slice(0, api.lastIndexOf('/')), api.slice(api.lastIndexOf('/') + 1))
  for (;;) {
    const conditions = listAt(await cluster.get(crd), 'status', 'conditions')
    const [names, established] = ['NamesAccepted', 'Established'].map((type) =>
      conditions.find((one) => dig(one, 'type') === type),
    )
    if (dig(names, 'status') === 'False')
      throw new UserError(`the cluster does not accept the names of the CRD ${crd.name}: ${textAt(names, 'message')}`)
    if (dig(established, 'status') === 'True' && (await Promise.all(apisOf(crd.body).map(isServed))).every(Boolean))
      return
    if (performance.now() > deadline)
      throw new UserError(`the CRD ${crd.name} was not established in time`, { hint: 'run again, or raise --timeout' })
    await sleep(POLL_MS, undefined, { signal }).catch(() => signal.throwIfAborted())
  }
}
