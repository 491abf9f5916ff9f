import { describe, expect, test } from 'vitest'
import { mask } from '../../../rig/masking.ts'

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
