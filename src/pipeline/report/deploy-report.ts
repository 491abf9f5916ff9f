import { fenced } from '../../base/system/fenced.ts'
import { type Outcome, type ReleaseOutcome, succeeded } from '../plan/outcome.ts'
import { releaseTitle } from '../plan/plan.ts'
import { fit, PARAGRAPH, type Piece, paragraphs, rigid, sizeOf } from './markdown/space.ts'
import { cutToBytes, inlineCode, tableCode, withoutMiddle } from './markdown-text.ts'
import { outcomeVerdict, resultText } from './outcome.ts'
import { inContexts, sentenceText, withContextsInTitles } from './wording.ts'

/** One environment's deploy. It has no outcome if it failed before anything was tried. */
export interface DeployAttempt {
  readonly environment: string
  readonly outcome?: Outcome | undefined
  readonly failure?: string | undefined
}

export interface DeployReportOptions {
  /** Environments that were not deployed because an earlier one failed. */
  readonly notTried: readonly string[]
  readonly limit?: number | undefined
}

const MAX_CAUSE_LENGTH = 8000
const MIN_ROOM_FOR_A_CAUSE = 400
const CUT = '\n\n<sub>Cut to fit. The log has the rest.</sub>\n'

/** The causes come before the tables, so that they survive a cut. */
export function markdownDeploy(attempts: readonly DeployAttempt[], options: DeployReportOptions): string {
  const { notTried, limit } = options
  const outcomes = attempts.flatMap(({ outcome }) => outcome ?? [])
  const causes = attempts.flatMap(causesOf)
  const told = [...causes, ...outcomes.flatMap(warningsOf)]
  const each = limit === undefined ? Number.POSITIVE_INFINITY : shareOfCause(limit, told.length)
  const pieces = [
    rigid(`### ${verdictOf(outcomes, causes.length > 0)}`),
    ...told.map(([heading, cause]) => rigid(`${heading}:\n\n${fenced(withoutMiddle(cause.trimEnd(), each), 'text')}`)),
    ...(notTried.length > 0 ? [rigid(`Not tried: ${notTried.map(inlineCode).join(', ')}.`)] : []),
    ...outcomes.filter(({ releases }) => releases.length > 0).map(tablePiece),
  ]
  const whole = `${paragraphs(pieces.map((piece) => piece.whole))}\n`
  return limit === undefined || sizeOf(whole) <= limit ? whole : firstThatFit(pieces, limit - sizeOf(CUT)) + CUT
}

/** Half of the space is for the causes. */
function shareOfCause(limit: number, causes: number): number {
  return Math.max(MIN_ROOM_FOR_A_CAUSE, Math.min(MAX_CAUSE_LENGTH, limit / (2 * causes)))
}

function firstThatFit(pieces: readonly Piece[], bytes: number): string {
  const texts: string[] = []
  let room = bytes
  for (const piece of pieces) {
    const text = fit(piece, room)
    texts.push(text)
    if (text !== piece.whole) break
    room -= sizeOf(text) + PARAGRAPH.length
  }
  return paragraphs(texts)
}

function verdictOf(outcomes: readonly Outcome[], hasFailed: boolean): string {
  return hasFailed && outcomes.every(succeeded) ? 'The deploy failed' : outcomeVerdict(outcomes)
}

function causesOf({ environment, outcome, failure }: DeployAttempt): [heading: string, cause: string][] {
  const where = inlineCode(environment)
  const about = (verb: string, causeOf: (release: ReleaseOutcome) => string | undefined): [string, string][] =>
    (outcome?.releases ?? []).flatMap((release) => {
      const cause = causeOf(release)
      return cause ? [[`${inlineCode(releaseTitle(release))} ${verb} in ${where}`, cause]] : []
    })
  const failed = about('failed', (release) => release.failure)
  const other = failed.length === 0 ? (failure ?? outcome?.failure) : outcome?.failure
  const left = about('was not undone', ({ undo }) => (undo?.undone ? undefined : undo?.detail))
  return [...failed, ...(other ? [[`In ${where}`, other] as [string, string]] : []), ...left]
}

function warningsOf({ environment, releases }: Outcome): [heading: string, text: string][] {
  return releases.flatMap(({ warnings, ...release }) =>
    warnings
      ? [[`**Warning** for ${inlineCode(releaseTitle(release))} in ${inlineCode(environment)}`, warnings.join('\n')]]
      : [],
  )
}

function tablePiece({ environment, releases }: Outcome): Piece {
  const rows = withContextsInTitles(releases).map(
    (one) => `| ${tableCode(releaseTitle(one))} | ${one.action} | ${tableCode(one.version)} | ${resultText(one)} |`,
  )
  const head = `| Release in ${tableCode(environment)}${sentenceText(inContexts(releases), tableCode).replace(' in', ',')} | Action | Version | Result |`
  const whole = [head, '|---|---|---|---|', ...rows].join('\n')
  return { whole, cut: (bytes) => cutToBytes(whole, bytes) }
}
