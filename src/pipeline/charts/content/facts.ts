import { join } from 'node:path'
import { contentOf, type Store } from '../../../clients/store/store.ts'
import { archiveFiles, type ChartContent, type ChartFiles, isSubchartArchive } from './content.ts'
import { type Identity, identityOf } from './metadata.ts'
import { signsOfFile, type TemplateUsage } from './template-usage.ts'

export interface Facts extends Identity {
  /** Subcharts included. */
  readonly signs: readonly TemplateUsage[]
}

/** Change it with the rules of `signs.ts`. */
const FORMAT = 'chart-facts-v4'

/** An archive's are noted in the store, so that a run in which nothing changed unpacks nothing. */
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
  const signs = new Set<TemplateUsage>()
  for (const [path, file] of files) {
    const isPlain = Buffer.isBuffer(file) && !isSubchartArchive(path)
    const found = isPlain
      ? signsOfFile(path, file)
      : (await factsOf(subchartContent(file, join(root, path)), store)).signs
    for (const sign of found) signs.add(sign)
  }
  return { ...identityOf(files, root), signs: [...signs] }
}
