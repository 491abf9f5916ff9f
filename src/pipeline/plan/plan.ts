import { isDeepStrictEqual } from 'node:util'
import type { JsonObject } from '../../base/json.ts'
import type { ResourceRef } from '../../manifest/resource.ts'
import type { Risk } from './risks/risk.ts'

/** What a deploy of one environment would change. It is plain data and holds no secret, so it can be shown anywhere. */
export interface Plan {
  /** The helmfile's path in its repository, where a review found it by itself. */
  readonly project?: string | undefined
  readonly environment: string
  readonly comparison: Comparison
  /** Every selected release, changed or not, in the order of deployment. */
  readonly releases: readonly ReleasePlan[]
  /** What a reader must know to trust the rest, such as a base that does not load. */
  readonly notes: readonly string[]
  /** The project's other environments that the change may touch and the review does not show. A note names them. */
  readonly alsoTouches?: readonly string[] | undefined
  /** A hook, a script or a setting changes, which no manifest shows. Notes name them. */
  readonly changesHandling?: boolean | undefined
  /** The environment could not be loaded, so it has no releases here. A note says why. */
  readonly doesNotLoad?: boolean | undefined
  /** Set where a review that others read has compared the project with a base. Without it no change is routine. */
  readonly audit?: Audit | undefined
}

/** What a change does besides changing manifests. Files are named from the repository's root. */
export interface Audit {
  /** Every tracked file that differs from the base. */
  readonly changed: readonly string[]
  /** Those whose whole effect on this environment is in the plan. */
  readonly read: readonly string[]
  /** Such as a hook that changed. */
  readonly findings: readonly string[]
}

export type Comparison =
  { readonly kind: 'deployed' | 'live' } | { readonly kind: 'revision'; readonly ref: string; readonly commit: string }

/** `abandon`: the release is no longer declared, and keeps running because nothing prunes it. */
export type Action = 'install' | 'upgrade' | 'uninstall' | 'abandon' | 'none'

export interface ReleaseName {
  readonly name: string
  /** Empty where neither the helmfile nor a cluster says. */
  readonly namespace: string
  readonly kubeContext: string
}

export interface ReleasePlan extends ReleaseName {
  /** The context that was asked, whether the helmfile, a hook or the kubeconfig chose it. */
  readonly context?: string | undefined
  readonly action: Action
  /** Why it needs the action, where its changes do not say. */
  readonly reason?: string | undefined
  /** As the helmfile names it. */
  readonly chart: string
  /** As the chart names itself. */
  readonly chartName?: string | undefined
  readonly fromVersion?: string | undefined
  readonly toVersion?: string | undefined
  readonly changes: readonly ObjectChange[]
  /** The changes in the repository that moved it. */
  readonly causes?: readonly Cause[] | undefined
  /** The helmfile or a flag asks that its diff is not shown. */
  readonly suppressed?: boolean | undefined
  readonly view?: View | undefined
  /** An unchanged release can have one too, such as a CRD that Helm will not upgrade. */
  readonly risks?: readonly Risk[] | undefined
  readonly upgrade?: ChartUpgrade | undefined
  /** Its inputs are the same at the base, so all that it changes was waiting there already. */
  readonly waiting?: boolean | undefined
  /** Its chart may call `lookup`, which found nothing because no cluster was asked. */
  readonly blindLookup?: boolean | undefined
  /** With no cluster: its chart asks for these APIs, and could not be compared as if they were served. */
  readonly unseenApis?: readonly string[] | undefined
  /** With no cluster: its chart renders only where these APIs are served, so the review assumes that they are. */
  readonly requiredApis?: readonly string[] | undefined
  /** Under `--check-images`, the new images for which no registry gave a definite answer. */
  readonly uncheckedImages?: readonly string[] | undefined
  /** The objects that could not be checked for drift, for want of permission. */
  readonly unchecked?: readonly string[] | undefined
  /** Its manifests could not be compared. Its `action` is then `none`, which does not mean that it is unchanged. */
  readonly notReviewed?: NotReviewed | undefined
}

/** What a new version of its chart brings a release, other than risks. */
export interface ChartUpgrade {
  /** Those that changed, are not overridden, and reach the manifest. */
  readonly defaults: readonly ValueChange[]
  /** How many more changed, of which it is not known whether they reach it. */
  readonly undecided: number
  /** The range that the chart now asks for, if it starts later than before. */
  readonly kubeVersion?: string | undefined
  /** The newest version first. */
  readonly notes: readonly ChartNotes[]
}

/** What a chart's authors say of one version. */
export interface ChartNotes {
  readonly version: string
  readonly changes: readonly string[]
}

/** Why a review has no diff of a release, and what it can tell all the same. */
export interface NotReviewed {
  /** The error, with its place in the first line. */
  readonly cause: string
  /**
   * - `untouched`: all that could be read of it is the same at the base.
   * - `touched`: its chart, version or values differ from the base's, or it is new.
   * - `broken`: the change itself made it fail, and so fails the review.
   */
  readonly change: 'untouched' | 'touched' | 'broken'
  /** The values that differ from the base's, as far as both sides could be read. */
  readonly values: readonly ValueChange[]
  /** The files of a local chart that differ from the base's. */
  readonly chartFiles?: readonly string[] | undefined
}

/** Each side is one line of text with secrets hidden, and is unset where that side lacks the value. */
export interface ValueChange {
  /** Such as `image.tag`. */
  readonly path: string
  readonly before?: string | undefined
  readonly after?: string | undefined
}

export interface Cause {
  /** From the repository's root, with forward slashes. */
  readonly file: string
  readonly line?: number | undefined
  /** The change deletes the file. */
  readonly deleted?: boolean | undefined
  /** What changed there, such as `image.tag`. */
  readonly text?: string | undefined
}

/** helm-diff's options, which each helmfile sets for itself. None of them changes what is deployed. */
export interface View {
  readonly hiddenKinds: readonly string[]
  /** Regular expressions in Go's syntax. */
  readonly hiddenLines: readonly string[]
  readonly context?: number | undefined
  readonly output?: string | undefined
  readonly color?: boolean | undefined
  readonly showsSecrets?: boolean
  readonly detailedExitcode?: boolean
  /** Flags in `diffArgs` that have no effect. */
  readonly unhonoured?: readonly string[]
}

export interface ObjectChange extends ResourceRef {
  readonly change: 'add' | 'modify' | 'remove'
  /** Helm creates it around an install or upgrade, and does not keep it in the release. */
  readonly hook: boolean
  readonly before?: JsonObject | undefined
  readonly after?: JsonObject | undefined
  /** The fields that get another value in every render. Both sides have a placeholder for it. */
  readonly random: readonly string[]
  /** The chart's template that it comes from. */
  readonly source?: string | undefined
  /** It leaves the release but stays in the cluster, by its `helm.sh/resource-policy` unless `keptFor` is set. */
  readonly kept?: boolean | undefined
  /** It stays because this `namespace/release` holds it or takes it over. Empty: it was never this release's. */
  readonly keptFor?: string | undefined
  /** `before` is the live object, which somebody edited or deleted since the deploy. */
  readonly drift?: boolean | undefined
  /** It is in the chart's `crds/`, and `--upgrade-crds` applies it. */
  readonly inCrds?: boolean | undefined
  /** It changes so only if the cluster serves these APIs, which a review with no cluster does not know. */
  readonly ifServed?: readonly string[] | undefined
  /** The fields whose change was already waiting at the base. The empty path is the whole object. */
  readonly waiting?: readonly string[] | undefined
  /** It exists, and is taken over from this `namespace/release`, or from none if that is empty. `before` is live. */
  readonly takenFrom?: string | undefined
}

/** Its name is random, so the deploy replaces it and does not edit it. */
export function drawsNewName({ random }: ObjectChange): boolean {
  return random.includes('.metadata.name')
}

/** Nothing differs but what differs in every render. */
export function isOnlyRandom({ random, before, after }: ObjectChange): boolean {
  return random.length > 0 && isDeepStrictEqual(before, after)
}

export function isChanged({ action }: Pick<ReleasePlan, 'action'>): boolean {
  return action !== 'none'
}

/** A release that the change touches counts even if it could not be reviewed. */
export function hasChanges(plan: Plan): boolean {
  return plan.releases.some((release) => isChanged(release) || isTouchedUnseen(release))
}

/** A changed hook moves no release, so it counts for a reader but not for `hasChanges`. */
export function needsReview(plan: Plan): boolean {
  return hasChanges(plan) || plan.changesHandling === true
}

/** The plan takes the object out of the cluster, and not only out of its release. */
export function isRemoved({ change, kept }: ObjectChange): boolean {
  return change === 'remove' && !kept
}

export function isTouchedUnseen({ notReviewed }: ReleasePlan): boolean {
  return notReviewed !== undefined && notReviewed.change !== 'untouched'
}

/** The environment, with its project where the plan names one: `live of apps/shop/helmfile.yaml`. */
export function planTitle({ project, environment }: Pick<Plan, 'project' | 'environment'>): string {
  return project ? `${environment} of ${project}` : environment
}

/** `context/namespace/name`, without the parts that are empty. */
export function releaseTitle({ kubeContext, namespace, name }: ReleaseName): string {
  return [kubeContext, namespace, name].filter(Boolean).join('/')
}
