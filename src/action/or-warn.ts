import { GitHubError } from './github/client.ts'
import type { Job } from './job.ts'

/**
 * Comments and deployment records only report. A token that may not write them, such as a fork's, must not fail a
 * review or stop a deploy.
 */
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
