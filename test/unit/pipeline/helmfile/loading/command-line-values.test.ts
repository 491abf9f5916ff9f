import fc from 'fast-check'
import { expect, test } from 'vitest'
import { UserError } from '../../../../../src/base/errors/user-error.ts'
import { toPlain } from '../../../../../src/lang/values/plain.ts'
import { commandLineValues } from '../../../../../src/pipeline/helmfile/loading/command-line-values.ts'
import { formatValuePath, parseValuePath } from '../../../../../src/pipeline/helmfile/value-path.ts'

const set = (...stateValuesSet) => toPlain(commandLineValues({ stateValuesSet }))
const setString = (...stateValuesSetString) => toPlain(commandLineValues({ stateValuesSetString }))

test.each([
  ['a=TRUE,b=False,c=NULL', { a: true, b: false, c: null }],
  ['a=0,b=-3,c=+5,d=007,e=1.5,f=1e3', { a: 0, b: -3, c: 5, d: '007', e: '1.5', f: '1e3' }],
  ['a=99999999999999999999', { a: '99999999999999999999' }],
  ['a=,b=x=y', { a: '', b: 'x=y' }],
  ['a\\.b.c=1', { 'a.b': { c: 1 } }],
  ['a[0].x=1,a[1].x=2', { a: [{ x: 1 }, { x: 2 }] }],
  ['a[1][1]=x', { a: [null, [null, 'x']] }],
  ['a=1,a.b=2', { a: { b: 2 } }],
])('--state-values-set %s', (argument, expected) => {
  expect(set(argument)).toEqual(expected)
})

test('the string form keeps quotes and the commas inside them, and drops an empty value', () => {
  expect(setString('a="x,y",b=,c=1')).toEqual({ a: '"x,y"', c: '1' })
})

test.each([
  ['a=x,y', { a: 'x,y' }],
  ['a=x,y,z,b=1,2', { a: 'x,y,z', b: '1,2' }],
  ['a=Hello, world\nand all', { a: 'Hello, world\nand all' }],
  ['a=["x","y"]', { a: '["x","y"]' }],
  ['a="x,b=y",c="p","q"', { a: '"x,b=y"', c: '"p","q"' }],
  ['a=1, b=2', { a: '1', b: '2' }],
  [',a=1,,b=2,', { a: '1', b: '2' }],
])('in the string form only a comma before an assignment separates: %j', (argument, expected) => {
  expect(setString(argument)).toEqual(expected)
})

test.each(['tulip', 'tulip,a=1'])('the string form refuses %s, whose start belongs to no path', (argument) => {
  expect(() => setString(argument)).toThrow(/^--state-values-set-string takes path=value, with commas between several$/)
})

test.each(['tulip', 'a=1,tulip', '=tulip'])('%s is refused without being quoted', (argument) => {
  expect(() => set(argument)).toThrow(/^--state-values-set takes path=value, with commas between several$/)
})

test('a huge index is refused', () => {
  expect(() => set('a[999999999]=1')).toThrow('index above')
})

test('any text gives values or a clear error', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab09=,.[]\\"\' -\n'), maxLength: 30 })
  const isHandled = (a, b) => {
    try {
      return commandLineValues({ stateValuesSet: [a], stateValuesSetString: [`k=v,${b}`] }) instanceof Map
    } catch (error) {
      return error instanceof UserError
    }
  }
  fc.assert(fc.property(text, text, isHandled), { seed: 3, numRuns: 3000 })
})

test('a path reads back as it is written', () => {
  const key = fc.string({ unit: fc.constantFrom(...'ab1.[]\\'), minLength: 1, maxLength: 6 })
  const path = fc
    .tuple(key, fc.array(fc.oneof(key, fc.nat(9)), { maxLength: 4 }))
    .map(([first, rest]) => [first, ...rest])
  fc.assert(
    fc.property(path, (steps) => void expect(parseValuePath(formatValuePath(steps))).toEqual(steps)),
    { seed: 4, numRuns: 2000 },
  )
})

test('brackets inside a key are part of it, however many', () => {
  const key = `${'[0]'.repeat(100_000)}x`
  expect(parseValuePath(`${key}[1]`)).toEqual([key, 1])
})
