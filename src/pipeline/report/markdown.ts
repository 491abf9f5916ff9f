import Handlebars from 'handlebars/dist/cjs/handlebars.js'
import { needsReview, type Plan } from '../plan/plan.ts'
import { listed } from '../plan/risks/risk.ts'
import { accountOf } from './account/account.ts'
import type { Account, RiskLine } from './account/types.ts'
import { printable } from './lines.ts'
import { block, foldedAfter, sentenceMarkdown } from './markdown/blocks.ts'
import { foldsPiece } from './markdown/folds.ts'
import { fit, framed, PARAGRAPH, type Piece, rigid, shared, sizeOf } from './markdown/space.ts'
import { tablePiece } from './markdown/tables.ts'
import { upgradesPiece } from './markdown/upgrades.ts'
import { cutToBytes, isPlain } from './markdown-text.ts'
import { notReviewedIcon, notReviewedIn } from './not-reviewed.ts'
import { unshownTally } from './unshown.ts'
import { count } from './wording.ts'

export interface MarkdownOptions {
  /** The most bytes that the text may have. Unset: all of it. */
  readonly limit?: number | undefined
  readonly context?: number | undefined
  /** Environments that have no plan, and why. */
  readonly failures?: readonly Failure[]
  /** Where the repository's files are shown, such as `https://github.com/o/r/blob/COMMIT`. Causes then link there. */
  readonly filesUrl?: string | undefined
}

export interface Failure {
  readonly environment: string
  readonly message: string
}

/** `share` is the fraction of the remaining space that the section may take, if the later ones need all the rest. */
export interface Section {
  readonly piece: Piece
  readonly share: number
}

/** What a layout of the review is made from. */
export interface ReviewParts extends Pick<MarkdownOptions, 'filesUrl'> {
  readonly account: Account
  readonly icon: string
  /** The account's, and what failed. */
  readonly verdict: string
  /** In the standard order, under the names that a team's template knows them by. */
  readonly sections: Readonly<Record<string, Section>>
}

export const CUT_NOTE = '<sub>Cut to fit. The job summary and <code>hf diff</code> show the rest.</sub>'
const REVIEW = `### {{icon}} {{verdict}}
{{#each sections}}

{{this}}
{{/each}}
{{#if isCut}}

${CUT_NOTE}
{{/if}}
`
const OPEN_RISKS = 20
const MIN_ROOM_FOR_A_MESSAGE = 600

/** The review of one or more environments, as GitHub's Markdown. */
export function markdownReview(plans: readonly Plan[], options: MarkdownOptions = {}): string {
  return layOut(reviewParts(plans, options), options.limit)
}

export function reviewParts(
  plans: readonly Plan[],
  { context, failures = [], filesUrl }: MarkdownOptions,
): ReviewParts {
  const account = accountOf(plans, context)
  const { risks } = account
  const notes = { piece: notesPiece(account), share: 0.15 }
  const table = { piece: tablePiece(account.releases, filesUrl), share: 0.7 }
  // What happens comes first, unless the notes tell of a part of the change that the table lacks.
  const lacksChange =
    unshownTally(plans) !== '' || notReviewedIn(plans).some(({ notReviewed }) => notReviewed?.change !== 'untouched')
  return {
    account,
    filesUrl,
    icon: iconOf(plans, risks, failures),
    verdict: verdictOf(plans, account.verdict, failures),
    sections: {
      failures: { piece: failuresPiece(failures), share: 0.3 },
      risks: { piece: risksPiece(risks), share: 0.4 },
      ...(lacksChange ? { notes, table } : { table, notes }),
      scope: { piece: scopePiece(account), share: 0.2 },
      upgrades: { piece: upgradesPiece(account.upgrades), share: 0.15 },
      diffs: { piece: foldsPiece(account.releases), share: 1 },
    },
  }
}

/** The standard layout, in at most `limit` bytes. */
export function layOut({ icon, verdict, ...parts }: ReviewParts, limit?: number): string {
  const sections = Object.values(parts.sections)
  const template = Handlebars.compile(REVIEW, { noEscape: true })
  const render = (texts: readonly string[], isCut: boolean): string =>
    template({ icon, verdict, isCut, sections: texts.filter(Boolean) })

  const whole = render(
    sections.map(({ piece }) => piece.whole),
    false,
  )
  if (limit === undefined || sizeOf(whole) <= limit) return whole
  return cutToBytes(render(apportion(sections, limit - sizeOf(render([], true))), true), limit)
}

export function apportion(sections: readonly Section[], bytes: number): string[] {
  let room = bytes
  return sections.map(({ piece, share }, index) => {
    const later = sections
      .slice(index + 1)
      .reduce((sum, other) => sum + sizeOf(other.piece.whole) + PARAGRAPH.length, 0)
    const text = fit(piece, Math.max(Math.floor(room * share), room - later) - PARAGRAPH.length)
    room -= text ? sizeOf(text) + PARAGRAPH.length : 0
    return text
  })
}

function iconOf(plans: readonly Plan[], risks: readonly RiskLine[], failures: readonly Failure[]): string {
  if (failures.length > 0) return '❌'
  const partial = notReviewedIcon(plans)
  if (partial || risks.length > 0) return partial ?? '⚠️'
  return plans.some(needsReview) ? '📦' : '✅'
}

function verdictOf(plans: readonly Plan[], found: string, failures: readonly Failure[]): string {
  if (failures.length === 0) return found
  if (plans.length === 0) return 'The review failed'
  const failed = new Set(failures.map(({ environment }) => environment))
  return `The review failed in ${count(failed.size, 'environment')}. Elsewhere, ${found.replace(/^No/, 'no')}`
}

function failuresPiece(failures: readonly Failure[]): Piece {
  const pieces = [...new Set(failures.map(({ message }) => message))].map((message) => {
    const environments = failures.filter((failure) => failure.message === message).map(({ environment }) => environment)
    const heading = `${sentenceMarkdown(listed(environments))} could not be rendered, so its changes are unknown:`
    return framed(messagePiece(message), (text) => heading + PARAGRAPH + text)
  })
  return shared(pieces, { least: MIN_ROOM_FOR_A_MESSAGE, omitted: more('failure') })
}

function risksPiece(risks: readonly RiskLine[]): Piece {
  const items = risks.map(({ risk, label, sentence }) =>
    rigid(`- ${risk.severity === 'high' ? '🔴' : '🟡'} **${label}** ${sentenceMarkdown(sentence)}`),
  )
  const join = foldedAfter(OPEN_RISKS, 'risk', (lines) => lines.join('\n'))
  return shared(items, { least: Number.POSITIVE_INFINITY, omitted: more('risk'), join })
}

function scopePiece({ scope }: Account): Piece {
  const lines = scope.map((sentence) => rigid(`<sub>${sentenceMarkdown(sentence)}</sub>`))
  return shared(lines, {
    least: Number.POSITIVE_INFINITY,
    omitted: more('comparison'),
    join: foldedAfter(2, 'comparison'),
  })
}

function notesPiece(account: Account): Piece {
  const notes = account.notes.map((note) => {
    if (isPlain(note)) return rigid(`> ${note}`)
    const [, lead = '', rest = ''] = /^(.*?): (.*)$/s.exec(note) ?? []
    return isPlain(lead) ? framed(messagePiece(rest), (text) => `> ${lead}:${PARAGRAPH}${text}`) : messagePiece(note)
  })
  const spots = account.blindSpots.map((sentence) => rigid(`> ${sentenceMarkdown(sentence)}`))
  return shared([...notes, ...spots], {
    least: MIN_ROOM_FOR_A_MESSAGE,
    omitted: more('note'),
    join: foldedAfter(3, 'note'),
  })
}

function messagePiece(message: string): Piece {
  return block(printable(message.replaceAll('\r\n', '\n')).trimEnd().split('\n'), 'text')
}

function more(noun: string): (number: number) => string {
  return (number) => `**No room for ${count(number, `more ${noun}`)}.**`
}
