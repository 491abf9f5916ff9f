import { isDeepStrictEqual } from 'node:util'
import { type JsonObject, listAt, textAt } from '../../../base/json.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { ignoreStatus } from '../../../clients/cluster/cluster-error.ts'
import { canReadReleases, readReleases } from '../../../clients/cluster/releases.ts'
import { apisOf } from '../../../manifest/crds.ts'
import { objectsOfApis } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import { enabledCrdFiles } from '../../release/crds.ts'
import { type ClusterRelease, installedRevision } from '../../release/deployed.ts'
import type { NextRevision } from '../../release/next-revision.ts'
import type { Services } from '../../release/services.ts'
import { holderName } from '../holders.ts'
import { listed, type Sentence, say } from '../risks/risk.ts'
import { crdsIn, droppedVersions, seenCrd } from './compare.ts'

/** Names the release whose `crds/` was applied last, so that two charts with the same CRD do not take turns. */
export const APPLIED_BY = 'hf-action/crds-of'

/** A CRD of `crds/` that the cluster lacks, or has in another form. */
export interface StaleCrd {
  readonly declared: Resource
  readonly live: JsonObject | undefined
  /** `live` in the terms of `declared`. */
  readonly seen: JsonObject | undefined
  /** The other release that keeps it up to date. */
  readonly holder: string | undefined
}

export interface CrdFindings {
  /** The text of each file that counts. */
  readonly files: readonly string[]
  readonly stale: readonly StaleCrd[]
  /** For want of permission. */
  readonly unreadable: readonly Resource[]
}

const READS_AT_ONCE = 8

/** Compares the CRDs that helm would install with the cluster's. It passes over the files in `except`. */
export async function findStaleCrds(
  located: ClusterRelease,
  nextRevision: NextRevision,
  services: Services,
  except: readonly string[] = [],
): Promise<CrdFindings> {
  const { prepared, renderVariant } = nextRevision
  // The patches reach `crds/` when the chart is built.
  if (prepared.chart.isPatched && (await prepared.chart.crds()).length > 0) await nextRevision.manifest()
  const candidates = (await prepared.chart.crds()).filter((text) => !except.includes(text))
  const files = await enabledCrdFiles(prepared, candidates, renderVariant, services)
  const all = files.flatMap(crdsIn)
  // Helm creates the first of a name, and finds that the others exist.
  const crds = all.filter((crd, index) => all.findIndex(({ name }) => name === crd.name) === index)
  const found = await mapInParallel(crds, READS_AT_ONCE, async (declared) => {
    const answer = await located.cluster.get(declared).then((live) => ({ live }), ignoreStatus(403))
    if (!answer) return 'unreadable'
    const { live } = answer
    const seen = live && seenCrd(declared.body, live)
    if (isDeepStrictEqual(seen, declared.body)) return 'current'
    return { declared, live, seen, holder: live && (await otherHolderOf(live, located)) }
  })
  return {
    files,
    stale: found.filter((one) => typeof one === 'object'),
    unreadable: crds.filter((_, index) => found[index] === 'unreadable'),
  }
}

/** Why the CRD must not be applied, as the end of a sentence about it. */
export async function objectionTo(
  { declared, live }: StaleCrd,
  located: ClusterRelease,
): Promise<Sentence | undefined> {
  const dropped = droppedVersions(listAt(live, 'status', 'storedVersions'), declared.body)
  if (dropped.length > 0) {
    return say`drops the version ${listed(dropped)}, which is still stored: migrate its objects and take it out of status.storedVersions first`
  }
  const lost = apisOf(live).filter((api) => !apisOf(declared.body).includes(api))
  const installed = lost.length > 0 ? installedRevision(located) : undefined
  const manifest = (await (installed?.lastDeployed ?? installed)?.content())?.manifest ?? ''
  const [user] = await objectsOfApis(manifest, (apiVersion, kind) => lost.includes(`${apiVersion}/${kind}`))
  return (
    user &&
    say`stops serving ${user.apiVersion}, which Helm needs to read the deployed revision: deploy once without --upgrade-crds first`
  )
}

async function otherHolderOf(live: JsonObject, located: ClusterRelease): Promise<string | undefined> {
  const annotation = (name: string): string => textAt(live, 'metadata', 'annotations', name)
  const templatedBy = annotation('meta.helm.sh/release-name')
  const holder = templatedBy
    ? `${annotation('meta.helm.sh/release-namespace')}/${templatedBy}`
    : (/^v1\.(.*)/.exec(annotation(APPLIED_BY))?.[1] ?? '')
  const [namespace, name] = holder.split('/')
  if (!namespace || !name || holder === holderName(located)) return undefined
  if (!canReadReleases(located.cluster)) return holder
  const found = await readReleases(located.cluster, [{ namespace, name }]).catch(ignoreStatus(403))
  return !found || (found[0] && found[0].status !== 'uninstalled') ? holder : undefined
}
