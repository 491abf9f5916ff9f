import { expect, test } from 'vitest'
import { knowing } from '../../../rig/masking.ts'

test('of a secret document the values are secret, and its keys and common words are not', () => {
  const redactor = knowing(
    'apiVersion: v1\nenabled: true\ntoken: tulip-77 # old\n',
    '{"user":"postgres","pw":"iris-1234"}',
  )
  expect(redactor.redact('apiVersion: v1, enabled: true, postgres, tulip-77, iris-1234')).toBe(
    'apiVersion: v1, enabled: true, postgres, ***, ***',
  )
  expect(knowing('db://shop:iris-1234@host/db').redact('bad password iris-1234')).toBe('bad password ***')
})

test('a value with escapes in a secret document is hidden as it reads once parsed', () => {
  const redactor = knowing(JSON.stringify({ private_key: 'MIIEvQIBADANBg\nhkiG9w0BAQEFAA\n' }, null, 2))
  expect(redactor.redact('a: MIIEvQIBADANBg\n   hkiG9w0BAQEFAA\nb: hkiG9w0BAQEFAA')).toBe('a: ***\nb: ***')
})

test('a random line of a secret is hidden whole, even if it reads like a key and a value', () => {
  const lines = ['Zqvmm65=Zqabc11', 'Zqvmm66: x', 'Zqvmm67:']
  const redactor = knowing(lines.join('\n'))
  for (const line of lines) expect(redactor.redact(`log | ${line}`)).toBe('log | ***')
})
