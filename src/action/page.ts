import { randomBytes } from 'node:crypto'
import { basename, dirname, join } from 'node:path'
import { messageOf } from '../base/errors/user-error.ts'
import type { Plan } from '../pipeline/plan/plan.ts'
import { htmlReview } from '../pipeline/report/html/page.ts'
import type { MarkdownOptions } from '../pipeline/report/markdown.ts'
import { within } from './github/within.ts'
import type { Job } from './job.ts'
import { addToSummary } from './publish.ts'

const UPLOAD_MINUTES = 3

/** Writes the page and uploads it. Gives the paragraph that links it, which is empty if the upload failed. */
export async function publishPage(plans: readonly Plan[], options: MarkdownOptions, job: Job): Promise<string> {
  const { event, runtime, redactor, outputs } = job
  // An unzipped artifact has the name of its file, and no two in a run may have the same.
  const path = join(job.keptFolder, `review-${randomBytes(4).toString('hex')}.html`)
  outputs.setFile('page', path, htmlReview(plans, { ...options, hide: (text) => redactor.redact(text) }))
  try {
    const url = `${event.runUrl}/artifacts/${await within(UPLOAD_MINUTES, upload(path))}`
    const link = `\n📄 **[The whole review](${url})**, side by side and with search\n`
    outputs.set('page-url', url)
    addToSummary(link, runtime)
    return link
  } catch (error) {
    runtime.log.warn(`cannot upload the page, so nothing links it: ${messageOf(error)}`)
    return ''
  }
}

async function upload(path: string): Promise<number> {
  const { default: artifacts } = await import('@actions/artifact')
  const { id } = await artifacts.uploadArtifact(basename(path), [path], dirname(path), { skipArchive: true })
  if (!id) throw new Error('the service gave it no ID')
  return id
}
