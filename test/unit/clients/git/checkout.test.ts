import { expect, test } from 'vitest'
import { remotePath } from '../../../../src/clients/git/checkout.ts'

test.each([
  'git@git.test:Acme/deploy.git',
  'work-alias:acme/deploy',
  'ssh://git@ssh.git.test:443/acme/deploy.git',
  'https://x-access-token:secret@git.test/acme/deploy/',
])('the remote %s is acme/deploy', (url) => {
  expect(remotePath(url)).toBe('acme/deploy')
})
