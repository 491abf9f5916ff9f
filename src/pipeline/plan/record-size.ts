import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import type { PreparedRelease } from '../release/prepare.ts'

/** What a Secret or a ConfigMap may hold. */
const MAX_RECORD_BYTES = 2 ** 20
const WARNING_SHARE = 0.9
const BASE64_GROWTH = 4 / 3

/**
 * The size in KiB of the record that helm will store, if that comes near the limit or passes it. The record is JSON with
 * the chart's own files in base64, the values and the manifest, gzipped and then in base64 again.
 */
export async function largeRecordSize(
  { chart, values }: PreparedRelease,
  manifest: string,
): Promise<number | undefined> {
  const files = [...(await chart.storedFiles())]
  const texts = [manifest, ...values.documents.map(({ source }) => source.text)]
  const isLarge = (bytes: number): boolean => bytes * BASE64_GROWTH > MAX_RECORD_BYTES * WARNING_SHARE
  if (!isLarge([...files.map(([, data]) => data), ...texts].reduce((sum, { length }) => sum + length, 0)))
    return undefined
  const record = JSON.stringify([files.map(([name, data]) => ({ name, data: data.toString('base64') })), texts])
  // The quickest level packs worse than helm's, so what fits with it fits.
  if (!isLarge((await promisify(gzip)(record, { level: 1 })).length)) return undefined
  const { length } = await promisify(gzip)(record)
  return isLarge(length) ? Math.round((length * BASE64_GROWTH) / 1024) : undefined
}

export function recordSizeWarning(kibibytes: number): string {
  const limit = MAX_RECORD_BYTES / 1024
  const outlook = kibibytes > limit ? 'so helm will probably fail to store it' : 'so it cannot grow much more'
  return `Helm's record of the release takes about ${kibibytes} KiB and may have ${limit}, ${outlook}. Leave files out with .helmignore, or split the release`
}
