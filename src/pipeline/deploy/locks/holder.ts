import { randomBytes } from 'node:crypto'
import { hostname } from 'node:os'
import type { Variables } from '../../../base/system/runtime.ts'

/** Names this run for whoever waits for it. The random part tells apart two runs of one job or one user. */
export function holderName(env: Variables): string {
  const { GITHUB_SERVER_URL = 'https://github.com', GITHUB_REPOSITORY, GITHUB_RUN_ID } = env
  const workflowRun =
    GITHUB_REPOSITORY && GITHUB_RUN_ID && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`
  const who = workflowRun || env.CI_JOB_URL || env.BUILD_URL || `${env.USER || env.USERNAME || 'someone'}@${hostname()}`
  return `${who} (${randomBytes(4).toString('hex')})`
}
