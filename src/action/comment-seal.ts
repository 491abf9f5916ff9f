import { UserError } from '../base/errors/user-error.ts'
import { digestOf } from '../base/system/digest.ts'
import { parseSeals, sealsAsLine } from '../pipeline/gate/format.ts'
import type { Merge } from '../pipeline/gate/merged-reviews.ts'
import { isHandledAnew, isSealedChange, type Seal, type SealedRelease } from '../pipeline/gate/seal.ts'
import type { PullRequest } from './github/event.ts'

type Reviewed = Pick<PullRequest, 'headCommit' | 'baseBranch'>

interface CommentSeal {
  readonly headCommit: string
  /** A digest of the base branch's name. */
  readonly base: string
  readonly seals: Seal[]
}

/** Only the line after the marker counts. The report, which quotes what users wrote, begins below it. */
const SECOND_LINE = /^[^\n]*\n<!-- hf-action seal v1 head=([\da-f]+) base=([\da-f]+) (\S+) -->\r?\n/

/** The seals may take only this much of a comment, which leaves room for the report. */
const MAX_BYTES = 50_000

/** The line that a review comment starts with. Undefined if the seals do not fit. */
export function sealLine(seals: readonly Seal[], { headCommit, baseBranch }: Reviewed): string | undefined {
  const start = `<!-- hf-action seal v1 head=${headCommit} base=${branchKey(baseBranch)} `
  const end = ' -->\n'
  const lineWith = (keeps: (release: SealedRelease, seal: Seal) => boolean): string | undefined => {
    const kept = seals.map((seal) => ({ ...seal, releases: seal.releases.filter((release) => keeps(release, seal)) }))
    const line = start + sealsAsLine(kept, MAX_BYTES - start.length - end.length) + end
    return line.length <= MAX_BYTES ? line : undefined
  }
  return (
    lineWith((release, seal) => isSealedChange(release) || isHandledAnew(release, seal)) ?? lineWith(isSealedChange)
  )
}

/** Undefined for a comment without a sound seal. */
export function sealIn(comment: string): CommentSeal | undefined {
  const [, headCommit = '', base = '', line] = SECOND_LINE.exec(comment) ?? []
  try {
    return line ? { headCommit, base, seals: parseSeals(line, 'the comment') } : undefined
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/**
 * The seals in these comments that hold for the pull request as it was merged. Changing its base branch starts no new
 * review, and a review against the old base never showed what that branch brings along, so it no longer counts. A
 * review against the cluster showed everything, and still does.
 */
export function sealsOfMerged(pull: Reviewed, comments: readonly string[]): Pick<Merge, 'seals' | 'lack'> {
  const sealed = comments.flatMap((comment) => sealIn(comment) ?? [])
  const current = sealed.filter(({ headCommit }) => headCommit === pull.headCommit)
  const onBase = current.filter(
    ({ base, seals }) =>
      base === branchKey(pull.baseBranch) || seals.some(({ releases }) => releases.some(({ deployed }) => deployed)),
  )
  const seals = onBase.flatMap((one) => one.seals)
  if (current.length < sealed.length) return { seals, lack: 'got more commits after its review' }
  return { seals, lack: onBase.length < current.length ? 'was reviewed against another branch' : undefined }
}

function branchKey(branch: string): string {
  return digestOf(branch).slice(0, 16)
}
