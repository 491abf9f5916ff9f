import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setOutput } from '@actions/core'
import { GitHubError } from '../github/client.ts'
import { COMMENT_BYTES } from '../github/comments.ts'
import { hasChanges } from '../plan/plan.ts'
import type { Result } from './execute.ts'
import type { Job } from './job.ts'

/** A report that can be written in at most so many bytes, or whole. */
export type Report = (limit?: number) => string

/** The runner drops a larger summary altogether. */
const SUMMARY_BYTES = 1_000_000

export function publishSummary(
  report: Report,
  results: readonly Result[],
  { runtime, redactor, keptFolder }: Job,
): void {
  const path = join(keptFolder, 'summary.md')
  writeFileSync(path, redactor.redact(report()))
  const summaryFile = runtime.env.GITHUB_STEP_SUMMARY
  if (summaryFile) appendFileSync(summaryFile, redactor.redact(report(SUMMARY_BYTES)))
  setOutput('summary', path)
  setOutput(
    'changed',
    String(results.some(({ plan, outcome }) => (plan ? hasChanges(plan) : outcome?.releases.length))),
  )
}

/** `heading` holds no secret, and is left exactly as it is. */
export function commentBody(report: Report, { event, redactor }: Job, heading = ''): string {
  const footer = `\n<sub>[Run and full report](${event.runUrl})</sub>\n`
  return heading + redactor.redact(report(COMMENT_BYTES - Buffer.byteLength(heading + footer))) + footer
}

/** GitHub is only the record. A token that may not write it, as a fork's, must not fail a review or stop a deploy. */
export async function orWarn<T>(permission: string, job: Job, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error
    job.runtime.log.warn(`${error.message}.${adviceOn(error, permission)} The job summary has the report.`)
    return undefined
  }
}

/** A locked conversation, an address that is not allowed and a rate limit give 403 too. What a token may not see gives 404. */
export function adviceOn({ status, message }: GitHubError, permission: string): string {
  if (/not accessible by/i.test(message))
    return ` That needs the permission "${permission}: write", which forks never get, nor Dependabot by default.`
  if (status === 404) return ' The github-token may have no access to this repository.'
  return status === 401 ? " The github-token is missing, wrong or expired; an app's token lasts one hour." : ''
}
