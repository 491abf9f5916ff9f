import { readdirSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parseDocument } from 'yaml'
import type { Scratch } from '../../../base/system/scratch.ts'
import type { RenderChart } from '../chart.ts'
import { type ChartFiles, fileIn } from '../content/content.ts'

/** Finished YAML, by its path in the chart: under `templates/`, `crds/` or `charts/`. */
export type Manifests = ReadonlyMap<string, string>

/** Helm refuses a chart that has a larger file. */
const MAX_FILE_BYTES = 5 * 2 ** 20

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
    const isCrd = path.startsWith('crds/')
    const pieces = piecesOf(isCrd ? path : `files/${path}`, text)
    for (const [name, piece] of pieces) files.set(name, Buffer.from(piece))
    if (isCrd) continue
    const calls = pieces.map(([name]) => `{{ .Files.Get ${JSON.stringify(name)} }}`)
    files.set(path.startsWith('templates/') ? path : `templates/${path}`, Buffer.from(calls.join('')))
  }
  return files
}

/** The file as it is, or cut between its documents into several that helm will load. */
function piecesOf(path: string, text: string): [path: string, text: string][] {
  if (Buffer.byteLength(text) <= MAX_FILE_BYTES) return [[path, text]]
  const pieces: string[] = []
  let room = 0
  for (const document of text.split(/^(?=---\s)/m)) {
    const size = Buffer.byteLength(document)
    if (size > room) {
      pieces.push('')
      room = MAX_FILE_BYTES
    }
    pieces[pieces.length - 1] += document
    room -= size
  }
  return pieces.map((piece, index) => [index === 0 ? path : `${path}.${index + 1}.yaml`, piece])
}
