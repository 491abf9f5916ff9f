import { releaseTitle } from '../../plan/plan.ts'
import { listed, objectTitle } from '../../plan/risks/risk.ts'
import { type DiffLine, editedFields } from '../hunks.ts'
import { htmlCode } from '../markdown-text.ts'
import type { Diffs, ObjectDiff, ReleaseDiff, Repeat } from '../review/diffs.ts'
import { hunkLines, repeatLines } from '../review/hunk-lines.ts'
import { count, objectCounts, sentenceText, wordFor } from '../wording.ts'
import { block, code, details, foldedAfter, sentenceMarkdown, shortened } from './blocks.ts'
import { fit, framed, PARAGRAPH, type Piece, paragraphs, rigid, shared, sizeOf } from './space.ts'

const OPEN_FOLDS = 8
const MIN_ROOM_FOR_A_RELEASE = 700
const MIN_ROOM_FOR_AN_OBJECT = 300
/** The last key of a path, or the name of the list item whose `value` it is. */
const FIELD = /\[([^\]]*)\](?:\.value)?$|([\w-]+)$/

/** The diffs: one collapsed `<details>` (a fold) for each release, and one for the repeated changes. */
export function foldsPiece({ releases, repeats }: Diffs, namesEnvironments: boolean): Piece {
  const folds = releases
    .filter(({ objects }) => objects.some(({ onlyRepeats }) => !onlyRepeats))
    .map((release) => releaseFold(release, namesEnvironments))
  // The repeated changes concern many releases, so place them early enough not to be cut or hidden under "more".
  const position = Math.min(folds.length, OPEN_FOLDS - 1)
  return shared(repeats.length > 0 ? folds.toSpliced(position, 0, repeatsFold(repeats)) : folds, {
    least: MIN_ROOM_FOR_A_RELEASE,
    omitted: (number) => `_No room for ${count(number, 'more diff')}._`,
    join: foldedAfter(OPEN_FOLDS, 'diff'),
  })
}

function releaseFold({ places, objects }: ReleaseDiff, namesEnvironments: boolean): Piece {
  const { release } = places[0]
  const shown = objects.filter(({ onlyRepeats }) => !onlyRepeats)
  const environments = places.map(({ environment }) => environment)
  const fields = shown.flatMap(fieldsOf)
  const summary = [
    `<b>${html(places.length > 1 ? release.name : releaseTitle(release))}</b>`,
    namesEnvironments ? ` in ${sentenceText(listed(environments), html)}` : '',
    ` · ${objectCounts(shown.map(({ change }) => change))}`,
    fields.length > 0 ? ` · ${sentenceText(listed(fields), html)}` : '',
    release.waiting ? ' · already waiting' : '',
  ].join('')
  const rest = objects.length - shown.length
  const footer = rest > 0 ? `Only repeated changes in ${count(rest, 'more object')}.` : ''
  const body = shared(shown.map(objectPiece), {
    least: MIN_ROOM_FOR_AN_OBJECT,
    omitted: (number) => `_No room for ${count(number, 'more object')}._`,
  })
  return framed(body, (text) => details(summary, footer ? text + PARAGRAPH + footer : text))
}

function objectPiece(object: ObjectDiff): Piece {
  const { change, remarks } = object
  const heading = [`${code(objectTitle(change))} **${wordFor(change)}**`, ...remarks.map(sentenceMarkdown)].join(' · ')
  return headed(heading, hunkLines(object))
}

function repeatsFold(repeats: readonly Repeat[]): Piece {
  const objects = new Set(repeats.flatMap((repeat) => repeat.objects))
  const fields = sentenceText(listed(repeats.flatMap(({ lines }) => fieldsIn(lines))), html)
  const pieces = repeats.map((repeat) =>
    headed(sentenceMarkdown(listed(repeat.objects.map(objectTitle))), repeatLines(repeat)),
  )
  const body = shared(pieces, {
    least: MIN_ROOM_FOR_AN_OBJECT,
    omitted: (number) => `_No room for ${count(number, 'more change')}._`,
  })
  return framed(body, (text) => details(`<b>Repeated</b> in ${count(objects.size, 'object')}: ${fields}`, text))
}

/** A diff under a heading. When space is short, lines are cut and the heading stays. */
function headed(heading: string, lines: readonly string[]): Piece {
  if (lines.length === 0) return rigid(heading)
  const diff = block(lines, 'diff')
  return {
    whole: paragraphs([heading, diff.whole]),
    cut: (bytes) => paragraphs([heading, fit(diff, bytes - sizeOf(heading) - PARAGRAPH.length)]),
  }
}

function fieldsOf({ change, hunks }: ObjectDiff): string[] {
  return change.change === 'modify' ? hunks.flatMap(({ lines }) => fieldsIn(lines)) : []
}

function fieldsIn(lines: readonly DiffLine[]): string[] {
  return editedFields(lines).flatMap((path) => {
    const [, item, key] = FIELD.exec(path.slice(-200).replace(/\[\d+\]$/, '')) ?? []
    return item?.replaceAll('"', '') ?? key ?? []
  })
}

function html(text: string): string {
  return htmlCode(shortened(text))
}
