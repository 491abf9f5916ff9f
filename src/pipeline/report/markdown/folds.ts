import { listed, objectTitle } from '../../plan/risks/risk.ts'
import { hunkLines, tightened } from '../account/hunk-lines.ts'
import { IMPORTANCE, type ObjectAccount, type ReleaseAccount } from '../account/types.ts'
import { htmlCode } from '../markdown-text.ts'
import { count, sentenceText } from '../wording.ts'
import { block, code, details, foldedAfter, sentenceMarkdown, shortened } from './blocks.ts'
import { allot, type Claim } from './room.ts'
import { framed, PARAGRAPH, type Piece, paragraphs, rigid, sizeOf } from './space.ts'

const OPEN_FOLDS = 8
/** For the fold of further folds, and the line that counts those left out. */
const RESERVE = 160

/** The diffs: one collapsed `<details>` (a fold) for each release. */
export function foldsPiece(releases: readonly ReleaseAccount[]): Piece {
  const folds = releases
    .filter(({ objects }) => objects.length > 0)
    .map((release) => {
      const objects = release.objects.filter(({ onlyVersionLabels }) => !onlyVersionLabels)
      return { release, objects, whole: objects.map(wholeText) }
    })
  const join = foldedAfter(OPEN_FOLDS, 'diff')
  return {
    whole: join(folds.map(({ release, whole }) => foldText(release, whole))),
    cut(bytes) {
      const groups = folds.map(({ release, objects, whole }) => ({
        frame:
          sizeOf(
            foldText(
              release,
              objects.map(() => ''),
            ),
          ) + PARAGRAPH.length,
        claims: objects.map((object, index) => claimOf(object, whole[index] ?? '')),
      }))
      const texts = allot(groups, bytes - RESERVE)
      const shown = folds.flatMap(({ release }, index) => (texts[index] ? foldText(release, texts[index]) : []))
      const rest = folds.length - shown.length
      return paragraphs([join(shown), rest > 0 ? `_No room for ${count(rest, 'more diff')}._` : ''])
    },
  }
}

/** An empty text stands for an object that got no room. */
function foldText(release: ReleaseAccount, texts: readonly string[]): string {
  const { title, environments, counts, waiting, versionLabels, objects } = release
  const summary = [
    `<b>${html(title)}</b>`,
    environments.length > 0 ? ` in ${sentenceText(listed(environments), html)}` : '',
    ` · ${counts}`,
    waiting ? ' · already waiting' : '',
  ].join('')
  const omitted = texts.filter((text) => !text).length
  const bare = objects.length - texts.length
  const only = bare > 0 ? ` Nothing else changes in ${count(bare, 'object')}.` : ''
  return details(
    summary,
    paragraphs([
      ...texts,
      omitted > 0 ? `_No room for ${count(omitted, 'more object')}._` : '',
      versionLabels.length > 0 ? `Version labels: ${sentenceMarkdown(listed(versionLabels))}.${only}` : '',
    ]),
  )
}

function headingOf(
  { object, renamedFrom, word, remarks, furtherRisks, gist }: ObjectAccount,
  withGist: boolean,
): string {
  return [
    ...(renamedFrom ? [`${code(objectTitle(renamedFrom))} **removed**`] : []),
    `${code(objectTitle(object))} **${word}**`,
    ...(renamedFrom ? ['a rename'] : []),
    ...[...remarks, ...furtherRisks, ...(gist && withGist ? [gist] : [])].map(sentenceMarkdown),
  ].join(' · ')
}

function wholeText(object: ObjectAccount): string {
  const lines = hunkLines(object.hunks)
  return paragraphs([headingOf(object, lines.length === 0), lines.length > 0 ? block(lines, 'diff').whole : ''])
}

function claimOf(object: ObjectAccount, whole: string): Claim {
  const heading = headingOf(object, true)
  const lines = hunkLines(tightened(object.hunks.filter(({ where, behindRisk }) => where || behindRisk)))
  const diff = lines.length > 0 ? block(lines, 'diff') : rigid('')
  return {
    rank: IMPORTANCE.indexOf(object.importance),
    least: lines.length > 0 ? `${heading} · _cut_` : heading,
    enough: {
      whole: paragraphs([heading, diff.whole]),
      cut: framed(diff, (text) => heading + PARAGRAPH + text).cut,
    },
    whole,
  }
}

function html(text: string): string {
  return htmlCode(shortened(text))
}
