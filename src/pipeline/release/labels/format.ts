// This folder holds the format of every label that hf stores on a Helm release. A value is its version, `v1`, and then
// its fields, with dots between them. Helm copies labels to the next revision, also when somebody upgrades or rolls
// back by hand. So a label that is true of one revision only has that revision as its first field: on revision 5,
// `v1.4.ready` is a copy, and says nothing.

import type { DeployedRelease } from '../../../clients/cluster/releases.ts'

const VERSION = 'v1'

export function labelValue(...fields: readonly (string | number)[]): string {
  return [VERSION, ...fields].join('.')
}

/** Empty where the label is missing or has another version. */
export function fieldsOf({ labels }: Pick<DeployedRelease, 'labels'>, name: string): string[] {
  const [version, ...fields] = labels[name]?.split('.') ?? []
  return version === VERSION ? fields : []
}

/** The fields after the revision. Empty also where the label was copied from an earlier revision. */
export function revisionFieldsOf(release: Pick<DeployedRelease, 'labels' | 'revision'>, name: string): string[] {
  const [revision, ...fields] = fieldsOf(release, name)
  return revision === String(release.revision) ? fields : []
}
