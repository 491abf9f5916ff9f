import { expect, test } from 'vitest'
import * as urls from '../../../src/base/url-credentials.ts'

test('a password is found as written and decoded', () => {
  expect(urls.secretsIn(new URL('https://ann:a%40b@host/x?ref=v1&token=t1'))).toEqual(['a%40b', 'a@b', 't1', 't1'])
  expect(urls.secretsInRepositoryUrl('ann:a%40b@registry/charts')).toEqual(['a%40b', 'a@b'])
  expect(urls.passwordsInUrls('a=pg://ann:o@d@db/x b=ssh://git@host')).toEqual(['o@d'])
})

test.each([
  [15, false, false],
  [16, true, false],
  [20, true, true],
])('a user name of %i characters is a token: in a repository %s, in a source %s', (length, inRepository, inSource) => {
  const user = 'x'.repeat(length)
  for (const address of [`https://${user}@host/a`, `https://${user}:@host/a`]) {
    expect(urls.secretsInRepositoryUrl(address).includes(user)).toBe(inRepository)
    expect(urls.secretOfLogin(new URL(address)) === user).toBe(inSource)
  }
})

test.each([
  ['displayAddress', urls.displayAddress, 'https://host/a', 'ssh://host/a'],
  ['withoutCredentials', urls.withoutCredentials, 'https://host/a', 'ssh://git@host/a'],
  ['chartWithoutLogin', urls.chartWithoutLogin, 'https://host/a?ref=v1', 'ssh://host/a'],
  ['textWithoutLogins', urls.textWithoutLogins, 'https://host/a?ref=v1', 'ssh://host/a'],
] as const)('%s leaves out the password', (_, strip, ...expected) => {
  expect(['https://ann:pw@host/a?ref=v1', 'ssh://git@host/a'].map(strip)).toEqual(expected)
})
