import { createPrivateKey, X509Certificate } from 'node:crypto'
import { compareSync } from 'bcryptjs'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { sprigFunctions } from '../../../../src/lang/template/sprig/all.ts'
import { render } from './rendering.ts'

// The expected texts are what Go and Sprig 3.3.0 give.
test.each([
  ['{{ merge nil (dict "a" 1) | toJson }} {{ merge nil dict | toJson }} {{ merge nil | toJson }}', '{"a":1} {} null'],
  ['{{ eq (rest list) nil }} {{ eq list nil }}', 'true false'],
  ['{{ uniq (list (list 1) (list "1") (list 1) 1 (add 0 1)) | toJson }}', '[[1],["1"],1,1]'],
  ['{{ print (substr 0 1 "é") (substr 1 2 "é") }}', 'é'],
  ['{{ snakecase "HTTP2xxStatus OK_v2" }} {{ camelcase "_a__b-HTTPCode" }}', 'http_2xx_status_ok_v2 _A_BHttpcode'],
  ['{{ dateInZone "Jan _2 15:04 MST -07:00" 1625140800 "Europe/Berlin" }}', 'Jul  1 14:00 CEST +02:00'],
  [
    '{{ dateInZone "15:04 MST" 1625140800 "Asia/Tokyo" }} {{ dateInZone "MST" 1625140800 "America/Sao_Paulo" }}',
    '21:00 JST -03',
  ],
  ['{{ (toDate "2006 002" "2021 063").Month }} {{ (toDate "01 002" "07 001").IsZero }}', 'March true'],
  ['{{ urlParse "https://u:p%40@[::1]:8443/a%20b?q=1#f" | urlJoin }}', 'https://u:p%40@[::1]:8443/a%20b?q=1#f'],
])('%s', (text, expected) => {
  expect(render(text)).toBe(expected)
})

test('a local time that is moved across a change of summer time takes the new offset', () => {
  vi.stubEnv('TZ', 'Europe/Berlin')
  onTestFinished(() => void vi.unstubAllEnvs())
  const text = '{{ $t := toDate "2006-01-02" "2021-01-01" }}{{ dateModify "4400h" $t }}, {{ $t.AddDate 0 6 0 }}'
  expect(render(text)).toBe('2021-07-03 09:00:00 +0200 CEST, 2021-07-01 00:00:00 +0200 CEST')
})

test('a written number that no int can hold is refused', () => {
  expect(() => render('{{ trunc 1e21 "a" }}')).toThrow('expected int, got float64')
})

test('htpasswd gives a hash that verifies', () => {
  const [user, hash] = render('{{ htpasswd "ann" "sécret" }}').split(':')
  expect([user, compareSync('sécret', hash)]).toEqual(['ann', true])
})

test.each([
  'genCA "ca" 30',
  'genCAWithKey "ca" 30 (genPrivateKey "ecdsa")',
  'genCAWithKey "cä" 36500 (genPrivateKey "ed25519")',
])(
  'a certificate signed by %s verifies and holds its names',
  (authority) => {
    const text = `{{ $ca := ${authority} }}{{ $ca = buildCustomCert (b64enc $ca.Cert) (b64enc $ca.Key) }}
      {{- list $ca (genSignedCertWithKey "web" (list "10.0.0.1" "fd00::1") (list "a.test") 7 $ca (genPrivateKey "ecdsa")) | toJson }}`
    const [caPair, leafPair] = JSON.parse(render(text))
    const [ca, leaf] = [new X509Certificate(caPair.Cert), new X509Certificate(leafPair.Cert)]
    expect([ca.ca, leaf.ca, ca.verify(ca.publicKey), leaf.verify(ca.publicKey), leaf.checkIssued(ca)]).toEqual([
      true,
      false,
      true,
      true,
      true,
    ])
    expect([leaf.checkHost('a.test'), leaf.checkIP('10.0.0.1'), leaf.checkIP('fd00::1')]).toEqual([
      'a.test',
      '10.0.0.1',
      'fd00::1',
    ])
    expect(leaf.checkPrivateKey(createPrivateKey(leafPair.Key))).toBe(true)
    expect(Date.parse(leaf.validTo) - Date.parse(leaf.validFrom)).toBe(7 * 86_400_000)
  },
  60_000,
)

test('any function with any arguments gives a result or an error with a place', () => {
  const names = Object.keys(sprigFunctions).filter((name) => !/bcrypt|htpasswd|getHostByName/.test(name))
  const scalars = ['nil', '""', '"é("', '"\\xff"', '"1h"', '0', '-3', '2', '1e300', '9223372036854775807', 'true']
  const argument = fc.constantFrom(
    ...scalars,
    'list',
    '(list 1 nil)',
    'dict',
    '(dict "a" nil)',
    'now',
    '(float64 "nan")',
  )
  const property = fc.property(fc.constantFrom(...names), fc.array(argument, { maxLength: 3 }), (name, args) => {
    try {
      render(`{{ ${name} ${args.join(' ')} }}`, { deterministic: true })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      expect(error.origin).toBeDefined()
    }
  })
  fc.assert(property, { seed: 1, numRuns: 10_000 })
}, 60_000)
