import { join } from 'node:path'
import { contentOf, type Store } from '../../../clients/store/store.ts'
import { type ChartContent, type ChartFiles, contentDigest, filesOf, isSubchartArchive } from './content.ts'
import { type Identity, identityOf } from './metadata.ts'
import { type TemplateUsage, usagesInFile } from './template-usage.ts'

export interface Facts extends Identity {
  /** What its templates may use, subcharts included. The key's name is part of the stored note. */
  readonly signs: readonly TemplateUsage[]
}

/** The version of the stored note. Raise it when the rules of `template-usage.ts` change. */
const FORMAT = 'chart-facts-v7'

/** Searching a smaller folder costs less than a note, of which each edit would leave another. */
const FEW_BYTES = 100_000

/** A chart's name, version and template usage. They are cached, so that a large chart is searched only once. */
export async function factsOf(content: ChartContent, store: Store): Promise<Facts> {
  const { path } = content
  if (content.kind === 'folder' && isSmall(content.files)) return factsOfFiles(content.files, path, store)
  const compute = async (): Promise<string> => JSON.stringify(await factsOfFiles(await filesOf(content), path, store))
  return JSON.parse(await store.note([FORMAT, contentDigest(content)], compute))
}

export function subchartContent(file: Buffer | ChartFiles, path: string): ChartContent {
  return Buffer.isBuffer(file) ? { kind: 'archive', path, ...contentOf(file) } : { kind: 'folder', path, files: file }
}

function isSmall(files: ChartFiles): boolean {
  return [...files.values()].reduce((size, file) => size + (Buffer.isBuffer(file) ? file.length : 0), 0) < FEW_BYTES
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
