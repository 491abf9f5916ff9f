import { type Outcome, type ReleaseOutcome, succeeded } from '../plan/outcome.ts'
import { releaseTitle } from '../plan/plan.ts'
import { inColumns } from './columns.ts'
import { printableLine } from './lines.ts'
import { count, inContexts, sentenceText, withContextsInTitles } from './wording.ts'

const TALLIES: Readonly<Record<string, (release: ReleaseOutcome) => boolean>> = {
  failed: ({ result }) => result === 'failed',
  done: ({ result, dryRun }) => result === 'done' && !dryRun,
  'passed a dry run': ({ result, dryRun }) => result === 'done' && dryRun === true,
  'not tried': ({ result }) => result === 'not tried',
  undone: ({ undo }) => undo?.undone === true,
  'not undone': ({ undo }) => undo?.undone === false,
}

export function outcomeVerdict(outcomes: readonly Outcome[]): string {
  const releases = outcomes.flatMap((outcome) => outcome.releases)
  const real = releases.filter(({ dryRun }) => !dryRun)
  const dry = releases.length - real.length
  if (outcomes.every(succeeded)) {
    if (releases.length === 0) return 'Nothing to deploy'
    if (real.length === 0) return `Dry run of ${count(dry, 'release')}, which changed nothing`
    const verb = releases.some(({ action }) => action === 'rollback') ? 'Rolled back' : 'Deployed'
    return `${verb} ${count(real.length, 'release')}${withWarnings(real)}${dry > 0 ? `; dry run of ${dry} more` : ''}`
  }
  const tally = Object.entries(TALLIES).flatMap(([words, holds]) => {
    const number = releases.filter(holds).length
    return number > 0 ? `${number} ${words}` : []
  })
  return `The ${dry > 0 && real.length === 0 ? 'dry run' : 'deploy'} failed${tally.length > 0 ? `: ${tally.join(', ')}` : ''}`
}

export function terminalOutcome({ releases }: Outcome): string {
  const rows = [
    ['RELEASE', 'ACTION', 'VERSION', 'RESULT'],
    ...withContextsInTitles(releases).map((one) => [releaseTitle(one), one.action, one.version, resultText(one)]),
  ]
  return [`Releases${sentenceText(inContexts(releases), printableLine)}:`, ...inColumns(rows)].join('\n')
}

/** It holds none of the user's or the cluster's text. */
export function resultText(release: ReleaseOutcome): string {
  const { result, seconds, undo, dryRun } = release
  if (result === 'not tried') return result
  if (dryRun) return `dry run${result === 'done' ? '' : ' failed'}, nothing changed`
  const then = undo ? `; ${undo.undone ? undo.detail : 'not undone'}` : ''
  return `${result} ${result === 'done' ? 'in' : 'after'} ${seconds} s${withWarnings([release])}${then}`
}

function withWarnings(releases: readonly ReleaseOutcome[]): string {
  const number = releases.flatMap(({ warnings = [] }) => warnings).length
  return number > 0 ? `, with ${count(number, 'warning')}` : ''
}
