import { ignoreUserError } from '../../../base/errors/ignore-user-error.ts'
import { compareVersions, parseVersion } from '../../../lang/go/semver/version.ts'
import { listField, parseFields, textField, textOf } from '../../charts/content/fields.ts'
import type { Outline } from '../../charts/content/outline.ts'
import { satisfies } from '../../charts/versions.ts'
import type { ChartNotes } from '../plan.ts'

type Noted = Pick<Outline, 'version' | 'changes'>

const MAX_MINOR = 99

/** The notes of each version after `from` and up to `head`, the newest first. */
export function notesBetween(from: string, head: Noted, listed: readonly Noted[]): ChartNotes[] {
  const [first, last] = [parseVersion(from), parseVersion(head.version)]
  if (!first || !last) return []
  const inOrder = [head, ...listed.filter(({ version }) => version !== head.version)]
    .flatMap((noted) => {
      const version = parseVersion(noted.version)
      const isBetween = version && compareVersions(version, first) > 0 && compareVersions(version, last) <= 0
      return isBetween && (noted === head || !/^[^+]*-/.test(noted.version)) ? { noted, version } : []
    })
    .sort((a, b) => compareVersions(b.version, a.version))
  // Some charts leave the annotation as it is for several versions.
  return inOrder
    .filter(({ noted }, index) => noted.changes !== inOrder[index + 1]?.noted.changes)
    .map(({ noted }) => ({ version: noted.version, changes: itemsOf(noted.changes) }))
    .filter(({ changes }) => changes.length > 0)
}

/** Artifact Hub allows a list of texts, or of maps with `kind` and `description`. Anything else counts line by line. */
function itemsOf(annotation: string): string[] {
  const lines = annotation.split('\n').map((line) => line.replace(/^\s*-\s/, '').trim())
  try {
    const nested = `items:\n${annotation.replace(/^/gm, '  ')}`
    const items = listField(parseFields(Buffer.from(nested), 'Chart.yaml'), 'items').map(
      (item) => textOf(item) || [textField(item, 'kind'), textField(item, 'description')].filter(Boolean).join(': '),
    )
    if (items.length > 0 && items.every(Boolean)) return items.map((item) => item.replace(/\s+/g, ' ').trim())
  } catch (error) {
    ignoreUserError(error)
  }
  return lines.filter(Boolean)
}

/** Whether the oldest Kubernetes that a chart accepts has risen. */
export function needsNewerKubernetes(before: string, after: string): boolean {
  const minors = Array.from({ length: MAX_MINOR + 1 }, (_, minor) => minor)
  const oldest = (range: string): number =>
    minors.findIndex((minor) => satisfies(`1.${minor}.0`, range) || satisfies(`1.${minor}.99`, range))
  return before !== after && oldest(after) > oldest(before)
}
