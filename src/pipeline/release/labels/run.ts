import type { DeployedRelease } from '../../../clients/cluster/releases.ts'

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run'

export function runLabel(revision: number, { id }: { readonly id: string }): Record<string, string> {
  return { [RUN_LABEL]: `v1.${revision}.${id}` }
}

/** Empty for a revision that Helmfile or a hand made. */
export function runThatMade({ labels, revision }: Pick<DeployedRelease, 'labels' | 'revision'>): string {
  const [version, made, id = ''] = labels[RUN_LABEL]?.split('.') ?? []
  return version === 'v1' && Number(made) === revision ? id : ''
}
