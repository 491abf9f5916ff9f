import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { quoteJson } from '../../../../src/lang/values/json.ts'
import { toYaml } from '../../../../src/lang/yaml/emit.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { describeSafely, redactedLog } from '../../../../src/secrets/redact/safe-messages.ts'
import { registerManifestSecrets } from '../../../../src/secrets/secret-data.ts'
import { recordingLog } from '../../../rig/runtime.ts'

const base64 = (text) => Buffer.from(text).toString('base64')

function knowing(...secrets) {
  const redactor = new Redactor()
  for (const secret of secrets) redactor.add(secret)
  return redactor
}

const ENCODINGS = {
  plain: (text) => text,
  json: (text) => JSON.stringify(text),
  goJson: (text) => quoteJson(text),
  jsonTwice: (text) => JSON.stringify(JSON.stringify(text)),
  yaml: (text) => toYaml(new Map([['key', text]]), 'v3'),
  foldedYaml: (text) => toYaml(new Map([['k'.repeat(70), text]]), 'v2'),
  indented: (text) => text.replace(/^/gm, '    '),
  query: (text) => new URLSearchParams({ q: text }).toString().replaceAll('*', '%2A').replaceAll('%7E', '~'),
  component: (text) => encodeURIComponent(text),
  base64,
  base64url: (text) => Buffer.from(text).toString('base64url'),
  base64Twice: (text) => base64(base64(text)),
  wrappedBase64: (text) => base64(text).replace(/.{16}/g, '$&\n'),
  jsonInBase64: (text) => base64(quoteJson(text)),
}

test.each([
  ['*Xk29fjqLm83', "unknown anchor 'Xk29fjqLm83'", "unknown anchor '***'"],
  ['correct horse #battery', 'a: correct horse', 'a: ***'],
  ['&a Xk29fjqLm83', 'a: Xk29fjqLm83', 'a: ***'],
  ['Xk2,fjqLm83Zp', 'unknown key "fjqLm83Zp"', 'unknown key "***"'],
  ['83920174655', 'a: 8.3920174655e+10', 'a: ***'],
  ['48219305', 'got 4.8219305×10⁰⁷, want 5', 'got ***, want 5'],
  ['482193', 'got 482,193, want 5', 'got ***, want 5'],
  ['Zq7$x<p=9', 'a: Zq7$$x<p=9', 'a: ***'],
  ['Zq7$x<p=9', 'a: Zq7%%24x%%3Cp%%3D9', 'a: ***'],
  ['Zq7$x<p=9', 'a: Zq7$x\\u003Cp\\u003D9', 'a: ***'],
  ['walrus', 'a: 77616c727573 O5QWY4TVOM======', 'a: ***'],
  ['db1.example.test,db2.example.test', 'a: db1.example.test', 'a: db1.example.test'],
])('what YAML, helm or a chart makes of %j is hidden in %j', (secret, text, expected) => {
  expect(knowing(secret).redact(text)).toBe(expected)
})

test("an image that a Secret's document names is no secret elsewhere", () => {
  const images = ['acme/orders:1.24.3', 'registry.example.test:5000/a/b:v2', 'postgres:16.4-alpine']
  const lines = [...images, 'shop:Xk29fjqLm83Zp'].map((text, index) => `    item${index}: ${text}\n`)
  const redactor = new Redactor()
  registerManifestSecrets(
    `apiVersion: v1\nkind: Secret\nmetadata: {name: a}\nstringData:\n  file: |\n${lines.join('')}`,
    redactor,
  )
  expect([...images, 'shop:Xk29fjqLm83Zp'].map((text) => redactor.redact(text))).toEqual([...images, '***'])
})

const QUOTED = {
  alone: (secret) => secret,
  'in HCL': (secret) => `values {\n  word = ${JSON.stringify(secret)}\n}\n`,
  'in JSON': (secret) => JSON.stringify({ a: 1, word: secret }),
  'in YAML': (secret) =>
    `a: 1\nword: ${secret.includes('\n') ? JSON.stringify(secret) : `'${secret.replaceAll("'", "''")}'`}\n`,
}

test.each(Object.keys(QUOTED))('nothing is left of a secret given %s, in any encoding', (way) => {
  const word = fc.stringMatching(/^[A-Z][a-z]{2}[0-9]{2}$/)
  const gap = fc.constantFrom('', ' ', '\n', '"', "'", '\\', '&', '<', '/', '+', ': ', '\t', 'é', '😀', '%', '#')
  const secrets = fc.array(fc.tuple(word, gap), { minLength: 2, maxLength: 8 })
  const padding = fc.stringMatching(/^[a-z:]{0,5}$/)
  fc.assert(
    fc.property(secrets, padding, padding, (parts, before, after) => {
      const secret = `${parts.flat().join('')}End00`
      const redactor = knowing(QUOTED[way](secret))
      for (const [name, encode] of Object.entries(ENCODINGS)) {
        const shown = redactor.redact(`( ${encode(before + secret + after)} )`)
        const decoded = [0, 1, 2, 3].map((skip) => Buffer.from(shown.replace(/\W/g, '').slice(skip), 'base64')).join()
        expect(shown, name).toMatch(/^\( .*\*\*\*.* \)$/s)
        for (const [piece] of parts) expect(shown + decoded, name).not.toContain(piece)
      }
    }),
    { seed: 6, numRuns: 60 },
  )
})

test('the mask does not tell the length or the number of lines', () => {
  const key = '-----BEGIN PRIVATE KEY-----\nMIIEvQIBADANBgkq\nhkiG9w0BAQEFAASC\nBKc=\n-----END PRIVATE KEY-----\n'
  const redactor = knowing(key, 'abc123')
  expect(redactor.redact(`a: ${key}b: abc123`)).toBe('a: ***\nb: ***')
  expect(redactor.redact(`auth: ${base64('someone:abc123')}`)).toBe('auth: ***')
  expect(redactor.redact('log | MIIEvQIBADANBgkq\nlog | -----BEGIN PRIVATE KEY-----')).toBe(
    'log | ***\nlog | -----BEGIN PRIVATE KEY-----',
  )
})

test('secrets that overlap are both hidden', () => {
  expect(knowing('abcd1234', '1234wxyz').redact('<abcd1234wxyz>')).toBe('<***>')
})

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

test('each of thousands of secrets with the same opening is found in a large text', () => {
  const secrets = Array.from({ length: 3000 }, (_, index) => `postgres-${index}-pw`)
  const text = secrets.map((secret) => `${'an ordinary line of a manifest\n'.repeat(10)}${secret}\n`).join('')
  expect(knowing(...secrets).redact(text)).toBe(text.replace(/postgres-\d+-pw/g, '***'))
})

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

test("a Secret's data is secret elsewhere too, but for settings and certificates", () => {
  const certificate = '-----BEGIN CERTIFICATE-----\nMIIBszCCAVmgAwIB\n-----END CERTIFICATE-----\n'
  const stringData = {
    word: 'tangerine',
    namespace: 'default',
    username: 'shop-reader',
    'ca.crt': certificate,
    'app.ini': 'listen_on = every-address\nclient_secret = walrus-tusk\n',
  }
  const secret = {
    kind: 'Secret',
    metadata: { name: 's' },
    data: { pw: base64('iris-1234'), u: base64('admin') },
    stringData,
  }
  const redactor = new Redactor()
  registerManifestSecrets(`kind: Secret\n  broken: [\n---\n${JSON.stringify(secret)}`, redactor)
  expect(redactor.redact('tangerine, iris-1234, walrus-tusk')).toBe('***, ***, ***')
  expect(redactor.redact(`admin is ${base64('admin')}`)).toBe('admin is ***')
  expect(redactor.holdsSecret(`default shop-reader every-address ${certificate}`)).toBe(false)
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
