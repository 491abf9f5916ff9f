import { UserError } from '../../../base/errors/user-error.ts'
import { mapInParallel } from '../../../base/system/parallel.ts'
import { displayAddress } from '../../../base/url-credentials.ts'
import { isOutside, unpack } from '../../../clients/store/archive.ts'
import type { Download } from '../../../clients/store/store.ts'
import { checked, type Fetching, isArchive, placeDownload } from './getter.ts'
import type { Location } from './location.ts'
import { S3Bucket } from './s3-bucket.ts'

/** One object, or all those below a prefix. An object is stored only when its version or checksum pins it. */
export async function fetchFromS3(location: Location, fetching: Fetching): Promise<string> {
  const { url, path } = location
  const bucket = new S3Bucket(url, fetching)
  const { key } = bucket.address
  const mayBeObject = key !== '' && !key.endsWith('/') && (path === '' || isArchive(location))
  const bytes = mayBeObject ? await objectAt(url, bucket, fetching) : undefined
  if (bytes) return placeDownload(bytes, location, fetching.runtime)

  const prefix = key === '' || key.endsWith('/') ? key : `${key}/`
  const keys = (await bucket.list(prefix)).filter((one) => !one.endsWith('/'))
  if (keys.length === 0) throw absent(url)
  const entries = await mapInParallel(keys, 8, async (one) => {
    const below = one.slice(prefix.length)
    if (isOutside(below)) throw new UserError(`the object ${one} names a place outside its folder`)
    return { path: below, bytes: (await bucket.get(one)) ?? vanished(url) }
  })
  const folder = fetching.runtime.scratch.folder('remote')
  unpack(entries, folder)
  return folder
}

async function objectAt(url: URL, bucket: S3Bucket, { store }: Fetching): Promise<Buffer | undefined> {
  const [version, checksum] = [url.searchParams.get('version'), url.searchParams.get('checksum')]
  if (!version && !checksum) return bucket.get(bucket.address.key)
  const download = async (): Promise<Download> => ({
    bytes: checked((await bucket.get(bucket.address.key, version)) ?? vanished(url), url),
    part: (await bucket.credentials()) ? 'private' : 'public',
  })
  const key = ['s3', bucket.address.endpoint ?? '', displayAddress(url), version ?? '', checksum ?? '']
  return (await store.obtain({ key, label: displayAddress(url) }, download)).bytes
}

function vanished(url: URL): never {
  throw absent(url)
}

function absent(url: URL): UserError {
  return new UserError(`there is nothing at ${displayAddress(url)}`)
}
