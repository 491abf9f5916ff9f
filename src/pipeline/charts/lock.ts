import { posix } from 'node:path'
import { digestOf } from '../../base/system/digest.ts'
import { writeWhole } from '../../base/system/write-whole.ts'
import { displayAddress } from '../../base/url-credentials.ts'
import { fromPlain } from '../../lang/values/plain.ts'
import { toYaml } from '../../lang/yaml/emit.ts'
import { type LockedChart, type LockedDependency, readLockFile } from '../helmfile/lock-file.ts'
import { newestFirst } from './versions.ts'

/** What a development build of Helmfile writes. Helmfile 0.x refuses a lock from a version later than its own. */
const WRITER_VERSION = '0.0.0-dev'

/** The name and address under which Helmfile lists a chart, but with no credential in the address. */
export function lockEntry({ repository, name }: LockedChart, version: string): LockedDependency {
  const url = repository.url ?? ''
  if (!repository.oci) return { name, repository: displayAddress(url), version }
  const folder = posix.join(displayAddress(`oci://${url.replace(/^\w+:\/\//, '')}`).slice('oci://'.length), name, '..')
  return { name: posix.basename(name), repository: `oci://${folder}`, version }
}

/** Writes a lock file, unless it pins just these already. Says whether it did. */
export function writeLockFile(path: string, entries: readonly LockedDependency[], now: Date): boolean {
  const dependencies = inLockOrder(entries)
  const old = readLockFile(path)
  if (old && digestOf(old.dependencies) === digestOf(dependencies)) return false
  const lock = {
    version: old?.version || WRITER_VERSION,
    dependencies,
    digest: `sha256:${digestOf(dependencies)}`,
    generated: now.toISOString(),
  }
  writeWhole(path, toYaml(fromPlain(lock), 'v3', { keepOrder: true }))
  return true
}

/** A release takes the first entry that fits its range, so the newest version of a chart must come first. */
function inLockOrder(entries: readonly LockedDependency[]): LockedDependency[] {
  const unique = [...new Map(entries.map((entry) => [digestOf(entry), entry])).values()]
  const versions = newestFirst(unique.map(({ version }) => version))
  const byText = (a: string, b: string): number => (a < b ? -1 : Number(a > b))
  return unique.sort(
    (a, b) =>
      byText(a.name, b.name) ||
      versions.indexOf(a.version) - versions.indexOf(b.version) ||
      byText(a.repository, b.repository),
  )
}
