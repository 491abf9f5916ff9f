import { dig, type Json, listAt } from '../../../base/json.ts'
import { compareVersions, parseVersion } from '../../../lang/go/semver/version.ts'
import { isWithin, pathText } from '../../../manifest/fields.ts'
import { drawsNewName, type ObjectChange, type ReleasePlan } from '../plan.ts'
import { accessRisks } from './access.ts'
import { guardRisks } from './guards.ts'
import { immutableRisks, type Refusal } from './immutable.ts'
import { imageRisks, stalePodRisks } from './pods.ts'
import { listed, type Risk, riskOf, type Sentence, say } from './risk.ts'

export interface Circumstances extends Refusal {
  /** The release moves to a chart of another name, whose versions do not compare. */
  readonly isOtherChart?: boolean
}

const LOSSES: ReadonlyMap<string, Sentence> = new Map([
  ['PersistentVolumeClaim', say`the data on its volume may be lost`],
  ['PersistentVolume', say`the data on it may be lost`],
  ['Namespace', say`everything in it is deleted too`],
  ['CustomResourceDefinition', say`every object of that kind is deleted too, in all namespaces`],
])

/** Adds the risks that a release's changes show by themselves, with no cluster to ask. */
export function withPlainRisks(release: ReleasePlan, circumstances: Circumstances = {}): ReleasePlan {
  const ofObject = (change: ObjectChange): Risk[] => [
    ...immutableRisks(change, circumstances),
    ...lossRisks(change),
    ...retentionRisks(change),
    ...scaleRisks(change),
    ...stalePodRisks(change),
    ...accessRisks(change, release.changes),
    ...(release.blindLookup ? [] : regenerationRisks(change)),
  ]
  const risks = [
    ...removalRisks(release),
    ...(circumstances.isOtherChart ? [] : versionRisks(release)),
    ...guardRisks(release),
    ...imageRisks(release),
    ...release.changes.filter(({ drift }) => !drift).flatMap(ofObject),
  ]
  return { ...release, risks: [...risks, ...(release.risks ?? [])] }
}

function removalRisks({ action }: ReleasePlan): Risk[] {
  if (action !== 'uninstall') return []
  const sentence = say`the whole release is uninstalled: its objects are removed, and what they serve stops`
  return [{ kind: 'release-removed', severity: 'high', sentence }]
}

function versionRisks({ action, chart, chartName, fromVersion = '', toVersion = '' }: ReleasePlan): Risk[] {
  const [from, to] = [parseVersion(fromVersion), parseVersion(toVersion)]
  if (action !== 'upgrade' || !from || !to) return []
  const move = say`chart ${chartName ?? chart} goes from ${fromVersion} to ${toVersion}`
  if (compareVersions(to, from) < 0) {
    const sentence = say`${move}, a downgrade: it may not read what the newer version wrote`
    return [{ kind: 'downgrade', severity: 'medium', sentence }]
  }
  const sentence = say`${move}, a new major version: its values may have changed, or it may need steps by hand`
  return to.major > from.major ? [{ kind: 'major-version', severity: 'medium', sentence }] : []
}

function lossRisks(change: ObjectChange): Risk[] {
  const loss = LOSSES.get(change.kind)
  const isDeleted = (change.change === 'remove' || drawsNewName(change)) && !change.kept && !change.hook
  return loss && isDeleted ? [riskOf(change, 'data-loss', 'high', say`is removed: ${loss}`)] : []
}

/** The claims of a StatefulSet are in no manifest, and go with its pods if its retention policy says so. */
function retentionRisks(change: ObjectChange): Risk[] {
  const { kind, before, after, kept, hook } = change
  if (kind !== 'StatefulSet' || kept || hook || listAt(before, 'spec', 'volumeClaimTemplates').length === 0) return []
  const policy = dig(after ?? before, 'spec', 'persistentVolumeClaimRetentionPolicy')
  const replicasOf = (body: Json | undefined): number => Number(dig(body, 'spec', 'replicas') ?? 1)
  const loses = after
    ? dig(policy, 'whenScaled') === 'Delete' && replicasOf(after) < replicasOf(before)
    : dig(policy, 'whenDeleted') === 'Delete'
  const event = after ? say`is scaled down` : say`is removed`
  const predicate = say`${event}: its retention policy deletes the volume claims of the pods that go, and their data may be lost`
  return loses ? [riskOf(change, 'data-loss', 'high', predicate)] : []
}

function scaleRisks(change: ObjectChange): Risk[] {
  const stops =
    change.before && dig(change.before, 'spec', 'replicas') !== 0 && dig(change.after, 'spec', 'replicas') === 0
  return stops ? [riskOf(change, 'scaled-to-zero', 'high', say`is scaled to zero replicas: all its pods stop`)] : []
}

function regenerationRisks(change: ObjectChange): Risk[] {
  const keys = change.random.filter((path) => isWithin(path, '.data') || isWithin(path, '.stringData'))
  if (change.kind !== 'Secret' || keys.length === 0) return []
  const predicate = say`gets a newly generated ${listed(keys.map(pathText))}: the deploy replaces the password or key in use`
  return [riskOf(change, 'secret-regenerated', 'medium', predicate)]
}
