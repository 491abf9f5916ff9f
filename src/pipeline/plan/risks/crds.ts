import { isDeepStrictEqual } from 'node:util'
import { UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import type { Cluster } from '../../../clients/cluster/cluster.ts'
import { hasStatus } from '../../../clients/cluster/cluster-error.ts'
import type { ReleaseContent } from '../../../clients/cluster/release-content.ts'
import { changedPairs, type Pair } from '../../../manifest/pairs.ts'
import { isManifest } from '../../../manifest/parse.ts'
import type { Resource } from '../../../manifest/resource.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import { observe } from '../drift/observe.ts'
import { type Risk, riskOf, say } from './risk.ts'

interface ChangedCrd {
  readonly before: Resource | undefined
  readonly after: Resource
}

/** Helm installs `crds/` with a release, and never touches it again. */
export async function crdRisksBetween(old: PreparedRelease, fresh: PreparedRelease): Promise<Risk[]> {
  if (fresh.settings.skipCrds || old.chart.digest === fresh.chart.digest) return []
  return changedCrds(await old.chart.crds(), await fresh.chart.crds()).map(({ before, after }) =>
    crdRisk(after, !before),
  )
}

/** Helm records no subchart, and somebody may have applied a CRD by hand, so the cluster has the last word. */
export async function crdRisksLive(
  deployed: ReleaseContent,
  { chart, settings }: PreparedRelease,
  cluster: Cluster,
): Promise<Risk[]> {
  const isSamePackage = !chart.folder && chart.version === deployed.chart.version
  if (settings.skipCrds || isSamePackage) return []
  const recorded = deployed.chart.files.filter(({ name }) => /^crds\/.*\.(ya?ml|json)$/.test(name))
  const changed = changedCrds(
    recorded.map(({ data }) => data.toString()),
    await chart.crds(),
  )
  const risks = await mapInParallel(changed, 8, async ({ before, after }) => {
    try {
      const live = await cluster.get(after)
      const isLive = (crd: Resource | undefined): boolean =>
        Boolean(crd && live) &&
        isDeepStrictEqual(observe({ spec: crd?.body.spec }, live ?? {}, []).spec, crd?.body.spec)
      return isLive(after) && !isLive(before) ? [] : [crdRisk(after, !live)]
    } catch (error) {
      if (!hasStatus(error, 403)) throw error
      return before ? [crdRisk(after, false)] : []
    }
  })
  return risks.flat()
}

function changedCrds(before: readonly string[], after: readonly string[]): ChangedCrd[] {
  return pairsOfFiles(before, after).flatMap((pair) =>
    pair.after && !isDeepStrictEqual(pair.before?.body.spec, pair.after.body.spec)
      ? { ...pair, after: pair.after }
      : [],
  )
}

/** Helm reads none of these files on an upgrade, so a broken one is left out. Finding it takes a second parse. */
function pairsOfFiles(before: readonly string[], after: readonly string[]): Pair[] {
  const options = { namespace: '', includeTests: false, noHooks: false }
  const among = (isWanted: (text: string) => boolean): Pair[] => {
    const own = (files: readonly string[], others: readonly string[]): string =>
      files.filter((text) => !others.includes(text) && isWanted(text)).join('\n---\n')
    return changedPairs(own(before, after), own(after, before), options)
  }
  try {
    return among(() => true)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return among(isManifest)
  }
}

function crdRisk(crd: Resource, isNew: boolean): Risk {
  const predicate = isNew
    ? say`is new in crds/, which Helm will not install on an upgrade: apply it by hand first`
    : say`changed in crds/, which Helm will not upgrade: the cluster keeps the old one until you apply it`
  return riskOf(crd, 'crds-not-upgraded', 'medium', predicate)
}
