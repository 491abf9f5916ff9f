import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeError } from '../../../../src/base/errors/describe.ts'
import { positionOf, sourceOf } from '../../../../src/base/errors/source.ts'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { evaluateHclFiles } from '../../../../src/lang/hcl/evaluate-files.ts'
import { functionNames } from '../../../../src/lang/hcl/functions/all.ts'
import { originOf } from '../../../../src/lang/values/origins.ts'
import { toPlain } from '../../../../src/lang/values/plain.ts'
import { failureOf, source } from '../template/rendering.ts'
import { gluedFrom } from '../values/arbitrary.ts'

const evaluate = (...texts) => evaluateHclFiles(texts.map((text, index) => source(text, `${index}.hcl`)))
const compute = (expression) => toPlain(evaluate(`values {\n  a = ${expression}\n}\n`)).a

test('files share their values and keep their locals, and a later definition is merged in', () => {
  const first = 'locals { x = 1 }\nvalues {\n  a = { p = local.x, q = 1 }\n  b = hv.c\n}\n'
  const second = 'locals { x = 2 }\nvalues {\n  a = {\n    q = local.x\n  }\n  c = hv.a.q\n}\n'
  const values = evaluate(first, second, 'locals { unused = 1 }')
  expect(toPlain(values)).toEqual({ a: { p: 1, q: 2 }, b: 2, c: 2 })
  const place = (origin) => `${origin.file.path}:${positionOf(origin).line}`
  expect(['p', 'q'].map((key) => place(originOf(values.get('a'), key)))).toEqual(['0.hcl:3', '1.hcl:4'])
})

test('all 64 functions exist', () => {
  expect(new Set(functionNames).size).toBe(64)
})

// The expected values are what HCL 2.24 gives.
test.each([
  ['{ for x in ["a", "b", "a"] : x => x... }', { a: ['a', 'a'], b: ['b'] }],
  ['"n${pow(16, 16)}"', 'n18446744073709550000'],
  ['coalesce(null, true, 3)', true],
  ['can(coalescelist(null, [1]))', false],
  ['lookup(zipmap(["a"], range(1)), "b", "7")', 7],
  ['yamldecode("- |-\\n  y")', ['true']],
  ['yamlencode(1e-7)', '0.0000001\n...\n'],
])('%s', (expression, expected) => {
  expect(compute(expression)).toEqual(expected)
})

test.each([
  ['uper("a")', 'did you mean "upper"?'],
  ['{ port = 1 }.prot', 'did you mean "port"?'],
  ['hv.a', 'a -> a'],
  ['text', 'double quotes'],
  ['"open', 'never closed'],
  ['<<E \nx\nE', 'white space at the end'],
  ['\u00a01', 'no-break space'],
  ['\u201cx\u201d', 'curly quote'],
  ['1 ```', 'Markdown fence'],
  ['('.repeat(100_000), 'limit'],
  [`1${' + 1'.repeat(1000)}`, '500 levels'],
  ['try(setproduct(range(1000), range(1000), range(1000)), 0)', 'limit'],
  ['format("%9999999999d", 1)', 'limit'],
  ['1e9999', 'limit'],
])('error %#: names its line and cause', (expression, cause) => {
  const described = describeError(
    failureOf(() => compute(expression)),
    '/',
  )
  expect(described).toMatch(/^0\.hcl:2: /)
  expect(described).toContain(cause)
})

test('an error in a secret file gives the line and none of the text', () => {
  const file = sourceOf({ path: 's.hcl', text: 'values {\n  password = hunter2\n}\n', secret: true })
  const described = describeError(
    failureOf(() => evaluateHclFiles([file])),
    '/',
  )
  expect(described).toMatch(/^s\.hcl:2: /)
  expect(described).not.toContain('hunter2')
})

function givesValueOrPlacedError(expression) {
  try {
    compute(expression)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    expect(error.origin).toBeDefined()
  }
}

test('any text gives values or an error with a place', () => {
  const symbols = [...'"()[]{},.*-!?:=/%$~\\# \n', '${', '%{', '<<-E\n', '\nE\n', '...', '=>', '/*']
  const text = gluedFrom([...symbols, '1', 'x', 'null', 'for x in ', 'if ', 'endif', 'endfor', 'try(', 'local'])
  fc.assert(fc.property(text, givesValueOrPlacedError), { seed: 1, numRuns: 5000 })
})

test('any function with any arguments gives a value or an error with a place', () => {
  const argument = fc.constantFrom(
    'null',
    '""',
    '"%5.2f"',
    '"::/0"',
    '0',
    '-1',
    '2',
    '1e18',
    '1e400',
    '[]',
    '[1, null]',
    '[[], {}]',
    '{ a = 1 }',
  )
  const call = fc
    .tuple(fc.constantFrom(...functionNames), fc.array(argument, { maxLength: 3 }))
    .map(([name, args]) => `${name}(${args})`)
  fc.assert(fc.property(call, givesValueOrPlacedError), { seed: 1, numRuns: 5000 })
})

test('a failure at the start of a long condition is evaluated once, and is the error shown', () => {
  expect(() => compute(`{}.x${' && true'.repeat(40)}`)).toThrow('there is no attribute named "x"')
  expect(() => compute(`{}.x${' || false'.repeat(40)}`)).toThrow('there is no attribute named "x"')
})

test.each([
  ['a heredoc marker', `<<${'A'.repeat(100_000)}\nx\n`],
  ['a heredoc line', `<<E\n${'$a'.repeat(6_000_000)}\nE`],
  ['an argument', `formatdate("'${'a'.repeat(12_000_000)}'", "2020-01-01T00:00:00Z")`],
])('%s that is too long for a regular expression is no crash', (_, expression) => {
  givesValueOrPlacedError(expression)
})

test('an exponent may have leading zeros', () => {
  expect(compute('1.5e00001')).toBe(15)
})
