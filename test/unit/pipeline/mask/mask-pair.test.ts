import { describe, expect, test } from 'vitest'
import { resourceOf } from '../../../../src/manifest/parse.ts'
import { placesOfDeployed, placesOfDrift } from '../../../../src/pipeline/mask/deployed-places.ts'
import { maskPair } from '../../../../src/pipeline/mask/mask-pair.ts'
import { movedSpans } from '../../../../src/pipeline/mask/moved.ts'
import { registerDeployedSecrets } from '../../../../src/pipeline/mask/old-secrets.ts'
import { recordedFields } from '../../../../src/pipeline/mask/places.ts'
import { entryOf, labelsOfRecord, lookUpIn, recordInLabels } from '../../../../src/pipeline/release/labels/secrets.ts'
import { Redactor } from '../../../../src/secrets/redact/redactor.ts'
import { replaceSpans } from '../../../../src/secrets/redact/spans.ts'

function mask(before, after, { secrets = ['new-walrus-2'], kind = 'ConfigMap', places = {} } = {}) {
  const redactor = new Redactor()
  for (const secret of secrets) redactor.add(secret)
  const resource = (data) => data && resourceOf({ apiVersion: 'v1', kind, metadata: { name: 'a' }, data })
  const masked = maskPair({ key: 'object', before: resource(before), after: resource(after) }, redactor, places)
  return [masked.before?.data, masked.after?.data]
}

const suspectsIn = async (deployed, today) => (await registerDeployedSecrets(deployed, today, new Redactor())).suspects

const maskText = (before, after, options) => mask({ f: before }, { f: after }, options).map(({ f }) => f)

test("a Secret's data shows only whether it was added, changed or removed", () => {
  expect(
    mask({ same: 'YQ==', changed: 'Yg==', gone: '' }, { same: 'YQ==', changed: 'Yw==', added: 1 }, { kind: 'Secret' }),
  ).toEqual([
    { same: '***', changed: '*** (old secret)', gone: '***' },
    { same: '***', changed: '*** (new secret)', added: '***' },
  ])
})

describe('an old secret that this run never saw is hidden where the new one stands', () => {
  test.each([
    ['old-walrus-1', 'new-walrus-2', '*** (old secret)', '*** (new secret)'],
    [
      'db://shop:o@d@host/db',
      'db://shop:new-walrus-2@host/db',
      'db://shop:***@host/db (old secret)',
      'db://shop:***@host/db (new secret)',
    ],
    ['mysql://old1', 'pg://new-walrus-2', '*** (old secret)', 'pg://*** (new secret)'],
    ['line: 1\nline: 2\n', 'new-walrus-2', '*** (old secret)\n', '*** (new secret)'],
    [
      'size: 1\npassword: old one\nlast: x\n',
      'size: 2\npassword: new-walrus-2\nlast: x\n',
      'size: *** (old secret)\npassword: *** (old secret)\nlast: x\n',
      'size: 2\npassword: *** (new secret)\nlast: x\n',
    ],
    [
      'key: |\n  AAAA\n  BBBB\nend: 1',
      'key: |\n  new-walrus-2\nend: 1',
      'key: |\n  *** (old secret)\nend: 1',
      'key: |\n  *** (new secret)\nend: 1',
    ],
  ])('%j', (before, after, ...expected) => {
    expect(maskText(before, after)).toEqual(expected)
  })
})

test('an ordinary change beside an unchanged secret shows its new text, and does not claim that the secret changed', () => {
  expect(maskText('db://new-walrus-2@one', 'db://new-walrus-2@two')).toEqual(['db://***@***', 'db://***@two'])
  expect(maskText('pass new-walrus-2\nsize 1', 'pass new-walrus-2')).toEqual(['pass ***\n***', 'pass ***'])
})

test('a base that was loaded shows all but its secrets', () => {
  const options = { secrets: ['old-walrus-1', 'new-walrus-2'], places: { isOldLoaded: true } }
  expect(maskText('db://old-walrus-1@one', 'db://new-walrus-2@two', options)).toEqual([
    'db://***@one (old secret)',
    'db://***@two (new secret)',
  ])
})

test('an old secret that begins with the new one is hidden whole, and shows as changed', () => {
  expect(maskText('new-walrus-2-tusk', 'new-walrus-2')).toEqual(['*** (old secret)', '*** (new secret)'])
})

test('secrets stay hidden when their list shifts', () => {
  const heldSecret = (_object, path) => path === '.data.list[1]'
  const [before] = mask({ list: ['a', 'pin=q7Z'] }, { list: ['new-walrus-2', 'a', 'b'] }, { places: { heldSecret } })
  expect(JSON.stringify(before)).not.toContain('q7Z')
})

test('a change of nothing but white space in a secret still shows as a change', () => {
  const [before, after] = maskText('new-walrus-2', 'new-\nwalrus-2')
  expect([before, after]).toEqual(['*** (old secret)', '*** (new secret)'])
})

test('a recorded field is hidden although the new side has no secret, or no object', () => {
  const places = { heldSecret: (_object, path) => path === '.data.f' }
  const before = { f: 'size: 1\npw: ab\n', other: 'shown' }
  expect(mask(before, { f: 'size: 1\n' }, { places })[0]).toEqual({ f: 'size: 1\n***\n', other: 'shown' })
  expect(mask(before, undefined, { places })[0]).toEqual({ f: '***\n', other: 'shown' })
})

test('a short old secret is hidden in a recorded field, and the same text in another field shows', () => {
  const places = { heldSecret: (_object, path) => path === '.data.f', oldWords: ['481'] }
  const [before] = mask({ f: '{"color":"red","pin":481}', n: 481 }, { f: '{}', n: 5 }, { places })
  expect(before).toEqual({ f: '***', n: 481 })
})

test('a secret is hidden as a key and as a number', () => {
  const secrets = ['new-walrus-2', 'new-walrus-3', '123456789']
  expect(mask(undefined, { 'new-walrus-2': 123456789, 'new-walrus-3': 1 }, { secrets })[1]).toEqual({
    '***': '***',
    '****': 1,
  })
})

test('a key that was a secret is hidden once it is rotated or dropped, and the change shows', () => {
  expect(mask({ 'old-walrus-1': 1, kept: 2 }, { 'new-walrus-2': 1, kept: 2 })).toEqual([
    { '*** (old secret)': 1, kept: 2 },
    { '*** (new secret)': 1, kept: 2 },
  ])
  const heldSecret = (_object, path) => path === '.data{keys}'
  expect(mask({ ab: 1, kept: 2 }, { kept: 2 }, { places: { heldSecret } })[0]).toEqual({ '***': 1, kept: 2 })
  expect(mask({ 'new-walrus-2': 1, gone: 2 }, { 'new-walrus-2': 1 })[0]).toEqual({ '***': 1, gone: 2 })
})

test('a record of too many places leaves the keys of a removed object readable', () => {
  const heldSecret = recordedFields({ 'hf-action/secrets': 'v1.4.all' })
  expect(mask({ a: 'old' }, undefined, { places: { heldSecret } })[0]).toEqual({ a: '***' })
})

test.each([
  ['{"n":1,"pin":1,"user":"a.b!"}', '{"n":1,"pin":2,"user":"q.qq"}', '{"n":1,"pin":***,"user":"***"}'],
  ['a=1\nb=true\nc=true', 'a=1\nb=false\nc=true', 'a=1\nb=***\nc=true'],
  ['n: 1e+06', 'n: 2.222222e+06', 'n: ***'],
  ['x: YWI= y', 'x: cXE= y', 'x: *** y'],
])('what a changed secret moves is found word by word: %j', (text, other, expected) => {
  expect(replaceSpans(text, movedSpans(text, other))).toBe(expected)
})

describe('the labels that record places', () => {
  const record = (entries) => ({ revision: 4, entries, everywhere: false })

  test('version 1 is written and read like this', () => {
    const labels = { 'hf-action/secrets': 'v1.4.1', 'hf-action/secrets-1': 'siyeoa9' }
    expect(labelsOfRecord(record([entryOf('values', '.db.password')]), {})).toEqual(labels)
    const recorded = lookUpIn(recordInLabels(labels))
    expect([recorded('values', '.db.password', 'a'), recorded('values', '.db.user', 'a')]).toEqual([true, false])
  })

  test('many places fit in valid labels, and those of the revision before are taken away', () => {
    const entries = (count) => Array.from({ length: count }, (_, index) => entryOf('values', `.k${index}`))
    const many = labelsOfRecord(record(entries(300)), {})
    for (const value of Object.values(many)) expect(value).toMatch(/^[a-z\d][a-z\d.]{0,61}[a-z\d]$/)
    expect(recordInLabels(many).entries).toHaveLength(300)
    expect(new Set(Object.values(labelsOfRecord(record([]), many)))).toEqual(new Set(['null']))
    expect(labelsOfRecord(record([]), { team: 'a' })).toEqual({})
    expect(labelsOfRecord(record(entries(2000)), {})).toEqual({ 'hf-action/secrets': 'v1.4.all' })
  })

  test.each(['v1.4.all', 'v2.something', 'v1.4.3'])('%s without its parts hides all that differs', (head) => {
    const heldSecret = recordedFields({ 'hf-action/secrets': head })
    expect(mask({ a: 'old', b: 'same' }, { a: 'new', b: 'same' }, { places: { heldSecret } })[0]).toEqual({
      a: '***',
      b: 'same',
    })
  })
})

test('a drift hides a short secret of the deployed manifest that the helmfile has dropped', () => {
  const heldSecret = (_object, path) => path === '.data.pin'
  const places = placesOfDeployed({ heldSecret }, new Redactor())
  expect(mask({ pin: '4242', size: '1' }, { pin: '4242', size: '2' }, { places })).toEqual([
    { pin: '***', size: '1' },
    { pin: '***', size: '2' },
  ])
})

test('a drift hides what was set by hand if its key or its looks say that it is secret', () => {
  const live = { DB_PASSWORD: 'abc', url: 'pg://shop:walrus@db', size: '2' }
  const [before] = mask(live, { size: '1' }, { places: placesOfDrift({}, new Redactor()) })
  expect(before).toEqual({ DB_PASSWORD: '***', url: 'pg://shop:***@db', size: '2' })
})

test('a drift hides a short secret of the release wherever a hand has moved it', () => {
  const places = placesOfDrift({ oldWords: ['q7Z', '1'] }, new Redactor())
  expect(mask({ a: '# q7Z', size: '1' }, { size: '2' }, { places })[0]).toEqual({ a: '# ***', size: '1' })
})

test('a large number that was a secret stays hidden as helm printed it', async () => {
  const entries = [entryOf('values', '.account')]
  const labels = labelsOfRecord({ revision: 1, entries, everywhere: false }, {})
  const content = async () => ({ manifest: '', hooks: [], config: { account: 7713123456 } })
  const redactor = new Redactor()
  await registerDeployedSecrets({ labels, content }, new Map(), redactor)
  expect(redactor.redact('7713123456 or 7.713123456e+09')).toBe('*** or ***')
})

test("a secret that another tool deployed and that is gone is told by its key's name and its looks", async () => {
  const hidden = { jwtSecret: 'k9Xw2LmQ7pTz', DB_PASS: '8f3a9c1d77e24b', dsn: 'pg://shop:walrus-tusk@db/shop' }
  const shown = { existingSecret: 'shop-db-v2-2024', key: 'CriticalAddonsOnly', tag: '0c1d77e24b8f3a' }
  const content = async () => ({ manifest: '', hooks: [], config: { ...hidden, ...shown } })
  const redactor = new Redactor()
  await registerDeployedSecrets({ labels: {}, content }, new Map(), redactor)
  const seen = (values) => Object.values(values).map((text) => redactor.redact(text))
  expect([seen(hidden), seen(shown)]).toEqual([['***', '***', 'pg://shop:***@db/shop'], Object.values(shown)])
})

describe('in a revision that another tool made', () => {
  const deployed = (config, labels = {}) => ({
    labels,
    revision: 2,
    content: async () => ({ manifest: '', hooks: [], config }),
  })
  const today = (fields) => new Map(Object.entries(fields).map(([path, text]) => [path, { text, spans: [] }]))

  test.each([
    ['db.password=walrus!', 'db.password=***'],
    ['requirepass tusk-9', 'requirepass ***'],
    ['<token>Walrus-tusk</token>', '<token>***</token>'],
    ["CREATE USER a IDENTIFIED BY 'two words';", "CREATE USER a IDENTIFIED BY '***';"],
    ['carol:Ak29fjqLm83Zp', 'carol:***'],
    ...['key: /run/shop/tls', 'checkpoint_timeout=300', 'image: acme/orders:1.24.3'].map((line) => [line, line]),
  ])('a line that a text has lost is searched for secrets: %s', async (line, expected) => {
    const suspects = await suspectsIn(deployed({ file: `a=1\n${line}\n` }), today({ '.file': 'a=1\n' }))
    expect(suspects.redact(line)).toBe(expected)
  })

  test('any value that is gone is a suspect, unless it is plainly a setting or has only moved', async () => {
    const hidden = {
      WORD: 'tangerine falcon',
      emptied: 'walrus',
      pin: 48151623,
      hook: 'https://chat.example.test/T0/B0/x9Kq2',
    }
    const shown = {
      ...{ fullnameOverride: 'shop-legacy', tag: '0c1d77e24b8f3a', memory: '1024Mi', app: 'v1.20.3', pull: 'Always' },
      ...{
        to: 'https://shop.example.test/api/v1',
        mount: '/var/lib/shop',
        moved: 'still here',
        changed: 'first words',
      },
    }
    const now = today({ '.emptied': '', '.elsewhere': 'still here', '.changed': 'other words' })
    const suspects = await suspectsIn(deployed({ ...hidden, ...shown }), now)
    const found = Object.entries({ ...hidden, ...shown }).filter(([, value]) => suspects.holdsSecret(String(value)))
    expect(Object.fromEntries(found)).toEqual(hidden)
  })

  test.each([
    ['v1.1.abc', true],
    ['v1.2.abc', false],
  ])('which the label %s tells from ours, although helm copies labels', async (label, isSuspect) => {
    const suspects = await suspectsIn(deployed({ WORD: 'tangerine' }, { 'hf-action/inputs': label }), new Map())
    expect(suspects.holdsSecret('tangerine')).toBe(isSuspect)
  })

  test('a password is hidden although the key is still there, with plain text', async () => {
    const redactor = new Redactor()
    await registerDeployedSecrets(deployed({ password: 'old-walrus-1' }), today({ '.password': 'unused' }), redactor)
    expect(redactor.redact('old-walrus-1 unused')).toBe('*** unused')
  })
})
