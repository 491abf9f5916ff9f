import { join } from 'node:path'
import type { SourceFile } from '../../../base/errors/source.ts'
import { archiveFiles, type ChartFiles, fileIn } from './content.ts'
import { declaredDependencies, identityOf } from './metadata.ts'

export interface SubchartDefaults extends SourceFile {
  /** The keys under which the top chart's values hold the subchart's. */
  readonly under: readonly string[]
}

/**
 * The `values.yaml` of each subchart, once for each alias. A subchart's comes before its parent's, which overrides it.
 */
export async function subchartDefaultsOf(files: ChartFiles, path: string): Promise<SubchartDefaults[]> {
  const declared = declaredDependencies(files, path)
  const found: SubchartDefaults[] = []
  for (const [place, subchart] of await subchartsOf(files)) {
    const folder = join(path, place)
    const { name } = identityOf(subchart, folder)
    const text = fileIn(subchart, 'values.yaml')?.toString() ?? ''
    const all = [
      ...(await subchartDefaultsOf(subchart, folder)),
      { path: join(folder, 'values.yaml'), text, under: [] },
    ]
    const keys = declared.filter((one) => one.name === name).map(({ alias }) => alias || name)
    for (const key of keys.length > 0 ? keys : [name])
      found.push(...all.map((one) => ({ ...one, under: [key, ...one.under] })))
  }
  return found
}

export async function subchartsOf(files: ChartFiles): Promise<Map<string, ChartFiles>> {
  const subcharts = new Map<string, ChartFiles>()
  for (const [path, file] of files) {
    const [, folder] = /^(charts\/[^/._][^/]*)\/Chart\.yaml$/.exec(path) ?? []
    if (folder) {
      const inside = [...files].filter(([other]) => other.startsWith(`${folder}/`))
      subcharts.set(folder, new Map(inside.map(([other, bytes]) => [other.slice(folder.length + 1), bytes])))
    } else if (/^charts\/[^/._][^/]*\.tgz$/.test(path)) {
      subcharts.set(path, Buffer.isBuffer(file) ? await archiveFiles(file, path) : file)
    }
  }
  return subcharts
}
