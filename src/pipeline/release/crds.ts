/**
 * Which files of `crds/` count for a release. Helm leaves out those of a subchart that the values switch off, and only
 * helm knows its conditions, tags and aliases. So it renders a copy of the chart that has the same metadata and values,
 * and in place of all templates one marker for each file of `crds/`. The markers that come out name the files.
 */

import { join } from 'node:path'
import { archiveFiles, type ChartFiles, isSubchartArchive, writeFiles } from '../charts/content/content.ts'
import type { PreparedRelease } from './prepare.ts'
import type { Render } from './render.ts'
import type { Services } from './services.ts'

const CRD_FILE = /^((?:charts\/[^/._][^/]*\/)*)crds\/.*\.(ya?ml|json)$/i
const METADATA = /^(charts\/[^/._][^/]*\/)*(Chart|requirements|values)\.yaml$/

/** Those of the chart's `crds()` among `texts` that a first install would apply. */
export async function enabledCrdFiles(
  prepared: PreparedRelease,
  texts: readonly string[],
  render: Render,
  { runtime }: Services,
): Promise<readonly string[]> {
  const { chart, settings } = prepared
  // A patched chart is built from helm's own render.
  if (chart.isPatched || texts.length === 0) return texts
  const own = (await chart.storedFiles()).flatMap(([path, data]) => (CRD_FILE.test(path) ? data.toString() : []))
  if (texts.every((text) => own.includes(text))) return texts

  const marked: string[] = []
  const files = await withMarkers(await chart.files(), marked)
  const folder = await writeFiles(files, join(runtime.scratch.folder('crds'), chart.name))
  const manifest = await render({
    ...prepared,
    chart: { ...chart, locate: async () => folder },
    settings: { ...settings, postRenderer: undefined },
  })
  const enabled = marked.filter((_, index) => manifest.includes(`hf-crds-${index}-`))
  return texts.filter((text) => enabled.includes(text))
}

async function withMarkers(files: ChartFiles, marked: string[]): Promise<ChartFiles> {
  const copy = new Map<string, Buffer | ChartFiles>()
  for (const [path, file] of files) {
    const folder = CRD_FILE.exec(path)?.[1]
    if (isSubchartArchive(path) || !Buffer.isBuffer(file)) {
      copy.set(path, await withMarkers(Buffer.isBuffer(file) ? await archiveFiles(file, path) : file, marked))
    } else if (METADATA.test(path)) {
      copy.set(path, file)
    } else if (folder !== undefined) {
      const index = marked.push(file.toString()) - 1
      const name = `hf-crds-${index}-{{ .Template.Name | adler32sum }}`
      copy.set(
        `${folder}templates/${index}.yaml`,
        Buffer.from(`apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\n`),
      )
    }
  }
  return copy
}
