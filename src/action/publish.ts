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
  if (runtime.env.GITHUB_STEP_SUMMARY) addToSummary(redactor.redact(report(SUMMARY_BYTES)), runtime)
}

export function addToSummary(text: string, { env, log }: Job['runtime']): void {
  const summaryFile = env.GITHUB_STEP_SUMMARY
  if (!summaryFile) return
  try {
    appendingTo('GITHUB_STEP_SUMMARY', () => appendFileSync(summaryFile, text))
  } catch (error) {
    log.warn(messageOf(error))
  }
}

/** `heading` and `ending` hold no secret, and are left exactly as they are. */
export function commentBody(report: Report, job: Job, heading = '', ending = ''): string {
  const footer = ending + footerOf(job)
  return heading + job.redactor.redact(report(roomBeside(heading + footer))) + footer
}

/** Whether `commentBody` would have to cut the report. */
export function isTooLong(report: Report, job: Job, heading: string): boolean {
  return Buffer.byteLength(report()) > roomBeside(heading + footerOf(job))
}

function footerOf({ event }: Job): string {
  return `\n<sub>[Run and full report](${event.runUrl})</sub>\n`
}

function roomBeside(text: string): number {
  return COMMENT_BYTES - Buffer.byteLength(text)
}
