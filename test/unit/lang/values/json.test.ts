import { expect, test } from 'vitest'
import { parseJson, toJson } from '../../../../src/lang/values/json.ts'

test('JSON keeps the order of numeric keys and long integers on request', () => {
  const text = '{"b":"<","2":9007199254740993,"1":1.5}'
  expect(toJson(parseJson(text, { integers: true }), { keepOrder: true, escapeHtml: false })).toBe(text)
  expect(toJson(parseJson(text))).toBe('{"1":1.5,"2":9007199254740992,"b":"\\u003c"}')
})

test('a JSON error does not quote the text', () => {
  expect(() => parseJson('hunter2')).toThrow(/^the text is not valid JSON$/)
})
