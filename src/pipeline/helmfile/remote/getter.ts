import { createHash } from 'node:crypto'
import { join, posix } from 'node:path'
import { UserError } from '../../../base/errors/user-error.ts'
import type { Runtime } from '../../../base/system/runtime.ts'
import { writeWhole } from '../../../base/system/write-whole.ts'
import { displayAddress, percentDecoded } from '../../../base/url-credentials.ts'
import type { Http } from '../../../clients/http/http.ts'
import { readArchive, unpack } from '../../../clients/store/archive.ts'
import type { Store } from '../../../clients/store/store.ts'
import type { Location } from './location.ts'

export interface Fetching {
  readonly runtime: Runtime
  readonly http: Http
  readonly store: Store
  /** Tells the redactor about a credential. */
  protect(text: string): void
}

/** Brings a location's source onto the disk, and gives the path of that folder or lone file. */
export type Getter = (location: Location, fetching: Fetching) => Promise<string>

export function isArchive({ url, forced }: Location): boolean {
  const stated = url.searchParams.get('archive')
  return forced && (stated === null ? /\.(tar|tar\.gz|tgz|zip)$/.test(url.pathname) : stated !== 'false')
}

/** Writes one download to the scratch folder: unpacked if it is an archive, else under its own name. */
export async function placeDownload(bytes: Buffer, location: Location, runtime: Runtime): Promise<string> {
  const folder = runtime.scratch.folder('remote')
  if (isArchive(location)) {
    unpack(await readArchive(bytes, displayAddress(location.url)), folder)
    return folder
  }
  const name = posix.basename(percentDecoded(location.url.pathname)).replace(/[\\:]|^\.*$/g, '_')
  writeWhole(join(folder, name), bytes)
  return join(folder, name)
}

/** Checks go-getter's `?checksum=sha256:…`, if it is there. */
export function checked(bytes: Buffer, url: URL): Buffer {
  const stated = url.searchParams.get('checksum')
  if (stated === null) return bytes
  const [, named, expected = ''] = /^(?:(md5|sha1|sha256|sha512):)?([0-9a-f]+)$/.exec(stated.toLowerCase()) ?? []
  const algorithm = named ?? { 32: 'md5', 40: 'sha1', 64: 'sha256', 128: 'sha512' }[expected.length]
  if (!algorithm) throw new UserError(`cannot read the checksum "${stated}"`, { hint: 'write it as sha256:HEX' })
  const actual = createHash(algorithm).update(bytes).digest('hex')
  if (actual === expected) return bytes
  throw new UserError(`${displayAddress(url)} has the ${algorithm} checksum ${actual}, not ${expected}`)
}
