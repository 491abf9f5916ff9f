import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { fromPlain } from '../../../../src/lang/values/plain.ts'
import { FieldMap } from '../../../../src/lang/values/value.ts'
import { toYaml } from '../../../../src/lang/yaml/emit.ts'
import { parseYaml, parseYamlDocuments } from '../../../../src/lang/yaml/parse.ts'
import { source } from '../template/rendering.ts'
import { gluedFrom, valueMaps } from '../values/arbitrary.ts'

describe('writing', () => {
  test('v2 does not indent lists, and folds long lines', () => {
    const value = fromPlain({ l: [{ k: [1] }], t: `${'word '.repeat(17)}end`, tab: 'a\n\tb' })
    expect(toYaml(value, 'v2')).toBe(`l:\n- k:\n  - 1\nt: ${'word '.repeat(15)}word\n  word end\ntab: "a\\n\\tb"\n`)
  })

  test('keys keep their order on request, and always in a struct', () => {
    expect(toYaml(fromPlain({ b: 1, a: 2 }), 'v3', { keepOrder: true })).toBe('b: 1\na: 2\n')
    expect(
      toYaml(
        new FieldMap([
          ['z', fromPlain({ b: 1, a: 2 })],
          ['x', null],
        ]),
        'v3',
      ),
    ).toBe('z:\n  a: 2\n  b: 1\nx: null\n')
  })
})

describe('properties', () => {
  const pieces = [
    'a',
    'word word word word ',
    ' ',
    '\n',
    ': ',
    ':',
    '#',
    '- ',
    '?',
    "'",
    '"',
    'é',
    '😀',
    '1',
    '.',
    'yes',
    '~',
    '[',
    '\\',
    '\r',
    '---',
  ]
  const text = gluedFrom(pieces)
  const fraction = fc.double({ noNaN: true }).filter((number) => !Number.isInteger(number))
  const scalar = fc.oneof(text, fc.boolean(), fc.constant(null), fc.bigInt(-(2n ** 63n), 2n ** 63n), fraction)

  test.each(['v3', 'v2'])('what %s writes reads back the same', (dialect) => {
    const property = fc.property(valueMaps(text, scalar), (value) => {
      expect(parseYaml(source(toYaml(value, dialect)), dialect)).toEqual(value)
    })
    fc.assert(property, { seed: 1, numRuns: 1000 })
  })

  test('any text gives data or an error with a place', () => {
    const property = fc.property(
      gluedFrom([...pieces, '\n  ', '\t', ']', '{', '}', ',', '&x ', '*x', '!!int ', '|', '>+', '<<: ', '%']),
      (input) => {
        try {
          parseYamlDocuments(source(input), 'v3')
        } catch (error) {
          expect(error).toBeInstanceOf(UserError)
          expect(error.origin.offset).toBeLessThanOrEqual(input.length)
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 5000 })
  })
})
