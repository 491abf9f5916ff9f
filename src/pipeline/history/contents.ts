import { isObject, type Json } from '../../base/json.ts'
import type { DeployedRelease } from '../../clients/cluster/releases.ts'
import { objectKey } from '../../manifest/pairs.ts'
import { parseManifest } from '../../manifest/parse.ts'
import { placesOfDeployed } from '../mask/deployed-places.ts'
import { maskPair, type SecretPlaces } from '../mask/mask-pair.ts'
import { placesAgainstCluster } from '../mask/release-places.ts'
import { compareManifests } from '../plan/changes.ts'
import { compareOptions } from '../plan/options.ts'
import type { ObjectChange } from '../plan/plan.ts'
import type { ClusterRelease } from '../release/deployed.ts'
import type { Services } from '../release/services.ts'
import type { Revision } from './revisions.ts'

/** The images of a revision's containers, with secrets hidden. */
export async function imagesOfRevision({ located, record }: Revision, services: Services): Promise<string[]> {
  const objects = parseManifest((await record.content()).manifest).filter(({ body }) => imagesIn(body).length > 0)
  if (objects.length === 0) return []
  const { fresh } = await secretsOf(located, record, services)
  const masked = objects.map((after) =>
    maskPair({ key: objectKey(after, located.namespace), before: undefined, after }, services.redactor, { fresh }),
  )
  return [...new Set(masked.flatMap(({ after }) => imagesIn(after)))]
}

/**
 * What differs between two stored revisions, or with no `to`, what an uninstall removes. Neither was rendered now, so each
 * is masked by its own record.
 */
export async function changesBetween(
  from: Revision,
  to: Revision | undefined,
  services: Services,
): Promise<ObjectChange[]> {
  const { located } = from
  const [before, after] = await Promise.all([from.record.content(), to?.record.content()])
  const places = async (): Promise<SecretPlaces> => {
    const old = await secretsOf(located, from.record, services)
    const fresh = to && (await secretsOf(located, to.record, services)).fresh
    // A field that is the same on both sides is masked as the new side is.
    const either: SecretPlaces['fresh'] = (...field) => [old.fresh, fresh].flatMap((locate) => locate?.(...field) ?? [])
    return { old: either, fresh: either, isOldLoaded: true }
  }
  const options = compareOptions(located, located.namespace, { isPublic: true }, services)
  return compareManifests({ before: before.manifest, after: after?.manifest ?? '' }, { ...options, places })
}

async function secretsOf(located: ClusterRelease, latest: DeployedRelease, services: Services): Promise<SecretPlaces> {
  const places = await placesAgainstCluster({ ...located, latest }, undefined, services)
  return placesOfDeployed(places, services.redactor)
}

function imagesIn(value: Json | undefined, isContainer = false): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => imagesIn(item, isContainer))
  if (!isObject(value)) return []
  if (isContainer) return typeof value.image === 'string' ? [value.image] : []
  return Object.entries(value).flatMap(([key, child]) => imagesIn(child, /^(initC|c)ontainers$/.test(key)))
}
