import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { describeError } from '../../../../src/base/errors/describe.ts'
import { fromBytes, toBytes } from '../../../../src/lang/go/bytes.ts'
import { decodeText, readSourceFile } from '../../../../src/lang/values/text-file.ts'
import { failureOf } from '../template/rendering.ts'

const text = 'name: café 😀\nport: 80\n'
const utf16 = (content) => Buffer.from(content, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16LE with a mark and CRLF', utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE with no mark', utf16(text)],
  ['UTF-16BE with no mark', utf16(text).swap16()],
])('a file saved as %s reads the same', (_, bytes) => {
  expect(decodeText(bytes, 'a.yaml').text).toBe(text)
})

test('a legacy code page is refused by name and line, without showing the text', () => {
  const error = failureOf(() => decodeText(Buffer.from('a: 1\r\npassword: café\r\n', 'latin1'), 'a.yaml'))
  expect(describeError(error, '/')).toMatch(/^a\.yaml:2: .*not valid UTF-8.*code page/)
  expect(describeError(error, '/')).not.toContain('password')
})

test('UTF-32 and cut UTF-16 are refused by name', () => {
  expect(() => decodeText(Buffer.from('fffe000061000000', 'hex'), 'a.yaml')).toThrow('UTF-32')
  expect(() => decodeText(Buffer.from('fffe610062', 'hex'), 'a.yaml')).toThrow('UTF-16')
})

test('a directory and an oversized file are refused before they are read', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hf-text-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'big.yaml')
  writeFileSync(path, '')
  truncateSync(path, 65 * 2 ** 20)
  expect(() => readSourceFile(path)).toThrow('limit of 64 MiB')
  expect(() => readSourceFile(folder)).toThrow('is a directory')
})

test('any bytes survive being held as a string', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => toBytes(fromBytes(bytes)).equals(bytes))
  expect(fc.check(property, { seed: 1, numRuns: 2000 }).counterexample).toBeNull()
})
