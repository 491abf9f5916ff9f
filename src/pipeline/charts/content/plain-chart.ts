import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cannotWrite } from '../../../base/errors/cannot-write.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Scratch } from '../../../base/system/scratch.ts'
import type { Store } from '../../../clients/store/store.ts'
import type { Chart } from '../chart.ts'
import {
  type ChartContent,
  type ChartFiles,
  contentDigest,
  fileIn,
  filesOf,
  packedSubcharts,
  writeFiles,
} from './content.ts'
import { factsOf } from './facts.ts'
import { subchartDefaultsOf } from './subchart-defaults.ts'
import { mayUse } from './template-usage.ts'

/** A chart that helm gets as it is. Nothing is unpacked or written until somebody asks. */
export async function plainChart(content: ChartContent, store: Store, scratch: Scratch): Promise<Chart> {
  const { name, version, signs: usages } = await factsOf(content, store)
  const folder = content.kind === 'folder' ? content.path : undefined
  const shownPath = folder ?? `${name}-${version}`
  return {
    name,
    version,
    folder,
    digest: contentDigest(content),
    mayLookUp: mayUse('lookup', usages),
    readsCapabilities: mayUse('capabilities', usages),
    mayBeRandom: mayUse('random', usages),
    readsApiVersions: mayUse('apiVersions', usages),
    readsRevision: mayUse('revision', usages),
    rendersValues: mayUse('tpl', usages),
    isPatched: false,
    inputs: [],
    defaults: lazy(async () => {
      const text = fileIn(await filesOf(content), 'values.yaml')?.toString()
      return text === undefined ? undefined : { path: join(shownPath, 'values.yaml'), text }
    }),
    files: () => filesOf(content),
    subchartDefaults: async () => subchartDefaultsOf(await filesOf(content), shownPath),
    crds: lazy(async () => crdsOf(await filesOf(content))),
    storedFiles: async () =>
      [...(await filesOf(content))].flatMap(([path, file]) =>
        Buffer.isBuffer(file) && !path.startsWith('charts/') ? [[path, file] as const] : [],
      ),
    locate: lazy(async () => {
      const parent = scratch.folder('chart')
      const path = join(parent, content.kind === 'folder' ? name : `${name}-${version}.tgz`)
      try {
        if (content.kind === 'folder') await writeFiles(content.files, path)
        else writeFileSync(path, content.bytes)
      } catch (error) {
        throw cannotWrite(path, error)
      }
      return path
    }),
  }
}

export async function crdsOf(files: ChartFiles): Promise<string[]> {
  const own = [...files.keys()].filter((path) => /^(charts\/[^/._][^/]*\/)*crds\/.*\.(ya?ml|json)$/i.test(path))
  const below = await Promise.all((await packedSubcharts(files)).map(crdsOf))
  return [...own.map((path) => String(fileIn(files, path))), ...below.flat()]
}
