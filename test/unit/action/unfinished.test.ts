import { expect, onTestFinished, test, vi } from 'vitest'
import { leaveForPostStep, reportUnfinished } from '../../../src/action/unfinished.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { recordingLog } from '../../rig/runtime.ts'
import { temporaryFolder } from '../../rig/temporary.ts'
import { printedBy } from './printed.ts'

test('a comment of the largest size reaches the post step, through state that fits into a variable', async () => {
  const github = await startGitHub()
  const commit = 'a'.repeat(40)
  github.repository.addPull({ number: 7, headSha: commit, baseSha: commit, mergeCommitSha: commit })
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('GITHUB_STATE', '')
  const comment = { key: 'deploy-a', body: '"'.repeat(65_000) }
  const job = { keptFolder: temporaryFolder('runner'), runtime: { log: recordingLog() } }
  const state = printedBy(() => leaveForPostStep({ endings: [], comment }, job))
    .split('::')[2]
    .trim()
  expect(state.length).toBeLessThan(32_767)

  vi.stubEnv('STATE_unfinished', state)
  vi.stubEnv('INPUT_GITHUB-TOKEN', github.token)
  const env = { GITHUB_REPOSITORY: 'acme/deploy', GITHUB_API_URL: github.apiUrl, GITHUB_SHA: commit }
  await reportUnfinished(env, recordingLog())
  expect(github.repository.comments[0].body).toContain(comment.body)
})
