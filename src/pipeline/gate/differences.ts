/**
 * Checks the fresh plan, which a deploy has just made, against a sealed one. Each change must be in the seal with the
 * same action and inputs, and each sealed change must still be planned. A seal that was made against the cluster also
 * pins the cluster and the deployed revision. One made against a git revision knows neither, so less is demanded of it.
 */

import { UserError } from '../../base/errors/user-error.ts'
import { releaseTitle } from '../plan/plan.ts'
import type { Circumstances } from './circumstances.ts'
import type { ChangedItem } from './handling.ts'
import { differingKinds } from './input-digests.ts'
import {
  ALL_UNSET,
  ANY_CONTEXT,
  type Deployed,
  isSealedChange,
  NOT_REVIEWED,
  type Seal,
  type SealedName,
  type SealedRelease,
  UNDECLARED,
} from './seal.ts'
import { objectionToUnshown, unshown } from './shown.ts'

/** The plan that a deploy is about to carry out. */
export interface FreshPlan extends Seal {
  readonly releases: readonly FreshRelease[]
  /** All the values of `project` by which a seal may name this helmfile. Unset: only this plan's own. */
  readonly projects?: readonly string[]
  /** Whether it also upgrades the releases that have not changed, as `sync` does. */
  readonly redeploys: boolean
  /** Whether it uninstalls the releases that are no longer declared. */
  readonly prunes: boolean
  /** The hooks, scripts and settings that differ between a commit and another, or else the checkout. */
  handlingChanges(from: string, to?: string): Promise<readonly ChangedItem[]>
  /** Those that differ from the commits that were last deployed. */
  handlingSinceDeployed(): Promise<readonly ChangedItem[]>
  /** False for a release that another shard deploys. */
  isResponsibleFor(release: SealedName): boolean
  /** Whether a release's inputs differ between two commits. True if that cannot be found out. */
  differsBetween(release: FreshRelease, from: string, to: string): Promise<boolean>
  /** Those of a release's files that differ between two commits, as far as can be found out. */
  filesBetween(release: FreshRelease, from: string, to: string): Promise<readonly string[]>
}

export interface FreshRelease extends SealedRelease, Circumstances {
  /** The release's title in the helmfile, with nothing redacted. */
  readonly id: string
  /** The abbreviated commit from which hf deployed the latest revision. Unset if something else deployed it. */
  readonly deployedFrom?: string | undefined
}

/** A release, and why it may not be deployed. */
export type Objection = readonly [title: string, reason: string]

const MAX_OBJECTIONS = 30
const MAX_NAMED = 6
/** What must be done before a new review can help, by the words of the objection. */
const WAYS_FORWARD: readonly (readonly [RegExp, string])[] = [
  [/\bexec\b|(its|their) secrets/, 'read secrets through ref+, sops or a secret variable instead of exec'],
  [/not set in the review/, 'set the variable for the review too, or declare it with unreviewed-env for both'],
  [
    /reaches an image/,
    'rename the variable so that it does not sound secret, or declare it with unreviewed-env for both',
  ],
  [
    /the variable /,
    'give the review and the deploy the same variables, or declare those that must differ with unreviewed-env for both',
  ],
  [/the verify file/, 'give the review the same verify as the deploy'],
  [/unreviewed-env declared/, 'give the review and the deploy the same unreviewed-env'],
  [new RegExp(NOT_REVIEWED), 'give the review what it says is missing'],
]

/** Throws unless the fresh plan is the one that was sealed. */
export async function requireSamePlan(seals: readonly Seal[], fresh: FreshPlan): Promise<void> {
  const seal = sealFor(seals, fresh)
  // This comes first, since it fetches the deployed commits.
  const ofHandling = await objectionsToHandling(seal, fresh)
  const releases: FreshRelease[] = []
  for (const release of fresh.releases) {
    // A plan against a git revision does not know what was waiting there, which may look like a rotated secret.
    const isUnsure = release.isUpkeep && !namesakeIn(seal.releases, release)?.deployed
    const isEdited =
      isUnsure && (!release.deployedFrom || (await fresh.differsBetween(release, release.deployedFrom, 'HEAD')))
    releases.push(isEdited ? { ...release, isUpkeep: false } : release)
  }
  const objections = [
    ...releases.flatMap((release): Objection[] => {
      const reason = objectionTo(release, namesakeIn(seal.releases, release), fresh)
      return reason ? [[release.id, reason]] : []
    }),
    ...seal.releases
      .filter((sealed) => isSealedChange(sealed) && fresh.isResponsibleFor(sealed))
      // A review without the cluster cannot know whether there was anything left to uninstall.
      .filter((sealed) => sealed.deployed || sealed.action !== 'uninstall')
      // An earlier attempt has pruned it.
      .filter((sealed) => !(fresh.prunes && sealed.action === 'uninstall' && sealed.inputs === UNDECLARED))
      .filter((sealed) => !fresh.releases.some((release) => isSameRelease(sealed, release)))
      .map((sealed): Objection => [titleOf(sealed), `the reviewed plan would ${sealed.action} it, and this one not`]),
  ]
  if (objections.length === 0) objections.push(...ofHandling)
  if (objections.length === 0) return
  const isBlind =
    !seal.releases.some(({ deployed }) => deployed) && objections.some(([, why]) => /no review showed/.test(why))
  const hint = `make a new plan${isBlind ? ' against the cluster' : ''}, have it reviewed, and deploy that one`
  throw refusal('this is not the plan that was reviewed', objections, fresh, hint)
}

async function objectionsToHandling({ shown, verify }: Seal, fresh: FreshPlan): Promise<Objection[]> {
  if (!shown) return []
  const edited = verify && fresh.verify ? differingNames(verify, fresh.verify) : []
  if (edited.length > 0)
    return edited.map((name) => ['the deploy', `the verify file ${name} differs from the reviewed one`])
  return unshown(await fresh.handlingSinceDeployed(), shown).map(objectionToUnshown)
}

function differingNames(one: Readonly<Record<string, string>>, other: Readonly<Record<string, string>>): string[] {
  return Object.keys({ ...one, ...other }).filter((name) => one[name] !== other[name])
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
export function differenceIn(sealed: SealedRelease, fresh: FreshRelease): string | undefined {
  if (sealed.deployed && fresh.deployed) {
    if (!isSameCluster(sealed.deployed, fresh.deployed)) return 'it was reviewed against another cluster'
    if (sealed.deployed.namespace !== fresh.deployed.namespace) return 'it was reviewed for another namespace'
  }
  if ((sealed.action === 'uninstall') !== (fresh.action === 'uninstall') && isSealedChange(fresh))
    return otherAction(sealed, fresh)
  const reason = fresh.unsealableReason ?? sealed.unsealableReason
  if (reason) return isSealedChange(fresh) ? `its inputs cannot be sealed, because ${reason}` : undefined
  // A seal of version 1 knows less, and is held to no more than that.
  const isFull = sealed.flags !== undefined && isSealedChange(fresh)
  if (sealed.inputs === fresh.inputs && !isFull) return undefined
  const [then, now] = [sealed, fresh].map(({ unreviewedEnv }) => [unreviewedEnv ?? []].flat().join(', ') || 'nothing')
  if (then !== now) return `unreviewed-env declared ${then} for it in the review, and declares ${now} now`
  const names = sealed.named && fresh.named ? differingNames(sealed.named, fresh.named) : []
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : ''
  const named = names.length > 0 ? ` (${names.slice(0, MAX_NAMED).join(', ')}${more})` : ''
  if (sealed.inputs !== fresh.inputs)
    return `it differs in its ${differingKinds(sealed, fresh).join(' and ') || 'inputs'}${named}`
  if (sealed.flags !== fresh.flags) return `it differs in its flags${named}`
  const { unsetVariables: unset = [] } = fresh
  // Of two that stand in for each other, one alone makes no difference.
  const keys = unset.length > 1 ? [...unset, ALL_UNSET] : unset
  const hiding = keys.filter((key) => sealed.behind?.[key] !== fresh.behind?.[key])
  if (hiding.length > 0) {
    const variables =
      hiding.length > 1 || hiding[0] !== ALL_UNSET ? unset.filter((name) => hiding.includes(name)) : unset
    return `it differs in what stands behind the unset ${variables.join(', ')}${named}`
  }
  const inImages = fresh.inImages ?? sealed.inImages
  return inImages && objectionToImages(inImages)
}

export function objectionToImages(variables: readonly string[]): string {
  return `${variables.join(', ')} counts only by its name, which sounds secret, and reaches an image`
}

/** Says what has become of the deployed release since the seal, if anything has. */
export function deployInBetween(sealed: SealedRelease, fresh: FreshRelease): string | undefined {
  const [before, now] = [sealed.deployed, fresh.deployed]
  if (!before || !now || before.revision === now.revision || isSecondAttempt(sealed, fresh)) return undefined
  const named = ({ revision }: Deployed): string => (revision ? `revision ${revision.split('@')[0]}` : 'not installed')
  return `it was deployed in between (then ${named(before)}, now ${named(now)})`
}

/** Whether all that has happened to the release since the seal is this same change, in whole, in part or undone. */
function isSecondAttempt(sealed: SealedRelease, fresh: FreshRelease): boolean {
  if (sealed.deployed?.revision === fresh.deployed?.revision) return false
  if (sealed.action === 'uninstall') return fresh.action === 'none' && fresh.deployed?.revision === ''
  const reviewed = Number.parseInt(sealed.deployed?.revision ?? '', 10)
  return Boolean(fresh.wasAttempted || fresh.isBackAt?.includes(reviewed))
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

function objectionTo(fresh: FreshRelease, sealed: SealedRelease | undefined, plan: FreshPlan): string | undefined {
  if (!sealed) return isSealedChange(fresh) ? otherAction(sealed, fresh) : undefined
  const difference = differenceIn(sealed, fresh) ?? deployInBetween(sealed, fresh)
  if (difference || sealed.action === fresh.action) return difference
  if (fresh.isUpkeep || (sealed.deployed && isSecondAttempt(sealed, fresh) && isSealedChange(sealed))) return undefined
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
