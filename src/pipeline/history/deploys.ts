// A deploy is what a person would call one: all that one merge or one command changed, in however many runs of hf. Helm
// keeps only the revisions of each release, so deploys are put together from those, oldest first. A run belongs to an
// earlier deploy if it is a job or an attempt of the same workflow run, another shard of the same commit, or a second try
// at a commit whose deploy failed. Revisions that hf did not make belong together if they follow each other closely.
//
// Example: workflow run 7 upgrades `shop` in one shard, and fails on `mail` in another. Its second attempt upgrades `mail`.
// That is three runs of hf, three revisions, and one deploy, which is done.

import { SHARD, verdictOf } from '../release/labels/deploy.ts'
import { isForeign } from '../release/labels/inputs.ts'
import { isRollback, type Past, type Revision } from './revisions.ts'

/** Its revisions, oldest first. They are all of one kind. */
export type Deploy = readonly [Revision, ...Revision[]]

/** Helmfile waits this long for one release by default, before it starts the next. */
const PAUSE_MS = 300_000

/** In the order in which they ended. */
export function deploysOf(pasts: readonly Past[]): Deploy[] {
  const deploys: Deploy[] = []
  for (const run of runsOf(pasts)) {
    const index = deploys.findLastIndex((deploy, at) => continues(deploy, run, at === deploys.length - 1))
    const [earlier] = index < 0 ? [] : deploys.splice(index, 1)
    deploys.push(earlier ? [...earlier, ...run] : run)
  }
  return deploys.sort((a, b) => endOf(a) - endOf(b))
}

export function endOf(deploy: Deploy): number {
  return Math.max(...deploy.map(({ time }) => time))
}

/** The revision at which it left each of its releases. */
export function finalRevisions(deploy: Deploy): Revision[] {
  return [...new Map(deploy.map((revision) => [revision.located, revision])).values()]
}

export function hasFailed(deploy: Deploy): boolean {
  return finalRevisions(deploy).some(({ worked, record }) => !worked || verdictOf(record) === 'incomplete')
}

/**
 * Empty for a rollback, whose revisions may come from several commits. Without the deploy label, only some of a deploy's
 * revisions may still have theirs.
 */
export function commitOf(deploy: Deploy): string {
  return deploy.find(({ source }) => source?.commit)?.source?.commit ?? ''
}

/** The workflow run, or else the first run of hf. Empty for a change by hand. */
export function runOf(deploy: Deploy): string {
  return deploy.at(-1)?.source?.workflow || deploy[0].run
}

/** Each revision by hand is a run of its own. What `--rollback` undid is apart from what the same run deployed. */
function runsOf(pasts: readonly Past[]): Deploy[] {
  const runs = new Map<string | Revision, Deploy>()
  for (const revision of pasts.flat().sort((a, b) => a.time - b.time)) {
    const key = revision.run ? `${revision.kind} ${revision.run}` : revision
    const earlier = runs.get(key)
    runs.set(key, earlier ? [...earlier, revision] : [revision])
  }
  return [...runs.values()]
}

function continues(deploy: Deploy, run: Deploy, isAdjacent: boolean): boolean {
  const [last, next] = [deploy.at(-1) as Revision, run[0]]
  if (last.kind !== next.kind) return false
  const repeated = finalRevisions(deploy).filter(({ located }) => run.some((one) => one.located === located))
  if (!next.run) {
    // An apply that has found one of them unchanged ran between the two.
    const isUnbroken = isForeign(last.record) === isForeign(next.record)
    return isAdjacent && isUnbroken && repeated.length === 0 && next.time - last.time < PAUSE_MS
  }
  if (isRollback(next)) return isAdjacent && hasFailed(deploy)

  const [before, now] = [last.source, next.source]
  if (!before || !now || commitOf(deploy) !== commitOf(run)) return false
  // One job may deploy a release twice, as a test of an upgrade does.
  const movesOn = repeated.some(({ worked, source }) => worked && source?.attempt === now.attempt)
  const wasOpen = hasFailed(deploy) || verdictOf(last.record) === 'completed'
  if (now.workflow && now.workflow === before.workflow) return !movesOn || wasOpen
  if (!isAdjacent || !commitOf(run) || now.request !== before.request) return false
  // A revision without the deploy label does not say whether a shard made it.
  const mayBeShard = now.workflow === before.workflow && [SHARD, ''].includes(now.request)
  return wasOpen || (mayBeShard && !movesOn)
}
