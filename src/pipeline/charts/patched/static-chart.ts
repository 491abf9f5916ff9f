import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parseDocument } from 'yaml'
import type { Scratch } from '../../../base/system/scratch.ts'
import type { RenderChart } from '../chart.ts'
import { type ChartFiles, fileIn } from '../content/content.ts'

/** Finished YAML, by its path in the chart: under `templates/`, `crds/` or `charts/`. */
export type Manifests = ReadonlyMap<string, string>

export async function renderManifests(
  chart: string,
  render: RenderChart,
  includeCrds: boolean,
  scratch: Scratch,
): Promise<Manifests> {
  const folder = scratch.folder('rendered')
  await render(chart, ['--output-dir', folder, ...(includeCrds ? ['--include-crds'] : [])])
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((file) => join(file.parentPath, file.name)).sort()
  const inChart = (path: string): string => relative(folder, path).split(/[\\/]/).slice(1).join('/')
  return new Map(paths.map((path) => [inChart(path), readFileSync(path, 'utf8')]))
}

/** A chart that prints these manifests whatever its values are. Helm never takes their text for a template. */
export function staticFiles(original: ChartFiles, manifests: Manifests): ChartFiles {
  const metadata = parseDocument(String(fileIn(original, 'Chart.yaml')), { schema: 'failsafe', uniqueKeys: false })
  metadata.delete('dependencies')
  const files = new Map([['Chart.yaml', Buffer.from(metadata.toString())]])
  const values = fileIn(original, 'values.yaml')
  if (values) files.set('values.yaml', Buffer.from(values))
  for (const [path, text] of manifests) {
    if (path.startsWith('crds/')) files.set(path, Buffer.from(text))
    else {
      files.set(`files/${path}`, Buffer.from(text))
      const template = path.startsWith('templates/') ? path : `templates/${path}`
      files.set(template, Buffer.from(`{{ .Files.Get ${JSON.stringify(`files/${path}`)} }}`))
    }
  }
  return files
}
