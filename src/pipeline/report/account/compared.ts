import { dig, type JsonObject, textAt } from '../../../base/json.ts'
import { isVersionLabel } from '../../../manifest/versions.ts'
import type { ObjectChange, ReleasePlan } from '../../plan/plan.ts'
import type { Risk } from '../../plan/risks/risk.ts'
import type { DiffLine } from '../hunks.ts'
import { diffCrds, type SchemaChanges } from '../readable/crd.ts'
import { renamesIn } from '../readable/renames.ts'
import { diffTrees, type FieldEdit, type TreeDiff } from '../readable/tree.ts'
import { hasEdits, isHiddenLine } from '../visible.ts'

/** One object's diff without what the user asked not to see, and with its edits sorted by what they mean. */
export interface Compared {
  readonly change: ObjectChange
  readonly renamedFrom?: ObjectChange | undefined
  readonly risks: readonly Risk[]
  readonly hidden?: 'kind' | 'lines' | undefined
  /** Without those of `versionLabels` and `checksums`. */
  readonly lines: readonly DiffLine[]
  readonly edits: readonly FieldEdit[]
  readonly versionLabels: readonly FieldEdit[]
  readonly checksums: readonly FieldEdit[]
  readonly schema?: SchemaChanges | undefined
}

export const CRD = 'CustomResourceDefinition'

const ANNOTATION = /^(\.spec\.template)?\.metadata\.annotations[.[]/
const POD_ANNOTATION = /^\.spec\.template\.metadata\.annotations[.[]/

export function compareObjects(release: ReleasePlan): Compared[] {
  const renames = renamesIn(release.changes)
  const renamed = new Set(renames.values())
  return release.changes.filter((one) => !renamed.has(one)).map((one) => compareObject(one, renames.get(one), release))
}

function compareObject(change: ObjectChange, renamedFrom: ObjectChange | undefined, release: ReleasePlan): Compared {
  const risks = (release.risks ?? []).filter(({ object }) =>
    [change, renamedFrom].some(
      (one) => one && one.kind === object?.kind && one.name === object.name && one.namespace === object.namespace,
    ),
  )
  const nothing = { change, renamedFrom, risks, lines: [], edits: [], versionLabels: [], checksums: [] }
  if (release.view?.hiddenKinds.includes(change.kind)) return { ...nothing, hidden: 'kind' }
  const before = (renamedFrom ?? change).before
  const diff = diffOf(change, before, release)
  const hidden = new Set(diff.lines.filter(({ text }) => isHiddenLine(text, release)))
  if (hasEdits(diff.lines) && !hasEdits(diff.lines.filter((line) => !hidden.has(line))))
    return { ...nothing, hidden: 'lines' }

  const shown = before && change.after ? diff.edits.filter(({ lines }) => !lines.some((line) => hidden.has(line))) : []
  const summable = change.drift ? [] : shown
  // In a Job's template even a version label is immutable, and is then the line behind a risk.
  const mayBeRefused = (edit: FieldEdit): boolean =>
    change.kind === 'Job' && edit.path.startsWith('.spec') && risks.length > 0
  const versionLabels = summable.filter((edit) => isVersionLabel(edit) && !mayBeRefused(edit))
  const hashes = summable.filter((edit) => isChecksum(edit) && !mayBeRefused(edit))
  const checksums = hashes.filter(({ path }) => POD_ANNOTATION.test(path))
  // Some charts repeat the pods' checksum on the workload itself.
  const repeated = hashes.filter(({ field }) => checksums.some((one) => one.field === field))
  const summed = new Set([...versionLabels, ...repeated])
  for (const line of [...summed].flatMap(({ lines }) => lines)) hidden.add(line)
  return {
    ...nothing,
    lines: diff.lines.filter((line) => !hidden.has(line)),
    edits: shown.filter((edit) => !summed.has(edit)),
    versionLabels,
    checksums,
    schema: release.view?.hiddenLines.length ? undefined : diff.schema,
  }
}

function diffOf(
  { kind, after }: ObjectChange,
  before: JsonObject | undefined,
  { view }: ReleasePlan,
): TreeDiff & { readonly schema?: SchemaChanges } {
  if (kind === CRD) return before && after ? diffCrds(before, after) : { lines: [], edits: [] }
  // A pattern that hides a line was written for the line as it stands, and might miss the keys inside it.
  return diffTrees(before, after, !view?.hiddenLines.length)
}

function isChecksum({ path, field, before, after }: FieldEdit): boolean {
  const isHash = (value: unknown): boolean => value === undefined || /^[\da-f]{32,}$/.test(String(value))
  return ANNOTATION.test(path) && /checksum|hash|sha\d*sum/i.test(field) && isHash(before) && isHash(after)
}

export function isDashboard({ kind, before, after }: ObjectChange): boolean {
  const body = after ?? before
  if (kind !== 'ConfigMap') return kind === 'GrafanaDashboard'
  const files = Object.entries(dig(body, 'data') ?? {})
  return (
    textAt(body, 'metadata', 'labels', 'grafana_dashboard') !== '' ||
    (files.length > 0 && files.every(([name, text]) => name.endsWith('.json') && String(text).includes('"panels"')))
  )
}
