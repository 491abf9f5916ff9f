import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rowsOf } from '../../../../../src/pipeline/report/html/rows.ts'

const rows = (lines) => rowsOf(lines.map((line) => ({ sign: line[0], text: line.slice(1), path: '' })))

test('lines with the same key share a row, in which the words that differ are marked', () => {
  expect(rows([' name: main', '-image: app:v1.2.3', '+command: [run]', '+image: app:v1.3.0'])).toEqual([
    { isChanged: false, before: ['name: main'], after: ['name: main'] },
    { isChanged: true, after: ['command: [run]'] },
    { isChanged: true, before: ['image: app:', 'v1.2.3'], after: ['image: app:', 'v1.3.0'] },
  ])
})

test('lines with little in common get no marks', () => {
  expect(rows(['-hostNetwork: true', '+priority: 100'])).toEqual([
    { isChanged: true, before: ['hostNetwork: true'], after: ['priority: 100'] },
  ])
})

test('each side reads as it did, whatever the lines', () => {
  const line = fc.stringMatching(/^[-+ ][ab:= 1.]{0,8}$/)
  fc.assert(
    fc.property(fc.array(line, { maxLength: 20 }), (lines) => {
      for (const [side, other] of [
        ['before', '+'],
        ['after', '-'],
      ]) {
        const expected = lines.filter((text) => text[0] !== other).map((text) => text.slice(1))
        expect(rows(lines).flatMap((row) => row[side]?.join('') ?? [])).toEqual(expected)
      }
    }),
    { seed: 1 },
  )
})
