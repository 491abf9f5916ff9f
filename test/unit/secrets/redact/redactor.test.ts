import { expect, test } from 'vitest'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { knowing } from '../../../rig/masking.ts'

const base64 = (text) => Buffer.from(text).toString('base64')

test('the mask does not tell the length or the number of lines', () => {
  const key = '-----BEGIN PRIVATE KEY-----\nMIIEvQIBADANBgkq\nhkiG9w0BAQEFAASC\nBKc=\n-----END PRIVATE KEY-----\n'
  const redactor = knowing(key, 'abc123')
  expect(redactor.redact(`a: ${key}b: abc123`)).toBe('a: ***\nb: ***')
  expect(redactor.redact(`auth: ${base64('someone:abc123')}`)).toBe('auth: ***')
  expect(redactor.redact('log | MIIEvQIBADANBgkq\nlog | -----BEGIN PRIVATE KEY-----')).toBe(
    'log | ***\nlog | -----BEGIN PRIVATE KEY-----',
  )
})

test("a word that is also in a release's name counts as common, and a password does not", () => {
  const redactor = knowing('payments', 'payments42', 'team-42')
  redactor.allowName('team-42/payments42-api')
  redactor.add('api')
  expect(redactor.redactMessage('payments api team-42 payments42')).toBe('payments api team-42 ***')
  expect(redactor.shortSecrets).toContain('payments')
})

test('the runner is told single lines only, and nothing short or like a name', () => {
  const told = []
  const redactor = new Redactor((text) => told.push(text))
  for (const secret of ['{\n"on": true,\n"pw": "iris-1234"\n}', '1', 'payments', 'db.example.test', 'marzipan-otter']) {
    redactor.add(secret)
  }
  expect(told).toEqual(['iris-1234', 'marzipan-otter'])
})
