import { basename, isAbsolute, resolve } from 'node:path'
import { type Origin, sourceOf } from '../../base/errors/source.ts'
import { UserError } from '../../base/errors/user-error.ts'
import { kindOfPath } from '../../base/paths.ts'
import { parseConstraint } from '../../lang/go/semver/constraint.ts'
import { parseVersion } from '../../lang/go/semver/version.ts'
import { parseYamlNodes } from '../../lang/yaml/parse.ts'
import { readNamedFile } from './files.ts'
import { decodeRecord } from './format/decode.ts'
import { key, listOf, record, text } from './format/shape.ts'
import type { Repository } from './spec.ts'

export interface LockFile {
  /** Of the program that wrote it. */
  readonly version: string
  readonly dependencies: readonly LockedDependency[]
  readonly digest: string
  readonly generated: string
}

export interface LockedDependency {
  readonly name: string
  readonly repository: string
  readonly version: string
}

/** A chart that a lock file covers. */
export interface LockedChart {
  readonly repository: Repository
  /** What follows the repository's name. In an OCI registry it may hold slashes. */
  readonly name: string
}

const lockShape = record<LockFile>('lock file', {
  version: text('The version of the program that wrote it.'),
  dependencies: key(
    listOf(
      record<LockedDependency>('locked chart', {
        name: text('The name of the chart.'),
        repository: text('The address of its repository.'),
        version: text('Its exact version.'),
      }),
    ),
    'The pinned charts.',
  ),
  digest: text('Covers the dependencies.'),
  generated: text('When it was written.'),
})

export function lockFilePath(statePath: string, directory: string, declared: string | undefined): string {
  const stem = basename(statePath).replace(/(\.yml)?(\.yaml)?(\.gotmpl)?$/, '')
  return resolve(directory, declared ?? `${stem}.lock`)
}

/** Undefined if there is no such file. */
export function readLockFile(path: string): LockFile | undefined {
  if (!kindOfPath(path)) return undefined
  const [node] = parseYamlNodes(sourceOf(readNamedFile(path, undefined)))
  const decoding = { rules: 'v3', lenient: true, onLegacyKey() {}, warn() {} } as const
  const lock: Partial<LockFile> = node ? decodeRecord(node, lockShape, decoding) : {}
  const dependencies = (lock.dependencies ?? []).map(
    ({ name = '', repository = '', version = '' }: Partial<LockedDependency>) => ({ name, repository, version }),
  )
  return { version: lock.version ?? '', dependencies, digest: lock.digest ?? '', generated: lock.generated ?? '' }
}

/** Only `repository/chart` with a declared repository is locked: not a folder, a URL or a direct `oci://` reference. */
export function lockedChartOf(chart: string, repositories: readonly Repository[]): LockedChart | undefined {
  const [first, ...rest] = chart.split('/')
  if (isAbsolute(chart) || chart.includes('://') || rest.length === 0 || rest.length > 2) return undefined
  const repository = repositories.findLast(({ name }) => name === first)
  return repository && { repository, name: rest.join('/') }
}

/** The first entry of that name which satisfies `range`. As in Helmfile, the repository is not compared. */
export function lockedVersion(lock: LockFile, chart: LockedChart, range: string, origin: Origin | undefined): string {
  const satisfies = parseConstraint(range || '*')
  if (!satisfies) throw new UserError(`"${range}" is not a version or a range, so no lock can pin it`, { origin })
  const names = chart.repository.oci ? [basename(chart.name), chart.name] : [chart.name]
  const entries = names.flatMap((wanted) => lock.dependencies.filter(({ name }) => name === wanted))
  for (const { version } of entries) {
    const parsed = parseVersion(version)
    if (parsed && satisfies(parsed)) return version
  }
  const others = entries.length > 0 ? `, only ${[...new Set(entries.map(({ version }) => version))].join(', ')}` : ''
  throw new UserError(`the lock file has no ${chart.name}${range && ` ${range}`}${others}`, {
    origin,
    hint: 'run `hf deps` to update it',
  })
}
