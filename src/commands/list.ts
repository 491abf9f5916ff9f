import { compareBytes } from '../lang/go/bytes.ts'
import { toJson } from '../lang/values/json.ts'
import { FieldMap } from '../lang/values/value.ts'
import type { Release } from '../pipeline/helmfile/project.ts'
import { listedReleases, requireLocked } from '../pipeline/helmfile/select.ts'
import { requireMatch } from '../pipeline/release/project-session.ts'
import { inColumns } from '../pipeline/report/columns.ts'
import type { Session } from './session.ts'

export interface ListOptions {
  /** `json`. Anything else gives the table, as in Helmfile. */
  readonly output?: string
  /** Always on: listing needs no chart. */
  readonly skipCharts?: boolean
  /** Nothing is written, so there is nothing to keep. */
  readonly keepTempDir?: boolean
}

const COLUMNS = ['NAME', 'NAMESPACE', 'ENABLED', 'INSTALLED', 'LABELS', 'CHART', 'VERSION']

/** Prints the releases of all states. It runs no hook and no helm. */
export async function list(options: ListOptions, session: Session): Promise<void> {
  const { states, dialect } = await session.project()
  const releases = states.flatMap(listedReleases)
  await requireMatch(session, [{ releases }])
  if (releases.length === 0) return
  // Scripts written for 0.x expect its list: in file order, and not pinned by the lock file.
  const rows =
    dialect === 'v0'
      ? releases.map((release) => rowOf({ ...release, version: release.declaredVersion }))
      : requireLocked(releases).toSorted(byAddress).map(rowOf)
  if (options.output === 'json') session.print(`${toJson(rows)}\n`)
  else session.print(`${inColumns([COLUMNS, ...rows.map((row) => [...row.values()].map(String))], '\t').join('\n')}\n`)
}

function byAddress(a: Release, b: Release): number {
  return compareBytes(a.namespace, b.namespace) || compareBytes(a.name, b.name)
}

function rowOf({ name, namespace, enabled, installed, spec, chart, version }: Release): FieldMap {
  const labels = Object.entries(spec.labels ?? {})
    .sort(([a], [b]) => compareBytes(a, b))
    .map(([label, value]) => `${label}:${value}`)
  const row = { name, namespace, enabled, installed, labels: labels.join(','), chart: spec.chart || chart, version }
  return new FieldMap(Object.entries(row))
}
