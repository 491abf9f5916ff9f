import { isWithin, pathText } from '../../../manifest/fields.ts'
import { listed } from '../../plan/risks/risk.ts'
import { type DiffLine, dedented, hunksOf } from '../hunks.ts'
import { printableLine } from '../lines.ts'
import { sentenceText } from '../wording.ts'
import type { ObjectHunk } from './types.ts'

const WAITING = ' (already waiting on the base branch)'

/** Hunks as text, each under its path. The path says where it is, so a hunk needs no indentation. */
export function hunkLines(hunks: readonly ObjectHunk[]): string[] {
  return hunks.flatMap(({ lines, where, waiting }) => [
    ...(where ? [`@@ ${where}${waiting ? WAITING : ''} @@`] : []),
    ...dedented(lines).map(({ sign, text }) => `${sign} ${text}`),
  ])
}

/** For a layout that is short of room: no unchanged lines, and first what is behind a risk. */
export function tightened(hunks: readonly ObjectHunk[]): ObjectHunk[] {
  return hunks
    .toSorted((a, b) => Number(b.behindRisk) - Number(a.behindRisk))
    .flatMap((hunk) =>
      hunksOf(hunk.lines, 0).map(({ lines }) => ({ ...hunk, lines, where: hunk.where && whereText(lines) })),
    )
}

/** The path that some lines change, or the part that several paths share and then what is left of each. */
export function whereText(lines: readonly DiffLine[]): string {
  const paths = [...new Set(lines.flatMap(({ sign, edited, path }) => (sign === ' ' ? [] : (edited ?? path))))]
  const [first = ''] = paths
  const parents = [...first.matchAll(/\.[\w-]+|\[[^\]]*\]/g)].map(({ index }) => first.slice(0, index))
  const parent = paths.length > 1 ? parents.findLast((start) => paths.every((path) => isWithin(path, start))) : ''
  const rest = sentenceText(listed(paths.map((path) => pathText(path.slice(parent?.length)))), String)
  return printableLine(parent ? `${pathText(parent)}: ${rest}` : rest)
}
