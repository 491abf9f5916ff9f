import { symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { Header, Parser, Pax } from 'tar'
import { writing } from '../../base/errors/cannot-write.ts'
import { codeOf, messageOf, UserError } from '../../base/errors/user-error.ts'
import { makeFolder } from '../../base/system/make-folder.ts'

export interface ArchiveEntry {
  /** Relative, with forward slashes and no `..`. */
  readonly path: string
  readonly bytes: Buffer
  readonly executable?: boolean
  /** Where a symbolic link points. */
  readonly link?: string
}

const MAX_UNPACKED_BYTES = 2 ** 30
const BLOCK = 512

/** The files and links of a tar, gzipped tar or zip archive. One that names a place outside itself is refused. */
export async function readArchive(bytes: Buffer, label: string, limit = MAX_UNPACKED_BYTES): Promise<ArchiveEntry[]> {
  try {
    const entries =
      bytes.toString('latin1', 0, 4) === 'PK\x03\x04' ? await readZip(bytes, limit) : readTar(bytes, limit)
    return entries.map((entry) => ({ ...entry, path: confined(entry.path) }))
  } catch (cause) {
    const tooLarge = codeOf(cause) === 'ERR_BUFFER_TOO_LARGE' || cause instanceof RangeError
    const reason = tooLarge ? `it unpacks to more than ${limit / 2 ** 20} MB` : messageOf(cause)
    throw new UserError(`${label} is not a sound archive: ${reason}`, { cause })
  }
}

/**
 * Writes the entries into `folder`. Links are made last, and a link that points outside or an entry below a link is
 * skipped, so nothing is ever written through one.
 */
export function unpack(entries: readonly ArchiveEntry[], folder: string): void {
  const links = entries.filter((entry) => entry.link !== undefined)
  // File systems may ignore case.
  const linkPaths = links.map(({ path }) => `${path.toLowerCase()}/`)
  for (const { path, bytes, executable, link } of [...entries.filter((entry) => entry.link === undefined), ...links]) {
    const escapes = link !== undefined && mayLeadOut(path, link)
    if (escapes || linkPaths.some((linkPath) => path.toLowerCase().startsWith(linkPath))) continue
    const target = join(folder, path)
    writing(target, () => {
      makeFolder(dirname(target))
      if (link === undefined) writeFileSync(target, bytes, { mode: executable ? 0o755 : 0o644 })
      else symlinkSync(link, target)
    })
  }
}

/** A gzipped tar archive with no times or owners in it. `level` is gzip's: 0 does not compress. */
export function packArchive(entries: readonly ArchiveEntry[], level?: number): Buffer {
  const blocks = entries.flatMap(({ path, bytes, executable, link }) => {
    const header = new Header({
      path,
      mode: executable ? 0o755 : 0o644,
      size: bytes.length,
      mtime: new Date(0),
      ...(link === undefined ? { type: 'File' } : { type: 'SymbolicLink', linkpath: link }),
    })
    const block = Buffer.alloc(BLOCK)
    const longNames = header.encode(block) ? [new Pax({ path, linkpath: link }).encode()] : []
    return [...longNames, block, bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK)]
  })
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { level })
}

function readTar(bytes: Buffer, limit: number): ArchiveEntry[] {
  const isGzip = (data: Buffer): boolean => data[0] === 0x1f && data[1] === 0x8b
  const plain = isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: limit }) : bytes
  // The parser would unpack a second layer by itself, past our limit.
  if (isGzip(plain) || plain.length < BLOCK) throw new Error('it holds no tar data')
  const entries: ArchiveEntry[] = []
  const parser = new Parser({ strict: true, zstd: false, brotli: false })
  parser.on('entry', (entry) => {
    const chunks: Buffer[] = []
    entry.on('end', () => {
      const file = { path: entry.path, bytes: Buffer.concat(chunks), executable: Boolean((entry.mode ?? 0) & 0o100) }
      if (entry.type === 'SymbolicLink') entries.push({ ...file, link: entry.linkpath })
      else if (/^(Old|Contiguous)?File$/.test(entry.type)) entries.push(file)
    })
    entry.on('data', (chunk: Buffer) => chunks.push(chunk))
  })
  const faults: unknown[] = []
  parser.on('error', (error) => faults.push(error))
  parser.end(plain)
  if (faults.length > 0) throw faults[0]
  return entries
}

async function readZip(bytes: Buffer, limit: number): Promise<ArchiveEntry[]> {
  const { unzipSync } = await import('fflate')
  let size = 0
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize
      if (size > limit) throw new RangeError('too large')
      return !name.endsWith('/')
    },
  })
  return Object.entries(files).map(([path, data]) => ({ path, bytes: Buffer.from(data) }))
}

/** Whether a link could point outside the folder. A `..` after a name counts, since that name may be a link too. */
function mayLeadOut(path: string, link: string): boolean {
  const target = link.replaceAll('\\', '/')
  const climbsLater = target
    .replace(/^(\.\.?(\/|$))+/, '')
    .split('/')
    .includes('..')
  return climbsLater || /^(\/|[a-z]:)/i.test(target) || isOutside(posix.join(path, '..', target))
}

function confined(name: string): string {
  const path = posix.normalize(name.replaceAll('\\', '/'))
  if (isOutside(path)) throw new Error(`it holds ${name}, which lies outside its folder`)
  return path
}

export function isOutside(path: string): boolean {
  return /^(\/|[a-z]:|\.\.(\/|$))/i.test(posix.normalize(path.replaceAll('\\', '/')))
}
