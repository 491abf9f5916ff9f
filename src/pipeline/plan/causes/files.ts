import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { kindOfPath } from '../../../base/paths.ts'
import type { Input } from '../../helmfile/project.ts'
import type { PreparedRelease } from '../../release/prepare.ts'
import type { ObjectChange } from '../plan.ts'
import type { Edits } from './edits.ts'

const SHAPES_NO_MANIFEST = /(\.md|\/NOTES\.txt|\/values\.schema\.json)$/
const READ_BY_HELM = /\/((Chart|requirements)\.(yaml|lock)|values\.yaml|\.helmignore|crds\/.*|[^/]*\.tgz)$/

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

export function isSourceOf(changes: readonly ObjectChange[], file: string): boolean {
  return changes.some(({ source }) => source && `/${file}`.endsWith(source.slice(source.lastIndexOf('/templates/'))))
}

/** A template moves only its own objects, unless it defines others. Any other file needs helm or `.Files` to read it. */
export function mayHaveMoved(
  changes: readonly ObjectChange[],
  file: string,
  { chart }: PreparedRelease,
  edits: Edits,
): boolean {
  // Patches take the sources from the objects.
  if (chart.isPatched || READ_BY_HELM.test(`/${file}`)) return true
  if (!`/${file}`.includes('/templates/')) return chart.readsFiles !== false
  const texts = [edits.textOf(file, 'base'), edits.textOf(file, 'head')]
  return (
    isSourceOf(changes, file) || /\/_[^/]*$/.test(file) || texts.some((text) => /\{\{-?\s*(define|block)\b/.test(text))
  )
}
