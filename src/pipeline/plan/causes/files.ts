import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { kindOfPath } from '../../../base/paths.ts'
import type { Input } from '../../helmfile/project.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import type { Edits } from './edits.ts'

const SHAPES_NO_MANIFEST = /(\.md|\/NOTES\.txt|\/values\.schema\.json)$/

export function pathsOf(inputs: readonly Input[]): string[] {
  return inputs.flatMap((input) => ('path' in input ? input.path : []))
}

/** The changed files of a release's local chart, and of the charts that it depends on by `file://`. */
export function changedChartFiles({ chart, release, state }: PreparedRelease, edits: Edits): string[] {
  const folders = new Set(chart.folder ? [chart.folder] : [])
  for (const folder of folders) {
    for (const path of ['Chart.yaml', 'requirements.yaml'].map((name) => resolve(folder, name))) {
      const text = kindOfPath(path) === 'file' ? readFileSync(path, 'utf8') : ''
      for (const [, dependency = ''] of text.matchAll(/file:\/\/([^\s"',}]+)/g)) {
        if (edits.nameOf(resolve(folder, dependency)) !== undefined) folders.add(resolve(folder, dependency))
      }
    }
  }
  const archive = edits.among([resolve(state.directory, release.chart)])
  const files = new Set([...archive, ...[...folders].flatMap((folder) => edits.under(folder))])
  return [...files].filter((file) => !SHAPES_NO_MANIFEST.test(file))
}
