import { ignoreUserError } from '../../base/errors/ignore-user-error.ts'
import { mapInParallel } from '../../base/system/parallel.ts'
import { commitOf, type Deploy, endOf, finalRevisions, hasFailed, runOf } from './deploys.ts'
import { type Revision, titleOf } from './revisions.ts'

/** One deploy as `hf history` shows it. It is plain data and holds no secret. */
export interface HistoryEntry {
  /** When its last revision was made. */
  readonly time: string
  readonly kind: Revision['kind']
  readonly commit: string | null
  readonly run: string | null
  readonly result: 'done' | 'failed' | 'unfinished'
  readonly releases: readonly {
    readonly release: string
    readonly revision: number
    /** The chart's. Null if the record is damaged. */
    readonly version: string | null
    /** The revision that a rollback went back to. */
    readonly restores: number | null
    readonly worked: boolean
    /** Set where the release was uninstalled at this revision, and its history kept. */
    readonly uninstalled?: true
  }[]
}

const READS_AT_ONCE = 8

export async function entryOf(deploy: Deploy): Promise<HistoryEntry> {
  const final = finalRevisions(deploy)
  const isPending = final.some(({ record }) => record.status.startsWith('pending'))
  const releases = await mapInParallel(final, READS_AT_ONCE, async ({ located, record, restores, worked }) => ({
    release: titleOf(located),
    revision: record.revision,
    version: (await record.content().catch(ignoreUserError))?.chart.version ?? null,
    restores: restores ?? null,
    worked,
    ...(record.status === 'uninstalled' && { uninstalled: true as const }),
  }))
  return {
    time: timeText(deploy),
    kind: deploy[0].kind,
    commit: commitOf(deploy) || null,
    run: runOf(deploy) || null,
    result: isPending ? 'unfinished' : hasFailed(deploy) ? 'failed' : 'done',
    releases: releases.sort((a, b) => a.release.localeCompare(b.release)),
  }
}

/** Such as `the deploy of 2026-03-02T10:15:00Z, commit 4f2a9c1, run 7`. */
export function describeDeploy(deploy: Deploy): string {
  const [{ kind }] = deploy
  const [commit, run] = [commitOf(deploy), runOf(deploy)]
  const what = `the ${kind === 'by hand' ? 'change by hand' : kind} of ${timeText(deploy)}`
  return [what, commit && `commit ${commit.slice(0, 7)}`, run && `run ${run}`].filter(Boolean).join(', ')
}

function timeText(deploy: Deploy): string {
  return new Date(endOf(deploy)).toISOString().replace(/\.\d+Z$/, 'Z')
}
