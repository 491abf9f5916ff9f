import { dig } from '../../base/json.ts'
import { groupOf, type Resource, type ResourceRef } from '../../manifest/resource.ts'
import { describeResource } from './describe.ts'

/** Helmfile's keys of the same names. Kinds ignore case. */
export interface TrackFilter {
  readonly trackKinds?: readonly string[] | undefined
  readonly skipKinds?: readonly string[] | undefined
  /** When not empty, this decides alone. An empty field matches anything. */
  readonly trackResources?: readonly ResourcePattern[] | undefined
}

export interface ResourcePattern {
  readonly kind?: string | undefined
  readonly name?: string | undefined
  readonly namespace?: string | undefined
}

const MAX_NAMED = 5

const GROUPS = {
  Deployment: 'apps',
  StatefulSet: 'apps',
  DaemonSet: 'apps',
  ReplicaSet: 'apps',
  Job: 'batch',
  Pod: '',
  PersistentVolumeClaim: '',
  Canary: 'flagger.app',
} as const

export type WorkloadType = keyof typeof GROUPS | 'custom'

/** A resource that is followed, with its namespace filled in. */
export interface TrackedResource extends Resource {
  /** Which rules judge it. A custom kind that shares a built-in's name is still `custom`. */
  readonly shape: WorkloadType
}

export interface TargetChoice {
  readonly resources: readonly Resource[]
  /** For resources that name none. Empty: the context's. */
  readonly namespace: string
  /** The helm hook events that will fire, such as `pre-upgrade`. Other hooks are not followed. */
  readonly hookEvents?: readonly string[] | undefined
  readonly filter?: TrackFilter | undefined
}

/** What is watched and waited for. */
export function selectTargets(choice: TargetChoice): TrackedResource[] {
  const { hookEvents = [], filter = {} } = choice
  return candidatesOf(choice).filter(
    (target) =>
      passes(target, filter) && (target.hooks.length === 0 || target.hooks.some((one) => hookEvents.includes(one))),
  )
}

/** The custom resources that are read without being named in `trackResources`. */
export function selectCustomResources(choice: TargetChoice): TrackedResource[] {
  const { filter = {} } = choice
  if (filter.trackResources?.length) return []
  return candidatesOf(choice).filter((target) => target.shape === 'custom' && passesKinds(target, filter))
}

/**
 * A warning for each entry of the filter that selects nothing. `reporting` are the custom resources that turned out to
 * have a condition. A hook counts also when its event does not fire this time.
 */
export function unmatchedEntries(choice: TargetChoice, reporting: readonly ResourceRef[]): string[] {
  const { filter = {} } = choice
  const { trackResources = [], trackKinds = [] } = filter
  const selected = candidatesOf(choice).filter((target) => passes(target, filter))
  const unmatched =
    trackResources.length > 0
      ? trackResources
          .filter((pattern) => !selected.some((target) => matches(target, pattern)))
          .map((pattern) => `the trackResources entry ${describePattern(pattern)}`)
      : trackKinds
          .filter((kind) => ![...selected, ...reporting].some((one) => isKindOf(one)(kind)))
          .map((kind) => `the trackKinds entry ${kind}`)
  const present = candidatesOf(choice).filter(({ shape }) => shape !== 'custom')
  const names = present.slice(0, MAX_NAMED).map(describeResource).join(', ')
  const hint = names && `; the manifest has ${names}${present.length > MAX_NAMED ? ' and more' : ''}`
  return unmatched.map((entry) => `${entry} matches nothing that can be followed${hint}`)
}

export function withNamespace(resources: readonly Resource[], namespace: string): Resource[] {
  return resources.map((resource) => ({ ...resource, namespace: resource.namespace || namespace }))
}

export function refOf({ apiVersion, kind, namespace, name }: ResourceRef): ResourceRef {
  return { apiVersion, kind, namespace, name }
}

export function isKindOf(resource: ResourceRef): (kind: string) => boolean {
  return (kind) => kind.toLowerCase() === resource.kind.toLowerCase()
}

export function runsToAnEnd(shape: WorkloadType): boolean {
  return shape === 'Job' || shape === 'Pod'
}

function hasFixedName({ body }: Resource): boolean {
  return Boolean(dig(body, 'metadata', 'name')) || !dig(body, 'metadata', 'generateName')
}

function workloadTypeOf({ apiVersion, kind }: Resource): WorkloadType {
  const shapes = Object.keys(GROUPS) as (keyof typeof GROUPS)[]
  return shapes.find((shape) => shape === kind && GROUPS[shape] === groupOf(apiVersion)) ?? 'custom'
}

/** All that some filter could select. */
function candidatesOf({ resources, namespace }: TargetChoice): TrackedResource[] {
  return withNamespace(resources, namespace)
    .map((resource) => ({ ...resource, shape: workloadTypeOf(resource) }))
    .filter(
      (target) => hasFixedName(target) && (target.shape !== 'custom' || isCustomGroup(groupOf(target.apiVersion))),
    )
    .filter(({ hooks, shape }) => hooks.length === 0 || runsToAnEnd(shape))
}

function passes(target: TrackedResource, filter: TrackFilter): boolean {
  const { trackResources = [] } = filter
  if (trackResources.length > 0) return trackResources.some((pattern) => matches(target, pattern))
  return target.shape !== 'custom' && passesKinds(target, filter)
}

function passesKinds(target: TrackedResource, { skipKinds = [], trackKinds = [] }: TrackFilter): boolean {
  return !skipKinds.some(isKindOf(target)) && (trackKinds.length === 0 || trackKinds.some(isKindOf(target)))
}

function matches(target: TrackedResource, { kind, name, namespace }: ResourcePattern): boolean {
  if (kind && !isKindOf(target)(kind)) return false
  if ((name && name !== target.name) || (namespace && namespace !== target.namespace)) return false
  // Many custom kinds never get a Ready condition, so a name that merely matches one must not make us wait for it.
  return Boolean(target.shape === 'custom' ? kind : kind || name || namespace)
}

function describePattern({ kind, name, namespace }: ResourcePattern): string {
  const fields = Object.entries({ kind, name, namespace }).filter(([, value]) => value)
  return `{${fields.map((field) => field.join(': ')).join(', ')}}`
}

/** Kubernetes' own groups are `apps`, `networking.k8s.io` and the like. */
function isCustomGroup(group: string): boolean {
  return group.includes('.') && !/^(rbac\.authorization|[a-z]+)\.k8s\.io$/.test(group)
}
