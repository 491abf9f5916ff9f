import { type Plan, releaseTitle } from '../plan/plan.ts'
import { inColumns } from './columns.ts'
import { HEADINGS, headingType, objectKeyText } from './helm-diff/headings.ts'
import { printable, printableLine } from './lines.ts'
import { notReviewedNotes } from './not-reviewed.ts'
import { type Paint, painter } from './paint.ts'
import { diffsOf, type ObjectDiff, type ReleaseDiff } from './review/diffs.ts'
import { hunkLines, repeatLines } from './review/hunk-lines.ts'
import { type Row, rowsOf } from './review/rows.ts'
import { blindSpots, type RiskLine, riskLines } from './review/warnings.ts'
import { comparisonText, headline, sentenceText } from './wording.ts'

export interface TerminalOptions {
  readonly color: boolean
  /** Unchanged lines around a change; negative for all. */
  readonly context?: number | undefined
}

/** Past this the verdict has scrolled away, so it is said again. */
const SCREEN_LINES = 40

/** helm-diff leaves such an object out, so it has no heading for one. */
const LEFT_BEHIND = { color: 'yellow', diff: 'leaves the release:' } as const

export function terminalPlan(plan: Plan, { color, context }: TerminalOptions): string {
  const paint = painter(color)
  const risks = riskLines([plan])
  const verdict = paint('bold', `${headline([plan], risks)}.`)
  const { releases, repeats } = diffsOf([plan], context)
  const repeated = repeats.flatMap(repeatLines).map((line) => paintLine(line, paint))
  const text = [
    [`${verdict} ${sentenceText(comparisonText(plan), printableLine)}.`],
    risks.map((line) => terminalRisk(line, paint)),
    notReviewedNotes([plan]).map(printable),
    [...plan.notes.map(printable), ...blindSpots([plan]).map((sentence) => sentenceText(sentence, printableLine))],
    tableLines(rowsOf(plan)),
    ...releases.map((release) => releaseLines(release, paint)),
    repeated.length > 0 ? [paint('bold', 'Repeated changes'), ...repeated] : [],
  ]
    .flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []))
    .join('\n\n')
  return text.split('\n').length > SCREEN_LINES ? `${text}\n\n${verdict}\n` : `${text}\n`
}

function terminalRisk({ risk, label, sentence }: RiskLine, paint: Paint): string {
  return `${paint(risk.severity === 'high' ? 'red' : 'yellow', label)} ${sentenceText(sentence, printableLine)}`
}

function tableLines(rows: readonly Row[]): string[] {
  if (rows.length === 0) return []
  const cells = [
    ['RELEASE', 'ACTION', 'CHART', 'OBJECTS'],
    ...rows.map((row) => [row.title, row.action, `${row.chart} ${row.version}`, row.objects].map(printableLine)),
  ]
  const under = ({ details, waiting, images }: Row): string[] => [
    ...(waiting ? ['already waiting on the base branch'] : []),
    ...details,
    ...images.map(({ from, to }) =>
      from && to ? `image ${from} → ${to}` : `image ${to ? `added: ${to}` : `removed: ${from}`}`,
    ),
  ]
  return inColumns(cells).flatMap((line, index) => {
    const source = rows[index - 1]
    return [line, ...(source ? under(source) : []).map((text) => `  ${printableLine(text)}`)]
  })
}

function releaseLines({ places: [{ release }], objects }: ReleaseDiff, paint: Paint): string[] {
  const waiting = release.waiting ? ', already waiting on the base branch' : ''
  const title = paint('bold', `Release ${printableLine(releaseTitle(release))}${waiting}`)
  return [title, ...objects.flatMap((object) => objectLines(object, paint))]
}

function objectLines(object: ObjectDiff, paint: Paint): string[] {
  const { change, remarks, hidden } = object
  const { color, diff } = change.kept ? LEFT_BEHIND : HEADINGS[headingType(change, hidden)]
  return [
    paint(color, `${objectKeyText(change)} ${diff}`),
    ...remarks.map((remark) => paint('faint', `  # ${sentenceText(remark, printableLine)}`)),
    ...hunkLines(object).map((line) => paintLine(line, paint)),
  ]
}

function paintLine(line: string, paint: Paint): string {
  if (line.startsWith('@')) return paint('cyan', line)
  return line.startsWith(' ') ? line : paint(line.startsWith('+') ? 'green' : 'red', line)
}
