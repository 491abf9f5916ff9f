import type { Plan } from '../plan/plan.ts'
import { listed, type Sentence, say } from '../plan/risks/risk.ts'
import { accountOf } from './account/account.ts'
import { hunkLines } from './account/hunk-lines.ts'
import type { ObjectAccount, ReleaseAccount, RiskLine } from './account/types.ts'
import { upgradeLines } from './account/upgrades.ts'
import { inColumns } from './columns.ts'
import { HEADINGS, headingType, objectKeyText } from './helm-diff/headings.ts'
import { printable, printableLine } from './lines.ts'
import { type Paint, painter } from './paint.ts'
import { comparisonText, count, sentenceText } from './wording.ts'

export interface TerminalOptions {
  readonly color: boolean
  /** Unchanged lines around a change; negative for all. */
  readonly context?: number | undefined
}

/** Past this the verdict has scrolled away, so it is said again. */
const SCREEN_LINES = 40
/** If new and removed objects have more lines than this between them, each is its gist. */
const MAX_WHOLE_LINES = 1000
const MAX_EDITS = 12

/** helm-diff leaves such an object out, so it has no heading for one. */
const LEFT_BEHIND = { color: 'yellow', diff: 'leaves the release:' } as const

export function terminalPlan(plan: Plan, { color, context }: TerminalOptions): string {
  const paint = painter(color)
  const account = accountOf([plan], context)
  const verdict = paint('bold', `${account.verdict}.`)
  const wholeLines = account.releases
    .flatMap(({ objects }) => objects.flatMap(({ hunks }) => hunks))
    .reduce((sum, { where, lines }) => sum + (where ? 0 : lines.length), 0)
  const wantsAll = [context, ...plan.releases.map(({ view }) => view?.context)].some((lines) => lines && lines < 0)
  const hasRoom = wantsAll || wholeLines <= MAX_WHOLE_LINES
  const text = [
    [`${verdict} ${plain(comparisonText(plan))}.`],
    account.risks.flatMap((line) => terminalRisk(line, paint)),
    [...account.notes.map(printable), ...account.blindSpots.map(plain)],
    tableLines(account.releases),
    ...account.upgrades.map((upgrade) => [
      paint('bold', printableLine(`The chart of ${upgrade.name}, ${upgrade.version}`)),
      ...upgradeLines(upgrade).map((line) => `  ${printableLine(line)}`),
    ]),
    ...account.releases.map((release) => releaseLines(release, hasRoom, paint)),
    hasRoom ? [] : ['New and removed objects are shown as their gist. --output diff shows them in full.'],
  ]
    .flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []))
    .join('\n\n')
  return text.split('\n').length > SCREEN_LINES ? `${text}\n\n${verdict}\n` : `${text}\n`
}

function plain(sentence: Sentence): string {
  return sentenceText(sentence, printableLine)
}

function terminalRisk({ risk, label, sentence, others }: RiskLine, paint: Paint): string[] {
  const first = `${paint(risk.severity === 'high' ? 'red' : 'yellow', label)} ${plain(sentence)}`
  return [first, ...others.map((other) => `  ${plain(other)}`)]
}

function tableLines(rows: readonly ReleaseAccount[]): string[] {
  if (rows.length === 0) return []
  const cells = [
    ['RELEASE', 'ACTION', 'CHART', 'OBJECTS'],
    ...rows.map((row) => [row.title, row.action, `${row.chart} ${row.version}`, row.counts].map(printableLine)),
  ]
  const under = ({ details, waiting, consequences, edits, causes }: ReleaseAccount): string[] => [
    ...(waiting ? ['already waiting on the base branch'] : []),
    ...details,
    ...consequences.map(({ verb, sentence }) => `${verb} ${plain(sentence)}`),
    ...edits.slice(0, MAX_EDITS).map(plain),
    ...(edits.length > MAX_EDITS ? [`and ${count(edits.length - MAX_EDITS, 'more edit')}`] : []),
    ...causes.map(({ file, line, text }) => `because of ${text ? `${text} in ` : ''}${file}${line ? `:${line}` : ''}`),
  ]
  return inColumns(cells).flatMap((line, index) => {
    const source = rows[index - 1]
    return [line, ...(source ? under(source) : []).map((text) => `  ${printableLine(text)}`)]
  })
}

function releaseLines(release: ReleaseAccount, hasRoom: boolean, paint: Paint): string[] {
  const { title, waiting, versionLabels, objects } = release
  if (objects.length === 0) return []
  return [
    paint('bold', `Release ${printableLine(title)}${waiting ? ', already waiting on the base branch' : ''}`),
    ...(versionLabels.length > 0 ? [remarkLine(say`version labels: ${listed(versionLabels)}`, paint)] : []),
    ...objects.flatMap((object) => objectLines(object, hasRoom, paint)),
  ]
}

function objectLines(account: ObjectAccount, hasRoom: boolean, paint: Paint): string[] {
  const { object, renamedFrom, remarks, hidden, gist, importance, onlyVersionLabels } = account
  const heading = (one: ObjectAccount['object']): string => {
    const { color, diff } = one.kept ? LEFT_BEHIND : HEADINGS[headingType(one, hidden)]
    return paint(color, `${objectKeyText(one)} ${diff}`)
  }
  const hunks = account.hunks.filter(({ where }) => where || hasRoom || importance === 'risk')
  const notes = [
    ...(renamedFrom ? [say`renamed from ${renamedFrom.name}`] : []),
    ...(onlyVersionLabels ? [say`only version labels`] : []),
    ...remarks,
    ...(gist && hunks.length === 0 ? [gist] : []),
  ]
  return [
    ...(renamedFrom ? [heading(renamedFrom)] : []),
    heading(object),
    ...notes.map((note) => remarkLine(note, paint)),
    ...hunkLines(hunks).map((line) => paintLine(line, paint)),
  ]
}

function remarkLine(remark: Sentence, paint: Paint): string {
  return paint('faint', `  # ${plain(remark)}`)
}

function paintLine(line: string, paint: Paint): string {
  if (line.startsWith('@')) return paint('cyan', line)
  return line.startsWith(' ') ? line : paint(line.startsWith('+') ? 'green' : 'red', line)
}
