import { expect, onTestFinished, test, vi } from 'vitest'
import { GitHubError } from '../../../src/action/github/client.ts'
import { adviceOn } from '../../../src/action/or-warn.ts'
import { runnerLog } from '../../../src/action/runner-log.ts'
import { leaveForPostStep, reportUnfinished } from '../../../src/action/unfinished.ts'
import { startGitHub } from '../../rig/github/server.ts'
import { recordingLog } from '../../rig/runtime.ts'
import { temporaryFolder } from '../../rig/temporary.ts'

function printedBy(work) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  try {
    work()
    return write.mock.calls.map(([text]) => text).join('')
  } finally {
    write.mockRestore()
  }
}

test('an error that is too long for an annotation is in the log whole, and its annotation ends between words', () => {
  const message = `${'a-long-word '.repeat(500)}the cause`
  const lines = printedBy(() => runnerLog('.', false).error(message)).split(/\r?\n/)
  expect(lines[0]).toBe(message)
  expect(lines[1]).toMatch(/^::error::(a-long-word )+a-long-word%0A\(the log has the rest\)$/)
  expect(lines[1].length).toBeLessThan(4096)
})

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

test.each([
  [403, 'Resource not accessible by personal access token', /pull-requests: write/],
  [403, 'Unable to create comment because issue is locked.', /^$/],
  [404, 'Not Found', /no access to this repository/],
  [401, 'Bad credentials', /expired/],
])('the advice on %i "%s" fits its cause', (status, message, advice) => {
  expect(adviceOn(new GitHubError(message, status), 'pull-requests')).toMatch(advice)
})
