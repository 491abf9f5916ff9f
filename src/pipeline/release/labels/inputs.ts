import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { labelValue, revisionFieldsOf } from './format.ts'

/** `v1.REVISION.DIGEST`: what a revision was made from, so that a later run can skip it without a render. */
const INPUTS_LABEL = 'hf-action/inputs'

/**
 * `v1.REVISION.DIGEST.HELM`: the project's own share of those inputs, and helm's version. With it a later run can tell
 * an edit from a change of helm or of the cluster, which is no reason to generate a password anew.
 */
const DECLARED_LABEL = 'hf-action/declared'

/** In place of a digest, for a revision that was made from something other than what was planned. */
export const UNKNOWN_INPUTS = 'unknown'

/** What a revision would be made from. */
export interface Fingerprint {
  /** Of its chart, values and flags. */
  readonly declared: string
  readonly helm: string
  /** Of those, of a helm version, and of the facts about the cluster that its chart can see. */
  digestWith(helm: string): string
  /** The same as hf took it before there was a label for `declared`, with `diffArgs` and `templateArgs` in it. */
  formerDigestWith(helm: string): string
}

/** What has changed since a revision was made. With `cluster`, helm may have changed too; with `inputs`, anything. */
export type Difference = 'nothing' | 'helm' | 'cluster' | 'inputs'

/** Labels need Helm 3.13. No Helm release has come near these bounds. */
const [FIRST_MINOR_WITH_LABELS, MAX_MINOR, MAX_PATCH] = [13, 30, 15]

export function inputsLabel(revision: number, digest: string): Record<string, string> {
  return { [INPUTS_LABEL]: labelValue(revision, digest.slice(0, 40)) }
}

export function fingerprintLabels(revision: number, fingerprint: Fingerprint): Record<string, string> {
  const { declared, helm } = fingerprint
  return {
    ...inputsLabel(revision, fingerprint.digestWith(helm)),
    [DECLARED_LABEL]: labelValue(revision, declared.slice(0, 32), helm),
  }
}

export function unknownInputsLabels(revision: number): Record<string, string> {
  return { ...inputsLabel(revision, UNKNOWN_INPUTS), [DECLARED_LABEL]: labelValue(revision, UNKNOWN_INPUTS) }
}

export function wasMadeFrom(deployed: DeployedRelease, digest: string): boolean {
  return deployed.labels[INPUTS_LABEL] === inputsLabel(deployed.revision, digest)[INPUTS_LABEL]
}

export function differenceFrom(deployed: DeployedRelease, fingerprint: Fingerprint): Difference {
  if (wasMadeFrom(deployed, fingerprint.digestWith(fingerprint.helm))) return 'nothing'
  if (isForeign(deployed)) return 'inputs'
  if (hasFormerLabels(deployed)) {
    // The version is only inside the digest, but there are few enough to try them all.
    const helm = [fingerprint.helm, ...helmVersions()].find((one) =>
      wasMadeFrom(deployed, fingerprint.formerDigestWith(one)),
    )
    return helm === undefined ? 'inputs' : helm === fingerprint.helm ? 'nothing' : 'helm'
  }
  const [declared, ...helm] = revisionFieldsOf(deployed, DECLARED_LABEL)
  if (declared !== fingerprint.declared.slice(0, 32)) return 'inputs'
  return wasMadeFrom(deployed, fingerprint.digestWith(helm.join('.'))) ? 'helm' : 'cluster'
}

/** Labelled by an hf that recorded `diffArgs` as if they had been deployed. */
export function hasFormerLabels(deployed: DeployedRelease): boolean {
  return revisionFieldsOf(deployed, DECLARED_LABEL).length === 0
}

/** Made by Helmfile or by running helm by hand, and not found unchanged by an `apply` since. */
export function isForeign(deployed: DeployedRelease): boolean {
  return revisionFieldsOf(deployed, INPUTS_LABEL).length === 0
}

function* helmVersions(): Generator<string> {
  for (const major of [3, 4]) {
    for (let minor = major === 3 ? FIRST_MINOR_WITH_LABELS : 0; minor <= MAX_MINOR; minor++) {
      for (let patch = 0; patch <= MAX_PATCH; patch++) yield `${major}.${minor}.${patch}`
    }
  }
}
