import { join } from 'node:path'
import { contentOf, type Store } from '../../../clients/store/store.ts'
import { archiveFiles, type ChartContent, type ChartFiles, isSubchartArchive } from './content.ts'
import { type Identity, identityOf } from './metadata.ts'
import { type TemplateUsage, usagesInFile } from './template-usage.ts'

export interface Facts extends Identity {
  /** What its templates may use, subcharts included. The key's name is part of the stored note. */
  readonly signs: readonly TemplateUsage[]
}

/** The version of the stored note. Raise it when the rules of `template-usage.ts` change. */
const FORMAT = 'chart-facts-v4'

/** A chart's name, version and template usage. They are cached for an archive, so that it is unpacked only once. */
export async function factsOf(content: ChartContent, store: Store): Promise<Facts> {
  const { path } = content
  if (content.kind === 'folder') return factsOfFiles(content.files, path, store)
  const compute = async (): Promise<string> =>
    JSON.stringify(await factsOfFiles(await archiveFiles(content.bytes, path), path, store))
  return JSON.parse(await store.note([FORMAT, content.digest], compute))
}

export function subchartContent(file: Buffer | ChartFiles, path: string): ChartContent {
  return Buffer.isBuffer(file) ? { kind: 'archive', path, ...contentOf(file) } : { kind: 'folder', path, files: file }
}

async function factsOfFiles(files: ChartFiles, root: string, store: Store): Promise<Facts> {
  const usages = new Set<TemplateUsage>()
  for (const [path, file] of files) {
    const isPlain = Buffer.isBuffer(file) && !isSubchartArchive(path)
    const found = isPlain
      ? usagesInFile(path, file)
      : (await factsOf(subchartContent(file, join(root, path)), store)).signs
    for (const usage of found) usages.add(usage)
  }
  return { ...identityOf(files, root), signs: [...usages] }
}
