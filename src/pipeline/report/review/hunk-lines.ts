import { isWithin, pathText } from '../../../manifest/fields.ts'
import { listed } from '../../plan/risks/risk.ts'
import { type DiffLine, editedFields } from '../hunks.ts'
import { printableLine } from '../lines.ts'
import { count, sentenceText } from '../wording.ts'
import type { ObjectDiff, Repeat } from './diffs.ts'
import { dedented } from './repeats.ts'

const WAITING = ' (already waiting on the base branch)'

/** An object's hunks, each under its path. The path says where it is, so a hunk needs no indentation. */
export function hunkLines({ change, hunks }: ObjectDiff): string[] {
  return hunks.flatMap(({ lines, waiting }) => [
    ...(change.change === 'modify' ? [heading(whereText(editedFields(lines)), waiting)] : []),
    ...dedented(lines).map(lineText),
  ])
}

export function repeatLines({ lines, paths, objects, waiting }: Repeat): string[] {
  const where = sentenceText(listed(paths.map(pathText)), String)
  return [heading(`in ${count(objects.length, 'object')}: ${where}`, waiting), ...lines.map(lineText)]
}

/** One path, or the part that several share and then what is left of each. */
function whereText(paths: readonly string[]): string {
  const [first = ''] = paths
  const parents = [...first.matchAll(/\.[\w-]+|\[[^\]]*\]/g)].map(({ index }) => first.slice(0, index))
  const parent = paths.length > 1 ? parents.findLast((start) => paths.every((path) => isWithin(path, start))) : ''
  const rest = sentenceText(listed(paths.map((path) => pathText(path.slice(parent?.length)))), String)
  return parent ? `${pathText(parent)}: ${rest}` : rest
}

function heading(text: string, waiting: boolean): string {
  return `@@ ${printableLine(text)}${waiting ? WAITING : ''} @@`
}

function lineText({ sign, text }: DiffLine): string {
  return `${sign} ${text}`
}
