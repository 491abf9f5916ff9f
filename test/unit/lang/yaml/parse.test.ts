import { describe, expect, test } from 'vitest'
import { describeError } from '../../../../src/base/errors/describe.ts'
import { positionOf, sourceOf } from '../../../../src/base/errors/source.ts'
import { originOf, valueOriginOf } from '../../../../src/lang/values/origins.ts'
import { toPlain } from '../../../../src/lang/values/plain.ts'
import { parseYaml, parseYamlDocuments, parseYamlNodes } from '../../../../src/lang/yaml/parse.ts'
import { failureOf, source } from '../template/rendering.ts'

const read = (text, dialect = 'v3') => toPlain(parseYaml(source(text), dialect))

const place = (origin) => `${positionOf(origin).line}:${positionOf(origin).column}`

describe('reading', () => {
  test.each([
    ['brackets that close at the margin', 'a:\n  b: [\n1,\n2\n]\n', { a: { b: [1, 2] } }],
    ['a quoted text that goes on at the margin', 'a:\n  b: "x\ny"\n', { a: { b: 'x y' } }],
    ['an anchor that is defined again', 'a: &x 1\nb: &x 2\nc: *x\n', { a: 1, b: 2, c: 2 }],
    ['a block scalar under its key', 'a:\n|\n  x\n', { a: 'x\n' }],
    ['a comment that touches a quote', 'a: "x"# c\n', { a: 'x' }],
    ['a fault in a later document', 'a: 1\n---\n[', { a: 1 }],
    ['a line that holds only a tab', 'a: 1\n\t\nb: 2\n', { a: 1, b: 2 }],
    ['CRLF that a template brought in', 'a: |\r\n  x\r\nb: 1\r\n', { a: 'x\n', b: 1 }],
  ])('accepts %s', (_, text, expected) => {
    expect(read(text)).toEqual(expected)
  })

  test.each(['v2', 'helm'])('%s has the old booleans, keeps dates as text, and lets the later key win', (dialect) => {
    const text = 'a: 1\na: yes\nd: 2001-01-02\nt: !!timestamp 2001-01-02\nm: {k: 1, <<: {k: 2}, <<: {j: 3}}\n'
    expect(read(text, dialect)).toEqual({ a: true, d: '2001-01-02', t: '2001-01-02', m: { k: 2, j: 3 } })
  })

  test('a lone "!" makes text for Helm, but not for v3', () => {
    expect(read('[! 12, ! ]', 'helm')).toEqual(['12', ''])
    expect(read('[! 12, ! ]')).toEqual([12, null])
  })

  test('a directive may follow a document', () => {
    expect(parseYamlDocuments(source('a: 1\n%YAML 1.1\n---\nb: 2\n'), 'v3').map(toPlain)).toEqual([{ a: 1 }, { b: 2 }])
  })

  test('Helm prints the value of a key that is no string', () => {
    expect(read('0x10: a\non: b\n1.50: c\n', 'helm')).toEqual({ 16: 'a', true: 'b', 1.5: 'c' })
  })

  test('nodes keep the text of a scalar, for each document', () => {
    const [first, second] = parseYamlNodes(source('version: 1.10\n---\n"x"\n'))
    expect(first.entries[0].value).toMatchObject({ text: '1.10', style: 'plain' })
    expect(second).toMatchObject({ text: 'x', style: 'quoted' })
  })

  test('each entry knows where it was written, also through a merge key and CRLF', () => {
    const value = parseYaml(source('base: &b\r\n  x: 1\r\nm:\r\n  <<: *b\r\n  l:\r\n    - one\r\n'), 'v3').get('m')
    expect(place(originOf(value, 'x'))).toBe('2:3')
    expect(place(valueOriginOf(value, 'x'))).toBe('2:6')
    expect(place(originOf(value.get('l'), 0))).toBe('6:7')
  })
})

describe('errors', () => {
  test.each([
    ['a:\n\tb: 1\n', 2, 'tab'],
    ['a:\n  b: 1\n\tc: 2\n', 3, 'tab'],
    ['a: 1\nb: [1,\nc: 2\n', 2, 'never closed'],
    ['a: 1\nb: "x\n', 2, 'never closed'],
    ['a: 1\nb: 2\na: 3\n', 3, 'already defined at line 1'],
    ['a:\n    b: 1\n  c: 2\n', 3, 'indented'],
    ['a: 1\nb: {{ .Values.x }}\n', 2, '.gotmpl'],
    ['a: 1\n%b: 2\nc: 3\n', 2, 'directives'],
    ['- a\nb: 2\n- c\n', 2, 'lacks its "- "'],
    ['a: 1\nb: *nope\n', 2, 'no earlier anchor'],
    ['a: 1\nb: \0\n', 2, 'control characters'],
  ])('%j is refused at line %i, naming the cause', (text, line, cause) => {
    const described = describeError(
      failureOf(() => read(text)),
      '/project',
    )
    expect(described).toMatch(`values.gotmpl:${line}:`)
    expect(described).toContain(cause)
  })

  test.each(['hunter2: 1\nhunter2: 2', 'a: !!int hunter2', 'a: *hunter2', 'a: "hunter2', 'a: hunter2: x'])(
    'a fault in the secret text %j does not quote it',
    (text) => {
      const error = failureOf(() => parseYaml(sourceOf({ path: 's.yaml', text, secret: true }), 'v3'))
      expect(describeError(error, '/')).toMatch(/^s\.yaml:\d/)
      expect(describeError(error, '/')).not.toContain('hunter2')
    },
  )

  const aliasChain = (count, wrap) =>
    Array.from({ length: count }, (_, i) => `a${i + 1}: &a${i + 1} ${wrap(`*a${i}`)}\n`).join('')

  test.each([
    [
      'aliases that multiply',
      `a0: &a0 x\n${aliasChain(40, (alias) => `[${alias}, ${alias}, ${alias}]`)}`,
      'limit of 1000000',
    ],
    ['aliases that nest', `a0: &a0 x\n${aliasChain(600, (alias) => `[${alias}]`)}`, '500 levels'],
    ['deep brackets', '['.repeat(100_000), '500 levels'],
    ['deep lists', '- '.repeat(100_000), '500 levels'],
  ])('%s are refused', (_, text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
