import type { Plan } from '../../plan/plan.ts'
import { isPlain, tableCode } from '../markdown-text.ts'
import { type ImageChange, type Row, rowsOf } from '../review/rows.ts'
import { comparisonText, count, sentenceText } from '../wording.ts'
import { code, details, foldedAfter, shortened } from './blocks.ts'
import { fit, PARAGRAPH, type Piece, paragraphs, sizeOf } from './space.ts'

const OPEN_ROWS = 8
const IMAGES_WHEN_CUT = 3
const WAITING = 'Already waiting on the base branch, and deployed along with this change:'

/** One environment: what it was compared with, and its changed releases. When cut, the last rows become names. */
export function environmentPiece(plan: Plan): Piece {
  const rows = rowsOf(plan).sort((a, b) => Number(a.waiting) - Number(b.waiting))
  const unchanged = plan.releases.length - rows.length
  const state = rows.length === 0 ? ' · no changes' : unchanged > 0 ? ` · ${unchanged} unchanged` : ''
  const heading = `**Environment** ${code(plan.environment)} · ${sentenceText(comparisonText(plan), code)}${state}`
  const withRows = (number: number, images: number): string => {
    const [own, waiting] = [false, true].map((isWaiting) =>
      table(
        rows.slice(0, number).filter((row) => row.waiting === isWaiting),
        images,
      ),
    )
    return paragraphs([heading, own ?? '', waiting ? WAITING + PARAGRAPH + waiting : ''])
  }
  return {
    whole: withRows(rows.length, Number.POSITIVE_INFINITY),
    cut(bytes) {
      const text = (number: number): string =>
        paragraphs([withRows(number, IMAGES_WHEN_CUT), names(rows.slice(number)).whole])
      const number = mostThatFit(rows.length, (candidate) => sizeOf(text(candidate)) <= bytes)
      if (number > 0) return text(number)
      return paragraphs([heading, fit(names(rows), bytes - sizeOf(heading) - PARAGRAPH.length)])
    },
  }
}

function table(rows: readonly Row[], mostImages: number): string {
  if (rows.length === 0) return ''
  const hasImages = rows.some(({ images }) => images.length > 0)
  const line = (cells: readonly string[]): string =>
    `| ${cells.filter((_, column) => hasImages || column !== 4).join(' | ')} |`
  const head = ['Release', 'Action', 'Chart', 'Objects', 'Images']
  const lines = rows.map((row) =>
    line([
      `**${cell(row.name)}**${row.place && `<br><sub>${cell(row.place)}</sub>`}`,
      [row.action === 'uninstall' ? '**uninstall**' : row.action, ...row.details.map(detail)].join('<br>'),
      [row.chart, row.version].filter(Boolean).map(cell).join('<br>'),
      row.objects.replace(/\d+ removed/, '**$&**').replace(/(\d) /g, '$1\u00a0'),
      imagesCell(row.images, mostImages),
    ]),
  )
  return foldedAfter(OPEN_ROWS, 'release', (part) => [line(head), line(head.map(() => '---')), ...part].join('\n'))(
    lines,
  )
}

function cell(text: string): string {
  return tableCode(shortened(text))
}

function detail(text: string): string {
  return `<sub>${isPlain(text) ? text : cell(text)}</sub>`
}

function imagesCell(images: readonly ImageChange[], most: number): string {
  const shown = images.slice(0, most).map(({ from, to }) => {
    if (from && to) return `${cell(from)}\u00a0→<br>${cell(to)}`
    return to ? `+\u00a0${cell(to)}` : `−\u00a0${cell(from)}`
  })
  return [...shown, ...(images.length > most ? [`and ${images.length - most} more`] : [])].join('<br>')
}

/** Releases by action: all by name, or as many as fit and a count of the others. */
function names(rows: readonly Row[]): Piece {
  const label = ({ action, waiting }: Row): string => `${action}${waiting ? ', already waiting' : ''}`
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
