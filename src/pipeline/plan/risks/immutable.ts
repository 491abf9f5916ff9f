import { dig, type Json, textAt } from '../../../base/json.ts'
import { type FieldChange, fieldChanges, isBlank, isWithin, pathText } from '../../../manifest/fields.ts'
import { amountOf, isSameAmount } from '../../../manifest/quantity.ts'
import { groupOf } from '../../../manifest/resource.ts'
import { drawsNewName, type ObjectChange } from '../plan.ts'
import { listed, type Risk, riskOf, type Sentence, type Severity, say } from './risk.ts'

/** What a release's settings make of a refusal. */
export interface Refusal {
  readonly force?: boolean | undefined
  readonly reinstallIfForbidden?: boolean | undefined
  /** The deploy will not meet this Job: the cluster no longer has it, or each revision names it anew. */
  readonly isGone?: ((job: ObjectChange) => boolean) | undefined
  /** The command lines of the hooks that run before helm. */
  readonly hooksBefore?: readonly string[] | undefined
}

/** A Job that deletes itself within this many seconds is gone long before a change is reviewed and merged. */
const SHORT_LIFE = 600

const inSpec = (keys: string): string[] => keys.split(' ').map((key) => `.spec.${key}`)

/** By `group/Kind`. */
const IMMUTABLE: Readonly<Record<string, readonly string[]>> = {
  'apps/Deployment': inSpec('selector'),
  'apps/DaemonSet': inSpec('selector'),
  'apps/ReplicaSet': inSpec('selector'),
  'apps/StatefulSet': inSpec('selector serviceName volumeClaimTemplates podManagementPolicy'),
  'batch/Job': inSpec('selector template completionMode podFailurePolicy backoffLimitPerIndex successPolicy'),
  '/Pod': inSpec('containers initContainers volumes restartPolicy serviceAccountName securityContext nodeSelector'),
  '/PersistentVolumeClaim': inSpec('accessModes storageClassName volumeMode selector dataSource dataSourceRef'),
  '/PersistentVolume': inSpec('csi nfs hostPath local volumeMode'),
  '/Secret': ['.type'],
  'rbac.authorization.k8s.io/RoleBinding': ['.roleRef'],
  'rbac.authorization.k8s.io/ClusterRoleBinding': ['.roleRef'],
  'storage.k8s.io/StorageClass': ['.provisioner', '.parameters', '.reclaimPolicy', '.volumeBindingMode'],
  'scheduling.k8s.io/PriorityClass': ['.value', '.preemptionPolicy'],
  'networking.k8s.io/IngressClass': inSpec('controller'),
  'node.k8s.io/RuntimeClass': ['.handler'],
  'apiextensions.k8s.io/CustomResourceDefinition': inSpec('scope names.kind'),
}

/** Writing out a default, or no longer doing so, changes nothing on the server. By the field's last key. */
const DEFAULTS: Readonly<Record<string, Json>> = {
  podManagementPolicy: 'OrderedReady',
  completionMode: 'NonIndexed',
  volumeMode: 'Filesystem',
  type: 'Opaque',
  reclaimPolicy: 'Delete',
  volumeBindingMode: 'Immediate',
  preemptionPolicy: 'PreemptLowerPriority',
  apiGroup: 'rbac.authorization.k8s.io',
  apiVersion: 'v1',
  kind: 'PersistentVolumeClaim',
  protocol: 'TCP',
}

export function immutableRisks(change: ObjectChange, refusal: Refusal): Risk[] {
  // Helm deletes a hook before it creates it again.
  if (change.change !== 'modify' || change.hook || drawsNewName(change)) return []
  const immutable = immutablePaths(change)
  const fields = fieldChanges(change.before, change.after, '', immutable).filter((field) =>
    isEffective(field, change.kind),
  )
  const paths = [...fields.map(({ path }) => path), ...change.random]
  const broken = immutable.filter((parent) => paths.some((path) => isWithin(path, parent)))
  if (broken.length === 0) return []
  const edit = say`changes ${listed(broken.map(pathText))}, which is immutable`
  const risk = (severity: Severity, result: Sentence): Risk[] => [
    riskOf(change, 'immutable-field', severity, say`${edit}: ${result}`),
  ]
  if (change.kind !== 'Job') return risk('high', outcome(change, refusal))
  const life = dig(change.before, 'spec', 'ttlSecondsAfterFinished')
  if (refusal.isGone?.(change) || (typeof life === 'number' && life <= SHORT_LIFE)) return []
  if (typeof life === 'number')
    return risk(
      'medium',
      say`the upgrade fails if the old Job is still there, as it is for ${[`${life}`]} seconds after it ends`,
    )
  const mayBeDeleted = refusal.hooksBefore?.some((line) => /\bdelete\b.*\bjobs?\b/is.test(line))
  return mayBeDeleted
    ? risk('medium', say`the upgrade fails unless a hook deletes this Job first`)
    : risk('high', outcome(change, refusal))
}

function outcome({ kind }: ObjectChange, { force, reinstallIfForbidden }: Refusal): Sentence {
  if (reinstallIfForbidden && kind === 'StatefulSet') return say`the release will be uninstalled and installed again`
  return force ? say`the upgrade will be refused, even with force` : say`the upgrade will be refused`
}

function isEffective({ path, before, after }: FieldChange, kind: string): boolean {
  if (kind === 'Pod' && path.endsWith('.image')) return false
  const key = path.slice(path.lastIndexOf('.') + 1)
  const stored = (value: Json | undefined): Json | undefined => (isBlank(value) ? dig(DEFAULTS, key) : value)
  return stored(before) !== stored(after) && !isSameAmount(path, before, after)
}

function immutablePaths({ apiVersion, kind, before, after }: ObjectChange): string[] {
  const type = `${groupOf(apiVersion)}/${kind}`
  const [old, fresh] = [dig(before, 'spec'), dig(after, 'spec')]
  const sizeIn = (spec: Json | undefined): number =>
    amountOf(dig(spec, 'resources', 'requests', 'storage')) ?? Number.NaN
  const isFrozen = (type === '/Secret' || type === '/ConfigMap') && dig(before, 'immutable') === true
  const conditional: readonly (readonly [applies: boolean, paths: readonly string[]])[] = [
    [isFrozen, ['.data', '.stringData', '.binaryData', '.immutable']],
    [type === '/Service' && movesAddress(old, fresh), inSpec('clusterIP')],
    [type === '/PersistentVolumeClaim' && sizeIn(fresh) < sizeIn(old), inSpec('resources.requests.storage')],
    [type === '/PersistentVolumeClaim' && textAt(old, 'volumeName') !== '', inSpec('volumeName')],
    [type === 'batch/Job' && textAt(old, 'completionMode') !== 'Indexed', inSpec('completions')],
  ]
  return [...(IMMUTABLE[type] ?? []), ...conditional.flatMap(([applies, paths]) => (applies ? paths : []))]
}

/** The server keeps an address that is no longer given, and a first explicit one may be the one that it chose. */
function movesAddress(old: Json | undefined, fresh: Json | undefined): boolean {
  if ([old, fresh].some((spec) => textAt(spec, 'type') === 'ExternalName')) return false
  const address = textAt(fresh, 'clusterIP')
  return address === 'None' || (address !== '' && textAt(old, 'clusterIP') !== '')
}
