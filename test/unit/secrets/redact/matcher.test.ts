import { expect, test } from 'vitest'
import { knowing } from '../../../rig/masking.ts'

test('secrets that overlap are both hidden', () => {
  expect(knowing('abcd1234', '1234wxyz').redact('<abcd1234wxyz>')).toBe('<***>')
})

test('each of thousands of secrets with the same opening is found in a large text', () => {
  const secrets = Array.from({ length: 3000 }, (_, index) => `postgres-${index}-pw`)
  const text = secrets.map((secret) => `${'an ordinary line of a manifest\n'.repeat(10)}${secret}\n`).join('')
  expect(knowing(...secrets).redact(text)).toBe(text.replace(/postgres-\d+-pw/g, '***'))
})
