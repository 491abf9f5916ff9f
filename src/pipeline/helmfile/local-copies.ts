import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { sha256 } from '../../base/system/digest.ts'
import { writeWhole } from '../../base/system/write-whole.ts'
import type { LoaderContext } from './loader-context.ts'
import type { HelmfileState, Release } from './project.ts'
import { ReleaseFiles } from './release-files.ts'
import type { ReleaseSpec, ValuesEntry } from './spec.ts'
import { isRenderedByName } from './values-text.ts'

const FILE_LISTS = ['values', 'secrets', 'jsonPatches', 'strategicMergePatches', 'transformers'] as const

export interface CopyPlace {
  readonly folder: string
  /** How the helmfile is to name a copy. */
  nameOf(path: string): string
}

/** The release's lists of files, with each remote one copied to the disk. Secrets stay encrypted. */
export async function withLocalFiles(
  state: HelmfileState,
  release: Release,
  place: CopyPlace,
  host: LoaderContext,
): Promise<ReleaseSpec> {
  const { spec } = release
  const files = new ReleaseFiles(state, release, host, 'copies')
  const local = async (entry: ValuesEntry, key: (typeof FILE_LISTS)[number]): Promise<ValuesEntry[]> => {
    if (entry.kind !== 'path' || !host.remote.isRemote((spec.valuesPathPrefix ?? '') + entry.path)) return [entry]
    if (spec.valuesPathPrefix || isRenderedByName(entry.path.replace(/\?.*/, ''))) {
      const reason = spec.valuesPathPrefix
        ? 'it lies below valuesPathPrefix'
        : 'a template may read the files beside it'
      host.runtime.log.warn(`this file stays remote, since ${reason}`, entry.origin)
      return [entry]
    }
    const handler = spec.missingFileHandler ?? (key === 'secrets' ? undefined : state.spec.missingFileHandler)
    const file = await files.find(entry.path, entry.origin, { role: 'file', handler })
    if (!file) return []
    const bytes = readFileSync(file.path)
    const path = join(place.folder, sha256(bytes).slice(0, 12), basename(file.path))
    writeWhole(path, bytes, 0o600)
    return [{ ...entry, path: place.nameOf(path) }]
  }
  let result = spec
  for (const key of FILE_LISTS.filter((name) => spec[name]?.length)) {
    const entries = await Promise.all((spec[key] ?? []).map((entry) => local(entry, key)))
    result = { ...result, [key]: entries.flat() }
  }
  return result
}
