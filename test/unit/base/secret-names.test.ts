import { expect, test } from 'vitest'
import * as names from '../../../src/base/secret-names.ts'

test.each([
  [
    'soundsSecret',
    names.soundsSecret,
    ['DB_PASSWORD', 'DB_PASS', 'apiKey', 'KEYCLOAK_TOKEN'],
    ['KEYCLOAK_URL', 'bypass', 'pin'],
  ],
  ['isSecretDocumentKey', names.isSecretDocumentKey, ['pin', 'pw', 'token'], ['spin', 'user']],
  ['isSecretHeader', names.isSecretHeader, ['Authorization', 'Cookie', 'X-Api-Key'], ['Accept']],
  ['isSecretRunbookValue', names.isSecretRunbookValue, ['ApiToken'], ['SecretName', 'KeyFile', 'KeyRing']],
  ['isSecretSetKey', names.isSecretSetKey, ['password', 'apiKey'], ['key', 'secretName', 'existingSecret']],
  [
    'isCredentialPath',
    names.isCredentialPath,
    ['.db.password', '.env[DB_TOKEN].value'],
    ['.topologyKey', '.password.length'],
  ],
  [
    'isSecretQueryParameter',
    names.isSecretQueryParameter,
    ['sig', 'X-Amz-Signature', 'sshkey'],
    ['key', 'ref', 'design'],
  ],
] as const)('%s tells secret names from others', (_, rule, secret, plain) => {
  expect([...secret, ...plain].filter(rule)).toEqual(secret)
})

test('credentials are found in text that is not parsed', () => {
  expect(names.valuesAfterCredentialWords(`user=ann password=a1 IDENTIFIED BY 'b 2'`)).toEqual(['a1', 'b 2'])
  expect(names.credentialsInKubeconfig('user: {token: "abcdefgh1"}\nserver: https://example')).toEqual(['abcdefgh1'])
})
