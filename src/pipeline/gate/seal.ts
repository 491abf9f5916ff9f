/** A plan of one environment, reduced to digests that a later plan can be checked against. It holds no secret. */
export interface Seal {
  readonly environment: string
  /** A digest of the helmfile's path in its repository. */
  readonly project: string
  /** It was made under a selector, so a release that it does not name may have changed unseen. */
  readonly partial?: boolean | undefined
  readonly releases: readonly SealedRelease[]
}

export const SEALED_ACTIONS = ['install', 'upgrade', 'uninstall', 'none'] as const

/** The kinds of input that a refusal tells apart. */
export const INPUT_KINDS = ['chart', 'values', 'flags', 'hooks', 'post-renderer'] as const

export type InputKind = (typeof INPUT_KINDS)[number]

/** Stands for the context where the command line chose it, since its name differs from one kubeconfig to the next. */
export const ANY_CONTEXT = '*'

export interface SealedName {
  readonly context: string
  /** As declared, so it may be empty. */
  readonly namespace: string
  readonly name: string
}

export interface SealedInputs {
  /** The digest of all its inputs. Empty where there is a `unsealableReason`. */
  readonly inputs: string
  /** A few digits of each kind's digest. They only explain a refusal, and may be left out. */
  readonly kinds: string
  /** Why its inputs cannot be sealed. */
  readonly unsealableReason?: string | undefined
}

export interface SealedRelease extends SealedName, SealedInputs {
  readonly action: (typeof SEALED_ACTIONS)[number]
  /** Unset in a plan against a git revision. */
  readonly deployed?: Deployed | undefined
}

/** Where a release lives, and what was there. */
export interface Deployed {
  /** The UID of kube-system. Empty for a user who may not read it. */
  readonly cluster: string
  /** Digests of the server's address and of the namespace. */
  readonly server: string
  readonly namespace: string
  /** Its number and when helm wrote it, since a reinstall counts from 1 again. Empty if there is none. */
  readonly revision: string
}

export function isSealedChange({ action }: SealedRelease): boolean {
  return action !== 'none'
}
