import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { describeSafely, redactedLog } from '../../../../src/secrets/redact/safe-messages.ts'
import { registerManifestSecrets } from '../../../../src/secrets/secret-data.ts'
import { knowing } from '../../../rig/masking.ts'
import { recordingLog } from '../../../rig/runtime.ts'

const base64 = (text) => Buffer.from(text).toString('base64')

describe('a short or common secret', () => {
  const redactor = knowing('1', 'true', 'admin', 'production', 'x7Kq')
  const text = 'v1 has 1 admin in production: true, x7Kq, x7Kqz'

  test('blanks no result', () => {
    expect(redactor.redact(text)).toBe(text)
  })

  test('is hidden in a log if it could hardly be there by chance', () => {
    const log = recordingLog()
    redactedLog(log, redactor).info(text)
    expect(log.messages()).toEqual(['v1 has 1 admin in production: true, ***, x7Kqz'])
  })

  test.each([
    ['v1 has 1 admin in production: true, x7Kq, ax7Kqz', 'v1 has *** in ***: ***, ***, a***z'],
    ['administrator, untrue, 10, 1.5', 'administrator, untrue, 10, 1.5'],
    [
      `db://admin@host/1 Basic ${base64('admin:pw')} ${base64('nobody:pw')}`,
      `db://***@host/*** Basic *** ${base64('nobody:pw')}`,
    ],
    ['web/admin/a.yaml:1:1: line 1: exit code 1', 'web/admin/a.yaml:1:1: line 1: exit code 1'],
    ['REVISION: 1, 0 of 1 ready, 1/1 ready, Dec 1 10:01:01', 'REVISION: 1, 0 of 1 ready, 1/1 ready, Dec 1 10:01:01'],
  ])('is hidden in what another program says, but for places and counts: %s', (said, expected) => {
    expect(redactor.redactProgramOutput(said)).toBe(expected)
  })

  test('is hidden there also when escaped, and not in the name of a release', () => {
    const named = knowing('a&b', 'admin')
    named.allowName('team/admin-ui')
    expect(named.redactProgramOutput('admin-ui: admin?q=a%26b "a\\u0026b"')).toBe('admin-ui: ***?q=*** "***"')
  })

  test("is hidden in an error's message, and not in its place or its hint", () => {
    const origin = { file: { path: 'helmfile.yaml', text: 'on: true' }, offset: 4 }
    const error = new UserError('got true', { origin, hint: 'set STRICT=true' })
    expect(describeSafely(error, '/', redactor)).toMatch(
      /^helmfile.yaml:1: got \*{3}\n {2}1 \| on: true\n.*\n.*STRICT=true$/,
    )
  })

  test('with no origin to follow is hidden in quoted text alone', () => {
    const untraced = knowing('size: 20\ntoken: 481\n', 'db://shop:pw@host/db')
    registerManifestSecrets(
      '{"kind": "Secret", "metadata": {"name": "s"}, "stringData": {"password": "abc", "n": "3"}}',
      untraced,
    )
    expect(untraced.redactProgramOutput('20 481 pw abc 3')).toBe('20 *** 3')
    expect(untraced.redact('481 pw abc')).toBe('481 pw abc')
  })

  test("is always hidden in exact output that goes to a job's log", () => {
    expect(redactor.redactEverywhere(text)).toBe('v1 has *** in ***: ***, ***, x7Kqz')
  })
})
