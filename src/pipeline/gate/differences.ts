/**
 * Checks the fresh plan, which a deploy has just made, against a sealed one. Each change must be in the seal with the
 * same action and inputs, and each sealed change must still be planned. A seal that was made against the cluster also
 * pins the cluster and the deployed revision. One made against a git revision knows neither, so less is demanded of it.
 */

import { UserError } from '../../base/errors/user-error.ts'
import { releaseTitle } from '../plan/plan.ts'
import { differingKinds } from './input-digests.ts'
import {
  ANY_CONTEXT,
  type Deployed,
  isSealedChange,
  NOT_REVIEWED,
  type Seal,
  type SealedName,
  type SealedRelease,
} from './seal.ts'

/** The plan that a deploy is about to carry out. */
export interface FreshPlan extends Seal {
  readonly releases: readonly FreshRelease[]
  /** All the values of `project` by which a seal may name this helmfile. Unset: only this plan's own. */
  readonly projects?: readonly string[]
  /** Whether it also upgrades the releases that have not changed, as `sync` does. */
  readonly redeploys: boolean
  /** False for a release that another shard deploys. */
  isResponsibleFor(release: SealedName): boolean
  /** Whether a release's inputs differ between two commits. True if that cannot be found out. */
  differsBetween(release: FreshRelease, from: string, to: string): Promise<boolean>
}

export interface FreshRelease extends SealedRelease {
  /** The release's title in the helmfile, with nothing redacted. */
  readonly id: string
  /** The abbreviated commit from which hf deployed the latest revision. Unset if something else deployed it. */
  readonly deployedFrom?: string | undefined
}

/** A release, and why it may not be deployed. */
export type Objection = readonly [title: string, reason: string]

const MAX_OBJECTIONS = 30
/** What must be done before a new review can help, by the words of the objection. */
const WAYS_FORWARD: readonly (readonly [RegExp, string])[] = [
  [/\bexec\b|(its|their) secrets/, 'read secrets through ref+, sops or a secret variable instead of exec'],
  [/not set in the review/, 'set the variable for the review too, or declare it with unreviewed-env for both'],
  [/unreviewed-env declared/, 'give the review and the deploy the same unreviewed-env'],
  [new RegExp(NOT_REVIEWED), 'give the review what it says is missing'],
]

/** Throws unless the fresh plan is the one that was sealed. */
export function requireSamePlan(seals: readonly Seal[], fresh: FreshPlan): void {
  const seal = sealFor(seals, fresh)
  const objections = [
    ...fresh.releases.flatMap((release): Objection[] => {
      const reason = objectionTo(release, namesakeIn(seal.releases, release), fresh)
      return reason ? [[release.id, reason]] : []
    }),
    ...seal.releases
      .filter((sealed) => isSealedChange(sealed) && fresh.isResponsibleFor(sealed))
      // A review without the cluster cannot know whether there was anything left to uninstall.
      .filter((sealed) => sealed.deployed || sealed.action !== 'uninstall')
      .filter((sealed) => !fresh.releases.some((release) => isSameRelease(sealed, release)))
      .map((sealed): Objection => [titleOf(sealed), `the reviewed plan would ${sealed.action} it, and this one not`]),
  ]
  if (objections.length === 0) return
  const hint = 'make a new plan, have it reviewed, and deploy that one'
  throw refusal('this is not the plan that was reviewed', objections, fresh, hint)
}

export function refusal(headline: string, objections: readonly Objection[], fresh: FreshPlan, hint: string): UserError {
  const lines = objections.slice(0, MAX_OBJECTIONS).map(([title, reason]) => `  ${title}: ${reason}`)
  if (objections.length > MAX_OBJECTIONS) lines.push(`  and ${objections.length - MAX_OBJECTIONS} more`)
  const ways = WAYS_FORWARD.flatMap(([sign, way]) => (objections.some(([, reason]) => sign.test(reason)) ? way : []))
  return new UserError([`${headline}, so nothing was changed in "${fresh.environment}":`, ...lines].join('\n'), {
    hint: [...ways, hint].join('; then '),
  })
}

/** Throws unless some seal is for this environment. */
export function sealsOfEnvironment(seals: readonly Seal[], environment: string): Seal[] {
  const here = seals.filter((seal) => seal.environment === environment)
  if (here.length > 0) return here
  const known = seals.length > 0 ? seals.map((seal) => `"${seal.environment}"`).join(', ') : 'no environment'
  throw new UserError(`the reviewed plan is for ${known}, not for "${environment}", so nothing was changed`, {
    hint: 'plan and deploy with the same environment',
  })
}

/** The sealed release with the same context, namespace and name. */
export function namesakeIn(sealed: readonly SealedRelease[], fresh: SealedRelease): SealedRelease | undefined {
  const namesakes = sealed.filter((one) => isSameRelease(one, fresh))
  // Two helmfiles may declare the same name, so prefer the one with the same inputs.
  return namesakes.find(({ inputs }) => inputs === fresh.inputs) ?? namesakes[0]
}

/** How a release's place or inputs differ from the sealed ones, if they do. */
export function differenceIn(sealed: SealedRelease, fresh: SealedRelease): string | undefined {
  if (sealed.deployed && fresh.deployed) {
    if (!isSameCluster(sealed.deployed, fresh.deployed)) return 'it was reviewed against another cluster'
    if (sealed.deployed.namespace !== fresh.deployed.namespace) return 'it was reviewed for another namespace'
  }
  if ((sealed.action === 'uninstall') !== (fresh.action === 'uninstall') && isSealedChange(fresh))
    return otherAction(sealed, fresh)
  const reason = fresh.unsealableReason ?? sealed.unsealableReason
  if (reason) return isSealedChange(fresh) ? `its inputs cannot be sealed, because ${reason}` : undefined
  if (sealed.inputs === fresh.inputs) return undefined
  const [then, now] = [sealed, fresh].map(({ unreviewedEnv }) => [unreviewedEnv ?? []].flat().join(', ') || 'nothing')
  if (then !== now) return `unreviewed-env declared ${then} for it in the review, and declares ${now} now`
  const kinds = differingKinds(sealed, fresh)
  return `it differs in its ${kinds.length > 0 ? kinds.join(' and ') : 'inputs'}`
}

/** Says what has become of the deployed release since the seal, if anything has. */
export function deployInBetween(
  { deployed: before }: SealedRelease,
  { deployed: now }: SealedRelease,
): string | undefined {
  if (!before || !now || before.revision === now.revision) return undefined
  const named = ({ revision }: Deployed): string => (revision ? `revision ${revision.split('@')[0]}` : 'not installed')
  return `it was deployed in between (then ${named(before)}, now ${named(now)})`
}

export function otherAction(sealed: SealedRelease | undefined, fresh: SealedRelease): string {
  const now = isSealedChange(fresh) ? `this plan would ${fresh.action} it` : 'this plan leaves it as it is'
  if (!sealed) return `${now}, and the reviewed one does not have it`
  return `${now}, and the reviewed one ${isSealedChange(sealed) ? `would ${sealed.action} it` : 'leaves it as it is'}`
}

export function isOfSameProject(seal: Seal, { project, projects = [project] }: FreshPlan): boolean {
  return projects.includes(seal.project)
}

function sealFor(seals: readonly Seal[], fresh: FreshPlan): Seal {
  const here = sealsOfEnvironment(seals, fresh.environment)
  // If a change needed no shards, their joined seal is empty and names no project. It allows no change.
  const seal = here.find((one) => isOfSameProject(one, fresh)) ?? here.find(({ releases }) => releases.length === 0)
  if (seal) return seal
  throw new UserError('the reviewed plan is for another helmfile, so nothing was changed', {
    hint: 'plan and deploy with the same file and working directory',
  })
}

function objectionTo(fresh: SealedRelease, sealed: SealedRelease | undefined, plan: FreshPlan): string | undefined {
  if (!sealed) return isSealedChange(fresh) ? otherAction(sealed, fresh) : undefined
  const difference = differenceIn(sealed, fresh) ?? deployInBetween(sealed, fresh)
  if (difference || sealed.action === fresh.action) return difference
  if (plan.redeploys && fresh.action === 'upgrade') return undefined
  // Whether there is anything to upgrade depends on the value that a declared variable has now.
  if (sealed.unreviewedEnv && sealed.action === 'upgrade' && fresh.action === 'none') return undefined
  // A review without the cluster cannot know whether its change is an install, an upgrade, or deployed already.
  return !sealed.deployed && isSealedChange(sealed) ? undefined : otherAction(sealed, fresh)
}

function isSameRelease(sealed: SealedRelease, fresh: SealedRelease): boolean {
  const isSameContext = sealed.context === fresh.context || [sealed.context, fresh.context].includes(ANY_CONTEXT)
  // A pruned release is named by its real namespace, but a review without the cluster knows only the declared one.
  const isPrunedSomewhere = !sealed.deployed && sealed.action === 'uninstall' && sealed.namespace === ''
  return sealed.name === fresh.name && isSameContext && (sealed.namespace === fresh.namespace || isPrunedSomewhere)
}

function isSameCluster(one: Deployed, other: Deployed): boolean {
  return one.cluster && other.cluster ? one.cluster === other.cluster : one.server === other.server
}

function titleOf({ context, namespace, name }: SealedName): string {
  return releaseTitle({ kubeContext: context === ANY_CONTEXT ? '' : context, namespace, name })
}
