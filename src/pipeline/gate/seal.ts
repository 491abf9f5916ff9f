/**
 * The gate makes sure that a deploy carries out only what was reviewed. Start reading here.
 *
 * A review seals its plan: for each release it writes down the action and a digest of the inputs, which are the chart,
 * values, flags, hooks and post-renderer. The deploy seals its own plan in the same way and compares the two before it
 * changes anything. Inputs are compared and not manifests, because a review may have neither the cluster nor the keys.
 *
 * For example, a review seals `web/shop: upgrade, 3fa1…`. Someone then edits a values file, so the deploy gets
 * `web/shop: upgrade, 90c7…`, and stops with "it differs in its values".
 *
 * A seal is published, in a comment or an output, so no digest in it may depend on the plain text of a known secret: a
 * short one could be guessed from it. A secret counts by its ciphertext, its reference or its variable's name. So the
 * gate does not notice a value that changes behind a reference or a variable. A seal is not signed, and is only as
 * trustworthy as the place that it was read from.
 *
 * - `sealer.ts` makes a seal, from `public-view.ts`, `public-inputs.ts`, `input-digests.ts` and `project-files.ts`.
 *   `by-name.ts` adds what a variable's name would hide, and `named-inputs.ts` the names that a refusal gives.
 * - `handling.ts` finds changed hooks, scripts and settings, and `shown.ts` shows them and checks that they were shown.
 * - `circumstances.ts` tells a rotated secret, another helm and a second attempt from a change.
 * - `format.ts` writes and reads it.
 * - `differences.ts` checks a deploy against one seal.
 * - `merged-reviews.ts`, with `past-inputs.ts`, checks it against the reviews of all merges since the last deploy.
 *
 * Two tables outside this folder matter: `helmfile/modes.ts` says what an evaluation may do, and
 * `release/fingerprint.ts` says which helm settings count.
 */

/** A plan of one environment, reduced to digests that a later plan can be checked against. It holds no secret. */
export interface Seal {
  readonly environment: string
  /** A digest of the helmfile's path in its repository. */
  readonly project: string
  /** It was made under a selector, so a release that it does not name may have changed unseen. */
  readonly partial?: boolean | undefined
  readonly releases: readonly SealedRelease[]
  /** The changes to hooks, scripts and settings that the review showed. Unset in a seal of version 1. */
  readonly shown?: readonly HandlingChange[] | undefined
  /** By file, the digests of the workflow of `--verify`, if the review was given one. */
  readonly verify?: Readonly<Record<string, string>> | undefined
}

/** One hook, script or setting of a release, and its digests before and after. Empty where it is absent. */
export interface HandlingChange {
  readonly release: string
  readonly name: string
  readonly from: string
  readonly to: string
}

/** The key in `behind` for a release without any of the variables that count by their names. */
export const ALL_UNSET = '*'

export const SEALED_ACTIONS = ['install', 'upgrade', 'uninstall', 'none'] as const

/** The kinds of input that a refusal tells apart. */
export const INPUT_KINDS = ['chart', 'values', 'flags', 'hooks', 'post-renderer'] as const

export type InputKind = (typeof INPUT_KINDS)[number]

/** Sealed in place of the kube context when the command line chose it, since its name differs between kubeconfigs. */
export const ANY_CONTEXT = '*'

/** The `unsealableReason` of a release whose changes the review could not show. Seals hold this text. */
export const NOT_REVIEWED = 'it was not reviewed'

/** The `inputs` of a release that the helmfile no longer declares. Seals hold this text. */
export const UNDECLARED = 'undeclared'

export interface SealedName {
  readonly context: string
  /** As the helmfile declares it, so it may be empty. */
  readonly namespace: string
  readonly name: string
}

export interface SealedInputs {
  /** The digest of all the release's inputs. Empty if there is an `unsealableReason`. */
  readonly inputs: string
  /** A few digits of each kind's digest. They only explain a refusal, and may be left out. */
  readonly kinds: string
  /** Why the inputs cannot be sealed. The gate refuses any change to such a release. */
  readonly unsealableReason?: string | undefined
  /** All that `--unreviewed-env` declared, if one of them reaches the release. They count by their names alone. */
  readonly unreviewedEnv?: readonly string[] | undefined
  /** A digest of the flags that `inputs` leaves out. Unset in a seal of version 1, as are the fields below. */
  readonly flags?: string | undefined
  /** By variable that counts by its name, the digest of the inputs without it, where that makes a difference. */
  readonly behind?: Readonly<Record<string, string>> | undefined
  /** The secret variables that decide an image. The gate refuses any change to such a release. */
  readonly inImages?: readonly string[] | undefined
  /** A few digits for each file, variable, secret and flag. They only explain a refusal, and may be left out. */
  readonly named?: Readonly<Record<string, string>> | undefined
}

export interface SealedRelease extends SealedName, SealedInputs {
  readonly action: (typeof SEALED_ACTIONS)[number]
  /** Unset in a plan against a git revision. */
  readonly deployed?: Deployed | undefined
}

/** Where a release lives, and which revision was deployed there when the plan was made. */
export interface Deployed {
  /** The UID of kube-system. Empty for a user who may not read it. */
  readonly cluster: string
  /** Digests of the server's address and of the namespace. The second is empty if it is the declared one. */
  readonly server: string
  readonly namespace: string
  /** `NUMBER@TIME`: the time is there because a reinstall counts from 1 again. Empty if nothing is installed. */
  readonly revision: string
}

export function isSealedChange({ action }: SealedRelease): boolean {
  return action !== 'none'
}

/** Whether a review against the base showed another hook, script or setting for the release. */
export function isHandledAnew({ name, deployed, unsealableReason }: SealedRelease, { shown = [] }: Seal): boolean {
  return !deployed && !unsealableReason && shown.some(({ release }) => release.split('/').at(-1) === name)
}

/**
 * A review's seal, in which each release that a declared variable reaches may be upgraded. The review saw one value of
 * that variable, and the deploy may have another.
 */
export function allowingDeclared(seal: Seal): Seal {
  const mayChange = (release: SealedRelease): boolean => !isSealedChange(release) && release.unreviewedEnv !== undefined
  return { ...seal, releases: seal.releases.map((one) => (mayChange(one) ? { ...one, action: 'upgrade' } : one)) }
}
