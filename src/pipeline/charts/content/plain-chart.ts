import { join } from 'node:path'
import { cannotWrite } from '../../../base/errors/cannot-write.ts'
import { lazy } from '../../../base/system/once.ts'
import type { Scratch } from '../../../base/system/scratch.ts'
import type { Store } from '../../../clients/store/store.ts'
import type { Chart } from '../chart.ts'
import type { TemplateFunction } from './calls.ts'
import {
  type ChartContent,
  type ChartFiles,
  contentDigest,
  fileIn,
  filesOf,
  packChart,
  packedSubcharts,
  writeFiles,
} from './content.ts'
import { factsOf } from './facts.ts'
import { canBePacked } from './folder.ts'
import { subchartDefaultsOf } from './subchart-defaults.ts'
import { mayUse } from './template-usage.ts'

/** A chart that helm gets as it is. Nothing is unpacked or written until somebody asks. */
export async function plainChart(content: ChartContent, store: Store, scratch: Scratch): Promise<Chart> {
  const { name, version, signs: usages } = await factsOf(content, store)
  const folder = content.kind === 'folder' ? content.path : undefined
  const shownPath = folder ?? `${name}-${version}`
  const writeFolder = async (files: ChartFiles): Promise<string> => {
    const path = join(scratch.folder('chart'), name)
    return writeFiles(files, path).catch((error) => Promise.reject(cannotWrite(path, error)))
  }
  const writeArchive = (bytes: Buffer): string => scratch.file(`${name}-${version}.tgz`, bytes)
  const chart: Chart = {
    name,
    version,
    folder,
    digest: contentDigest(content),
    mayLookUp: mayUse('lookup', usages),
    readsCapabilities: mayUse('capabilities', usages),
    mayBeRandom: mayUse('random', usages),
    readsApiVersions: mayUse('apiVersions', usages),
    readsRevision: mayUse('revision', usages),
    readsFiles: mayUse('files', usages),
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
    locate: lazy(async () => (content.kind === 'folder' ? writeFolder(content.files) : writeArchive(content.bytes))),
  }
  const tripwired = (called: TemplateFunction, facts: Partial<Chart>): Chart['withTripwires'] => {
    // A call in a value or in a plain file may be printed as it is, so it cannot be replaced.
    const outsideActions = usages.filter((usage) => usage !== called)
    if (!mayUse(called, usages) || mayUse(called, outsideActions)) return undefined
    return lazy(async () => {
      const files = await (await import('./tripwire.ts')).withTripwires(called, await chart.files())
      if (!files) return undefined
      // One file that is not compressed is the quickest to write, read and remove.
      const isPacked = content.kind === 'archive' || canBePacked(content)
      const locate = lazy(async () => (isPacked ? writeArchive(await packChart(files, 0)) : writeFolder(files)))
      return { ...chart, ...facts, locate }
    })
  }
  return {
    ...chart,
    withTripwires: tripwired('random', { mayBeRandom: false }),
    withoutLookups: tripwired('lookup', { mayLookUp: false }),
  }
}

export async function crdsOf(files: ChartFiles): Promise<string[]> {
  const own = [...files.keys()].filter((path) => /^(charts\/[^/._][^/]*\/)*crds\/.*\.(ya?ml|json)$/i.test(path))
  const below = await Promise.all((await packedSubcharts(files)).map(crdsOf))
  return [...own.map((path) => String(fileIn(files, path))), ...below.flat()]
}
