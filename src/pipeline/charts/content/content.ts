import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import { digestOf, sha256 } from '../../../base/system/digest.ts'
import type { ArchiveEntry } from '../../../clients/store/archive.ts'
import type { Content } from '../../../clients/store/store.ts'

/** By path, with forward slashes. A nested map is a subchart that becomes an archive when it is written. */
export interface ChartFiles extends ReadonlyMap<string, Buffer | ChartFiles> {}

export interface FolderContent {
  readonly kind: 'folder'
  /** Where it was read, for messages and relative paths. */
  readonly path: string
  readonly files: ChartFiles
}

export interface ArchiveContent extends Content {
  readonly kind: 'archive'
  /** For messages. */
  readonly path: string
}

/** A chart held in memory, so that what helm gets is what was digested. */
export type ChartContent = FolderContent | ArchiveContent

/** Helm's own limit. */
export const MAX_CHART_BYTES = 100 * 2 ** 20

export function fileIn(files: ChartFiles, path: string): Buffer | undefined {
  const file = files.get(path)
  return Buffer.isBuffer(file) ? file : undefined
}

export function isSubchartArchive(path: string): boolean {
  return /^(charts\/[^/]+\/)*charts\/[^/._][^/]*\.tgz$/.test(path)
}

export function contentDigest(content: ChartContent): string {
  return content.kind === 'archive' ? content.digest : filesDigest(content.files)
}

const digests = new WeakMap<ChartFiles, string>()

export function filesDigest(files: ChartFiles): string {
  const known = digests.get(files)
  if (known) return known
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1))
  const digest = digestOf(
    sorted.map(([path, file]) => [path, Buffer.isBuffer(file) ? sha256(file) : filesDigest(file)]),
  )
  digests.set(files, digest)
  return digest
}

export async function filesOf(content: ChartContent): Promise<ChartFiles> {
  return content.kind === 'folder' ? content.files : archiveFiles(content.bytes, content.path)
}

const unpacked = new WeakMap<Buffer, Promise<ChartFiles>>()

/** Like helm, it drops the first folder of each path, whatever its name. Each archive is unpacked only once. */
export function archiveFiles(bytes: Buffer, label: string): Promise<ChartFiles> {
  const files = unpacked.get(bytes) ?? unpackChart(bytes, label)
  unpacked.set(bytes, files)
  return files
}

async function unpackChart(bytes: Buffer, label: string): Promise<ChartFiles> {
  const { readArchive } = await import('../../../clients/store/archive.ts')
  const entries = (await readArchive(bytes, label, MAX_CHART_BYTES)).filter(({ link }) => link === undefined)
  const files = new Map(entries.map((entry) => [entry.path.replace(/^[^/]*\//, ''), entry.bytes]))
  if (!files.has('Chart.yaml')) throw new UserError(`${label} is not a chart: it holds no Chart.yaml`)
  return files
}

/** The files of each subchart that is not a plain folder under `charts/`. */
export async function packedSubcharts(files: ChartFiles): Promise<ChartFiles[]> {
  const packed = [...files].filter(([path]) => isSubchartArchive(path))
  return Promise.all(packed.map(([path, file]) => (Buffer.isBuffer(file) ? archiveFiles(file, path) : file)))
}

export async function writeFiles(files: ChartFiles, folder: string): Promise<string> {
  for (const [path, file] of files) {
    const target = join(folder, path)
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, Buffer.isBuffer(file) ? file : await packChart(file))
  }
  return folder
}

/** `level` is gzip's. */
export async function packChart(files: ChartFiles, level?: number): Promise<Buffer> {
  const entries: ArchiveEntry[] = []
  for (const [path, file] of files) {
    entries.push({ path: `chart/${path}`, bytes: Buffer.isBuffer(file) ? file : await packChart(file, level) })
  }
  return (await import('../../../clients/store/archive.ts')).packArchive(entries, level)
}
