import type { Cause } from '../../plan/plan.ts'
import { listed, type Sentence } from '../../plan/risks/risk.ts'
import { placeOfCause, urlOfCause } from '../account/texts.ts'
import type { Consequence, ReleaseAccount } from '../account/types.ts'
import { isPlain, tableCode } from '../markdown-text.ts'
import { count, sentenceText } from '../wording.ts'
import { code, details, foldedAfter, shortened } from './blocks.ts'
import { fit, PARAGRAPH, type Piece, paragraphs, sizeOf } from './space.ts'

const OPEN_ROWS = 20
/** The rows share this many lines of edits, so that the table stays near one screen. */
const EDIT_LINES = 36
const MAX_EDITS_IN_A_ROW = 12
const MAX_CAUSES = 3
const ALARMING: readonly string[] = ['uninstall', 'removes', 'keeps the old pods of']
const WAITING = 'Already waiting on the base branch, and deployed along with this change:'

/** A row for each changed release. When cut, the last rows become names. */
export function tablePiece(releases: readonly ReleaseAccount[], filesUrl: string | undefined): Piece {
  const rows = releases.toSorted((a, b) => Number(a.waiting) - Number(b.waiting))
  const hasCauses = rows.some(({ causes }) => causes.length > 0)
  const mostEdits = Math.max(1, Math.min(MAX_EDITS_IN_A_ROW, Math.floor(EDIT_LINES / rows.length)))
  const line = (cells: readonly string[]): string => `| ${cells.slice(0, hasCauses ? 3 : 2).join(' | ')} |`
  const head = [line(['Release', 'What happens', 'Why']), line(['---', '---', '---'])]
  const lines = rows.map((row) => line([releaseCell(row), happensCell(row, mostEdits), whyCell(row.causes, filesUrl)]))
  const withRows = (number: number): string => {
    const [own = '', waiting] = [false, true].map((isWaiting) => {
      const part = lines.slice(0, number).filter((_, index) => rows[index]?.waiting === isWaiting)
      return part.length > 0 ? foldedAfter(OPEN_ROWS, 'release', (some) => [...head, ...some].join('\n'))(part) : ''
    })
    return paragraphs([own, waiting ? WAITING + PARAGRAPH + waiting : ''])
  }
  return {
    whole: withRows(rows.length),
    cut(bytes) {
      const text = (number: number): string => paragraphs([withRows(number), names(rows.slice(number)).whole])
      const number = mostThatFit(rows.length, (candidate) => sizeOf(text(candidate)) <= bytes)
      return number > 0 ? text(number) : fit(names(rows), bytes)
    },
  }
}

function releaseCell({ name, places, environments, chart, version, counts }: ReleaseAccount): string {
  const where = environments.length > 0 ? ` in ${sentence(listed(environments))}` : ''
  const place = sentence(listed(places))
  const facts = [cell(`${chart} ${version}`.trim()), counts.replace(/(\d) /g, '$1\u00a0')].filter(Boolean)
  // Beside a list of environments, the namespaces would read as more of them.
  const [beside, below] = where ? [where, [place, ...facts]] : [place && ` <sub>${place}</sub>`, facts]
  return `**${cell(name)}**${beside}<br><sub>${below.filter(Boolean).join('<br>')}</sub>`
}

function happensCell({ action, details, consequences, edits }: ReleaseAccount, mostEdits: number): string {
  const isSelfEvident = action === 'upgrade' && consequences.length + edits.length > 0
  const outcome = [...(isSelfEvident ? [] : [stressed(action)]), ...consequences.map(consequence)].join(' · ')
  const rest = edits.length > mostEdits ? ` · and ${count(edits.length - mostEdits, 'more edit')}` : ''
  const qualified = details.map((text) => (isPlain(text) ? text : cell(text))).join('; ')
  const first = [outcome, qualified && `<sub>${qualified}</sub>`].filter(Boolean).join(' · ')
  return [first, ...edits.slice(0, mostEdits).map(sentence)].filter(Boolean).join('<br>') + rest
}

function consequence({ verb, sentence: objects }: Consequence): string {
  return `${stressed(verb)} ${sentence(objects)}`
}

function stressed(words: string): string {
  return ALARMING.includes(words) ? `**${words}**` : words
}

function whyCell(causes: readonly Cause[], filesUrl: string | undefined): string {
  const shown = causes.slice(0, MAX_CAUSES).map((cause) => {
    const { file, text, deleted } = cause
    if (deleted) return `${cell(file)} is deleted`
    const place = cell(placeOfCause(cause))
    const link = filesUrl ? `[${place}](${urlOfCause(cause, filesUrl)})` : place
    return text ? `${cell(text)} in ${link}` : link
  })
  return [...shown, ...(causes.length > MAX_CAUSES ? [`and ${causes.length - MAX_CAUSES} more`] : [])].join('<br>')
}

function sentence(parts: Sentence): string {
  return sentenceText(parts, cell)
}

function cell(text: string): string {
  return tableCode(shortened(text))
}

/** Releases by action: all by name, or as many as fit and a count of the others. */
function names(rows: readonly ReleaseAccount[]): Piece {
  const label = ({ action, waiting }: ReleaseAccount): string => `${action}${waiting ? ', already waiting' : ''}`
  const groups = [...new Set(rows.map(label))].map((text) => [text, rows.filter((row) => label(row) === text)] as const)
  const text = (most: number): string =>
    groups
      .map(([action, members]) => {
        const shown = members.slice(0, most).map(({ title }) => code(title))
        const list = [...shown, ...(members.length > most && most > 0 ? [`and ${members.length - most} more`] : [])]
        const summary = `${count(members.length, 'release')} without a row: <b>${action}</b>`
        return list.length > 0 ? details(summary, list.join(', ')) : summary
      })
      .join(PARAGRAPH)
  return {
    whole: text(rows.length),
    cut: (bytes) => text(mostThatFit(rows.length, (most) => sizeOf(text(most)) <= bytes)),
  }
}

/** The largest number up to `most` that fits, found by bisection; 0 if none does. */
function mostThatFit(most: number, fits: (number: number) => boolean): number {
  let [low, high] = [0, most]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(middle)) low = middle
    else high = middle - 1
  }
  return low
}
