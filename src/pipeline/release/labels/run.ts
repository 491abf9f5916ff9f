import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { labelValue, revisionFieldsOf } from './format.ts'

/** `v1.REVISION.RUN`: the run that made a revision. A later run's name sorts after an earlier one's. */
const RUN_LABEL = 'hf-action/run'

export function runLabel(revision: number, { id }: { readonly id: string }): Record<string, string> {
  return { [RUN_LABEL]: labelValue(revision, id) }
}

/** Empty for a revision that was made by Helmfile or by running helm by hand. */
export function runThatMade(release: Pick<DeployedRelease, 'labels' | 'revision'>): string {
  return revisionFieldsOf(release, RUN_LABEL)[0] ?? ''
}

/** In milliseconds, by the run's own clock. 0 for no run. */
export function startOfRun(id: string): number {
  return Number.parseInt(id, 10) || 0
}
