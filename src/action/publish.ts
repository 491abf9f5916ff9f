import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf } from '../base/errors/user-error.ts'
import { hasChanges } from '../pipeline/plan/plan.ts'
import { COMMENT_BYTES } from '../pipeline/report/comment-size.ts'
import type { Result } from './execute.ts'
import type { Job } from './job.ts'
import { appendingTo } from './runner-files.ts'

/** A report that can be written in at most so many bytes, or whole. */
export type Report = (limit?: number) => string

/** The runner drops a larger summary altogether. */
const SUMMARY_BYTES = 1_000_000

export function publishSummary(
  report: Report,
  results: readonly Result[],
  { runtime, redactor, keptFolder, outputs }: Job,
): void {
  outputs.setFile('summary', join(keptFolder, 'summary.md'), redactor.redact(report()))
  outputs.set(
    'changed',
    String(results.some(({ plan, outcome }) => (plan ? hasChanges(plan) : outcome?.releases.length))),
  )
  const summaryFile = runtime.env.GITHUB_STEP_SUMMARY
  if (!summaryFile) return
  const summary = redactor.redact(report(SUMMARY_BYTES))
  try {
    appendingTo('GITHUB_STEP_SUMMARY', () => appendFileSync(summaryFile, summary))
  } catch (error) {
    runtime.log.warn(messageOf(error))
  }
}

/** `heading` holds no secret, and is left exactly as it is. */
export function commentBody(report: Report, { event, redactor }: Job, heading = ''): string {
  const footer = `\n<sub>[Run and full report](${event.runUrl})</sub>\n`
  return heading + redactor.redact(report(COMMENT_BYTES - Buffer.byteLength(heading + footer))) + footer
}
