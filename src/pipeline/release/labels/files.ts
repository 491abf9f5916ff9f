// A helmfile may name files that are allowed to be missing. If one goes missing by accident, its releases look
// undeclared. So each deploy records the files that were absent, and one digest of those that it read. A file that is
// missing now is harmless if it was absent then too, or if the deploy read exactly the files that are read now.
//
// Example: a deploy reads team.yaml and skips local.yaml. Later only local.yaml is missing, and a dropped release is
// pruned. If team.yaml is missing as well, it is not among the absent files and the digest differs, so nothing is.

import { digestOf } from '../../../base/system/digest.ts'
import type { DeployedRelease } from '../../../clients/cluster/releases.ts'
import { withoutTemplateSuffix } from '../../helmfile/other-name.ts'
import type { NamedFile, Project } from '../../helmfile/project.ts'
import { fieldsOf, labelValue } from './format.ts'

/** `v1.READ.N`. The labels `hf-action/files-1` to `-N` hold the digests of the absent files, with dots between them. */
const FILES_LABEL = 'hf-action/files'
/** Seven digests of eight digits fit the 63 characters of a label. */
const DIGESTS_PER_LABEL = 7

type Files = Pick<Project, 'namedFiles'>
/** Gives a path that is the same in every checkout. */
type Relative = (path: string) => string

export function fileLabels(project: Files, relative: Relative): Record<string, string> {
  const absent = [...new Set(missingIn(project).map((file) => absentDigest(file, relative)))].sort()
  const count = Math.ceil(absent.length / DIGESTS_PER_LABEL)
  const parts = Array.from({ length: count }, (_, index) => [
    `${FILES_LABEL}-${index + 1}`,
    absent.slice(index * DIGESTS_PER_LABEL, (index + 1) * DIGESTS_PER_LABEL).join('.'),
  ])
  return { [FILES_LABEL]: labelValue(readDigest(project, relative), count), ...Object.fromEntries(parts) }
}

/** A file that this load skipped as missing and that the release's last deploy read, or may have read. */
export function lostFileOf(release: DeployedRelease, project: Files, relative: Relative): string | undefined {
  const [read, count] = fieldsOf(release, FILES_LABEL)
  if (read === readDigest(project, relative)) return undefined
  // Helm copies labels to the next revision, so those beyond the count are stale.
  const absent = Object.entries(release.labels).flatMap(([name, digests]) =>
    name.startsWith(`${FILES_LABEL}-`) && Number(name.split('-').at(-1)) <= Number(count) ? digests.split('.') : [],
  )
  const lost = missingIn(project).find((file) => !absent.includes(absentDigest(file, relative)))
  return lost && nameOf(lost, relative)
}

function missingIn({ namedFiles }: Files): NamedFile[] {
  return namedFiles.filter(({ exists }) => !exists)
}

function readDigest({ namedFiles }: Files, relative: Relative): string {
  const names = new Set(namedFiles.filter(({ exists }) => exists).map((file) => nameOf(file, relative)))
  return digestOf([...names].map(withoutTemplateSuffix).sort()).slice(0, 16)
}

function absentDigest(file: NamedFile, relative: Relative): string {
  return digestOf(nameOf(file, relative)).slice(0, 8)
}

function nameOf({ location, isRemote }: NamedFile, relative: Relative): string {
  return isRemote ? location : relative(location)
}
