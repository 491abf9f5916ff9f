import type { DeployedRelease } from '../cluster/releases.ts'

/**
 * The label by which a later run knows what a revision was made from. Its value is `v1.REVISION.DIGEST`. Helm copies
 * labels to the next revision also when somebody upgrades or rolls back by hand; the number tells such a copy apart.
 */
const INPUTS_LABEL = 'hf-action/inputs'

/** In place of a digest, for a revision that was made from something other than what was planned. */
export const UNKNOWN_INPUTS = 'unknown'

export function inputsLabel(revision: number, digest: string): Record<string, string> {
  return { [INPUTS_LABEL]: `v1.${revision}.${digest.slice(0, 40)}` }
}

export function wasMadeFrom(deployed: DeployedRelease, digest: string): boolean {
  return deployed.labels[INPUTS_LABEL] === inputsLabel(deployed.revision, digest)[INPUTS_LABEL]
}

/** Made by Helmfile or by hand, and not found unchanged by an `apply` since. */
export function isForeign({ labels, revision }: DeployedRelease): boolean {
  return !labels[INPUTS_LABEL]?.startsWith(`v1.${revision}.`)
}
