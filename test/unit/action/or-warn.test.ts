import { expect, test } from 'vitest'
import { GitHubError } from '../../../src/action/github/client.ts'
import { adviceOn } from '../../../src/action/or-warn.ts'

test.each([
  [403, 'Resource not accessible by personal access token', /pull-requests: write/],
  [403, 'Unable to create comment because issue is locked.', /^$/],
  [404, 'Not Found', /no access to this repository/],
  [401, 'Bad credentials', /expired/],
])('the advice on %i "%s" fits its cause', (status, message, advice) => {
  expect(adviceOn(new GitHubError(message, status), 'pull-requests')).toMatch(advice)
})
