import { UserError } from '../../base/errors/user-error.ts'
import { lastCommitOf } from '../release/labels/commit.ts'
import { leavingOf, removedAfter, removedWith } from '../release/labels/deploy.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { startOfRun } from '../release/labels/run.ts'
import { commitOf, type Deploy, deploysOf, endOf, finalRevisions, hasFailed, runOf } from './deploys.ts'
import { isFallback, isRollback, originalOf, type Past, type Revision, titleOf } from './revisions.ts'

/** What a rollback does to one release. */
export interface Move {
  readonly from: Revision
  /** Unset: the release was not there yet. */
  readonly to: Revision | undefined
}

export interface Targets {
  /** The deploy that is undone, or returned to. Unset where there is no single one. */
  readonly deploy: Deploy | undefined
  readonly moves: readonly Move[]
  /** Why a release is left as it is. */
  readonly notes: readonly string[]
}

/** Whether a rollback is about this `namespace/name` too. An empty name stands for releases that are not known. */
export type Concerns = (removed: string) => boolean

const MAX_NAMED = 5
const TO_BRING_BACK = 'To bring one back, declare it again and apply; its data does not return'

/**
 * What it takes to undo the last deploy. A rollback is never what is undone, since that would deploy the bad revision
 * again. One that failed or was cancelled is finished. A deploy is not the last change if a release that the rollback
 * `concerns` was uninstalled since.
 */
export function beforeLastDeploy(pasts: readonly Past[], concerns: Concerns = () => true): Targets {
  const deploy = deploysOf(pasts).findLast(([first]) => !isRollback(first))
  const moves: Move[] = []
  const final = deploy ? finalRevisions(deploy) : []
  const removed = [...new Set(final.flatMap(({ record }) => removedAfter(record)))].filter(concerns)
  const isLastChange = removed.length === 0
  const notes = isLastChange ? [] : [onlyRemoved(removed)]
  for (const own of isLastChange ? final : []) {
    const past = pasts.find((one) => one.includes(own)) as Past
    const from = past.at(-1) as Revision
    const isUndone = (revision: Revision): boolean => deploy?.includes(originalOf(revision)) === true
    const earlier = past.filter((one) => one.number < own.number && !isUndone(one))
    const to = earlier.findLast(isFallback)
    const title = titleOf(own.located)
    if (from.record.status === 'uninstalled') continue
    if (isRollback(from) && from.worked && !isUndone(from))
      notes.push(`${title} is already back at revision ${from.restores}`)
    else if (to || (own.run && earlier.length === 0 && past[0]?.number === 1)) moves.push({ from, to })
    else notes.push(`${title} has no earlier revision that worked`)
  }
  const unfinished = pasts.flatMap((past) => unfinishedMove(past, deploy ? endOf(deploy) : 0) ?? [])
  const isSame = unfinished.every(({ from, to }) => moves.some((move) => move.from === from && move.to === to))
  return isSame ? { deploy, moves, notes } : { deploy: undefined, moves: unfinished, notes: [] }
}

function onlyRemoved(removed: readonly string[]): string {
  const names = removed.filter(Boolean).slice(-MAX_NAMED).join(', ')
  return `the last change only uninstalled releases${names && ` (${names})`}. ${TO_BRING_BACK}. -l name=NAME goes back on another`
}

/**
 * A note of the releases that are still away, and were uninstalled with or after the revisions that `moves` leave, or
 * after the deploy that is `returnedTo`.
 */
export function stayingAway(
  pasts: readonly Past[],
  moves: readonly Move[],
  concerns: Concerns,
  returnedTo: readonly Revision[] = [],
): string[] {
  const left = moves.flatMap(({ from, to }) =>
    (pasts.find((past) => past.includes(from)) ?? []).filter(({ number }) => number > (to?.number ?? 0)),
  )
  const removed = new Set([
    ...left.flatMap(({ record }) => removedWith(record)),
    ...[...left, ...returnedTo].flatMap(({ record }) => removedAfter(record)),
  ])
  for (const { located, record } of pasts.flatMap((past) => past.slice(-1))) {
    if (record.status !== 'uninstalled') removed.delete(`${located.namespace}/${record.name}`)
  }
  const names = [...removed].filter((name) => name && concerns(name))
  return names.length > 0 ? [`releases that were uninstalled stay away (${names.join(', ')}). ${TO_BRING_BACK}`] : []
}

/** Where a rollback that began after `since` was taking the release, unless it got there. */
function unfinishedMove(past: Past, since: number): Move | undefined {
  const from = past.at(-1)
  if (!from || from.record.status === 'uninstalled') return undefined
  const leaving = leavingOf(from.record)
  const hasFailedOnTheWay = from.kind === 'rollback' && !from.worked
  const target = leaving?.target ?? (hasFailedOnTheWay ? from.restores : undefined)
  const to = past.find(({ number, worked }) => number === target && worked)
  return to && Math.max(from.time, startOfRun(leaving?.run ?? '')) >= since ? { from, to } : undefined
}

/**
 * What it takes to bring every release to where the deploy of a commit, or a run, left it. Undefined if no record has
 * that name. It throws if a release cannot go there, since a part of a deploy is a state that never ran.
 */
export function atDeploy(pasts: readonly Past[], name: string): Targets | undefined {
  const deploys = deploysOf(pasts)
  const isNamed = (commit = ''): boolean =>
    name.length >= 4 && commit.length >= 4 && (commit.startsWith(name) || name.startsWith(commit))
  const named = deploys.filter((one) => runOf(one) === name || isNamed(commitOf(one)))
  if (new Set(named.flatMap((one) => commitOf(one) || [])).size > 1)
    throw new UserError(`${name} names more than one deploy`, { hint: 'give more digits of the commit' })
  const deploy = named.findLast((one) => !hasFailed(one)) ?? named.at(-1)
  const moment = deploy ? endOf(deploy) : whileUnchanged(pasts, deploys, isNamed)
  if (moment === undefined) return undefined

  const moves: Move[] = []
  const problems: string[] = []
  for (const past of pasts) {
    const [first, from] = [past[0], past.at(-1)]
    if (!first || !from || from.record.status === 'uninstalled') continue
    const own = deploy?.findLast((one) => past.includes(one))
    const to = own ?? past.findLast(({ time, worked }) => time <= moment && worked)
    const title = titleOf(from.located)
    if (to && !to.worked) problems.push(`revision ${to.number} of ${title} failed`)
    else if (!to && first.time <= moment) problems.push(`${title} has no revision from then that worked`)
    else if (!to && first.number > 1) problems.push(`the history of ${title} no longer reaches back that far`)
    else if (!to || !from.worked || originalOf(from) !== originalOf(to) || leavingOf(from.record))
      moves.push({ from, to })
  }
  if (problems.length === 0) return { deploy, moves, notes: [] }
  throw new UserError(`cannot go back to ${name}: ${problems.join('; ')}; nothing was changed`, {
    hint: 'choose another deploy from `hf history`, or leave a release out with -l name!=NAME',
  })
}

/** A commit that changed nothing is only in the labels of what it found. Its state lasted until one of those was replaced. */
function whileUnchanged(
  pasts: readonly Past[],
  deploys: readonly Deploy[],
  isNamed: (commit: string | undefined) => boolean,
): number | undefined {
  const ends = pasts.flatMap((past) => {
    const index = past.findLastIndex(({ record }) => !isForeign(record) && isNamed(lastCommitOf(record)))
    const next = deploys.find((deploy) => deploy.some((one) => one === past[index + 1]))
    return index < 0 ? [] : (next?.[0].time ?? Number.POSITIVE_INFINITY) - 1
  })
  return ends.length > 0 ? Math.min(...ends) : undefined
}

/**
 * The last revision that worked, if Helm will drop it within so many more revisions. Helm drops the oldest, and spares
 * only the one that it calls deployed, which may have failed its rollout or its verification.
 */
export function fallbackAtRisk(past: Past, historyMax: number, more: number): Revision | undefined {
  const fallback = past.findLast(isFallback)
  if (!fallback || historyMax <= 0 || fallback.record.status === 'deployed') return undefined
  return past.length - past.indexOf(fallback) + more > historyMax ? fallback : undefined
}
