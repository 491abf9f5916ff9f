/**
 * Well-known repositories have replaced an archive and left its old digest in the index. Helm compares no digest, so such
 * a chart is used, and the review says so.
 */

import { UserError } from '../../../base/errors/user-error.ts'
import { sha256 } from '../../../base/system/digest.ts'
import type { Log } from '../../../base/system/runtime.ts'
import type { Chart } from '../chart.ts'
import { type ArchiveContent, type ChartFiles, isSubchartArchive } from '../content/content.ts'
import type { Identity } from '../content/metadata.ts'

/** Throws unless an archive that differs from its index may be used. */
export function checkStale(archive: ArchiveContent, found: Identity, listed: Identity, isStrict: boolean): void {
  if (isStrict) {
    const hint = 'it was replaced after it was indexed, which verify and --strict-digests do not accept'
    throw new UserError(differenceOf(archive), { hint })
  }
  if (found.name !== listed.name || found.version.replace(/^v/, '') !== listed.version.replace(/^v/, '')) {
    throw new UserError(`${differenceOf(archive)}, and it holds ${found.name} ${found.version}`)
  }
}

/** The archives of one run that differ from their index. */
export class StaleDigests {
  readonly #log: Log
  /** By the archive's real digest. */
  readonly #labels = new Map<string, string>()

  constructor(log: Log) {
    this.#log = log
  }

  note(archive: ArchiveContent): void {
    if (!archive.stated || this.#labels.has(archive.digest)) return
    this.#labels.set(archive.digest, archive.path)
    this.#log.warn(`${differenceOf(archive)}. It is used, as helm would; --strict-digests refuses it`)
  }

  /** Tells a chart which of them it is made of. `digest` is that of its own archive, if it has one. */
  async mark(chart: Chart, digest: string | undefined): Promise<Chart> {
    if (this.#labels.size === 0) return chart
    const digests = [digest ?? '', ...subchartDigests(await chart.files())]
    const staleArchives = digests.flatMap((one) => this.#labels.get(one) ?? [])
    return staleArchives.length > 0 ? marked(chart, staleArchives) : chart
  }
}

function marked(chart: Chart, staleArchives: readonly string[]): Chart {
  const { unbuilt } = chart
  return { ...chart, staleArchives, ...(unbuilt && { unbuilt: () => marked(unbuilt(), staleArchives) }) }
}

function subchartDigests(files: ChartFiles): string[] {
  return [...files].flatMap(([path, file]) => {
    if (!Buffer.isBuffer(file)) return subchartDigests(file)
    return isSubchartArchive(path) ? sha256(file) : []
  })
}

function differenceOf({ path, digest, stated }: ArchiveContent): string {
  return `${path} has the digest ${digest}, but the repository's index states ${stated}`
}
