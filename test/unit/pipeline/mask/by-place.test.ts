import fc from 'fast-check'
import { expect, test } from 'vitest'
import { spansByPlace } from '../../../../src/pipeline/mask/by-place.ts'
import { slotsOf } from '../../../../src/pipeline/mask/lines.ts'
import { replaceSpans } from '../../../../src/secrets/redact/spans.ts'

/** Secrets stand between « and ». */
function marked(written) {
  const pieces = written.split(/[«»]/)
  const offset = (count) => pieces.slice(0, count).join('').length
  const spans = pieces.flatMap((_, index) => (index % 2 ? { start: offset(index), end: offset(index + 1) } : []))
  return { text: pieces.join(''), spans }
}

const recordOf = (written) => {
  const slots = slotsOf(marked(written))
  return (slot) => slots.get(slot) ?? 0
}

/** `old` marks only the secrets that the run knows. */
function shown(old, fresh, recorded = () => 0, words = []) {
  const known = marked(old)
  return replaceSpans(known.text, [...known.spans, ...spansByPlace(known, fresh && marked(fresh), recorded, words)])
}

test.each([
  ['pass «s1»\nlevel info', 'pass «s1»\nlevel debug'],
  ['pass «s1»\nlevel info\nsize 1', 'pass «s1»\nlevel info'],
  ['header Auth "«s1»";\nlog stderr info;\n', 'header Auth "«s1»";\nlog stderr debug;\n'],
  ['user «s1» «s2»\n# info', 'user «s1» «s2»\n# debug'],
  ['key: |\n  «s1\n  s2»\nlevel: info', 'key: |\n  «s1\n  s2»\nlevel: debug'],
  ['host=db1 user=«s1» word=«s2»', 'host=db2 user=«s1» word=«s2»'],
  ['db1 «s1» «s2»', 'db2 «s1» «s2»'],
  ['db:shop:ann:«s1»\ndb:one:bob:«s2»', 'db:shop:ann:«s1»\ndb:two:bob:«s2»'],
])('an ordinary change shows beside secrets that are known only by their place: %j', (old, fresh) => {
  const { text, spans } = marked(old)
  for (const recorded of [undefined, recordOf(old)])
    expect(shown(text, fresh, recorded)).toBe(replaceSpans(text, spans))
})

test.each([
  ['the next word', 'user «ann» old\nend', 'user «ann» «new»\nend', 'user ***\nend'],
  ['the rest of a URL', 'url: db://«ann»:old@db\nend', 'url: «db://ann:new@db»\nend', 'url: ***\nend'],
  ['another line of a document', 'list:\n«one»\nold\nend: 1', 'list:\n«one\nnew»\nend: 1', 'list:\n***\nend: 1'],
  ['a line that a secret begins', 'bob:old\nend', '«ann»:«new»\nend', '***\nend'],
  ['an item beside it', '- «s1»\n- old\n- a', '- «s1»\n- «new»\n- b', '- ***\n- ***\n- ***'],
  ['a line that begins otherwise now', 'pass old\nend', 'auth «new»\nend', '***\nend'],
])('a known secret does not vouch for %s', (_, old, fresh, expected) => {
  expect(shown(old, fresh)).toBe(expected)
})

test('a changed line that begins like an unchanged secret one shows, unless a secret was recorded there', () => {
  const [old, fresh] = ['<a>«s1»</a>\n<a>10</a>', '<a>«s1»</a>\n<a>20</a>']
  expect(shown(old, fresh)).toBe('<a>***</a>\n<a>10</a>')
  expect(shown(old, fresh, recordOf(old))).toBe('<a>***</a>\n<a>***</a>')
})

test('a short secret on a line of its own is hidden although the recorded runs seem to be found', () => {
  expect(shown('«# bob»\nbegin\nq7Z\nend', 'begin\nend', recordOf('a\n«b»'), ['q7Z'])).toBe('***\nbegin\n***\nend')
})

test('a record without openings counts for every line without a key', () => {
  expect(shown('pass old\nsize: 1\nend', 'size: 2\nend', (slot) => Number(slot === ''))).toBe('***\nsize: 1\nend')
})

test('a line without a key is recorded by its opening', () => {
  const slots = slotsOf(marked('pass «a» «b»\n- «c»\nkey: «d»\n«e»'))
  expect(Object.fromEntries(slots)).toEqual({ '': 2, '<': 2, '>pass': 2, '>- ': 1, 'key:': 1, '*': 1 })
})

test('no recorded secret shows, whatever becomes of it and of the lines around it', () => {
  const shapes = ['@', '@@', 'pass @', 'user @ @', 'key: @', 'url: db://@:@@#/x', '@:@', '- @', '-p@ #', 'set # "@";']
  const line = fc.record({
    shape: fc.constantFrom(...shapes, 'level #', 'key: #', 'set # 1;', '}'),
    glue: fc.constantFrom('', ':', '=', ' ', '@', '\n'),
    fates: fc.array(fc.constantFrom('kept', 'rotated', 'plain'), { minLength: 3, maxLength: 3 }),
    isEdited: fc.boolean(),
    isDropped: fc.boolean(),
  })
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 5 }), (lines) => {
      const write = (isNew) =>
        lines.flatMap(({ shape, glue, fates, isEdited, isDropped }, row) => {
          let count = 0
          const secret = () => {
            const [fate, name] = [isNew ? fates[count] : 'kept', `${row}${count++}`]
            return fate === 'plain' ? 'none' : `«${fate}${name}a${glue}${fate}${name}b»`
          }
          return isNew && isDropped
            ? []
            : shape.replace(/@(?!#)/g, secret).replace('#', isNew && isEdited ? 'two' : 'one')
        })
      const [old, fresh] = [write(false).join('\n'), write(true).join('\n')]
      expect(shown(marked(old).text, fresh, recordOf(old))).not.toContain('kept')
    }),
    { seed: 6, numRuns: 3000 },
  )
})
