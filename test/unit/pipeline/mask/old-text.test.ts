import fc from 'fast-check'
import { expect, test } from 'vitest'
import { spansOfOldText } from '../../../../src/pipeline/mask/old-text.ts'
import { type Marked, replaceSpans } from '../../../../src/secrets/redact/spans.ts'

/** Secrets stand between « and ». */
function marked(written: string): Marked {
  const pieces = written.split(/[«»]/)
  const offset = (count: number) => pieces.slice(0, count).join('').length
  const spans = pieces.flatMap((_, index) => (index % 2 ? { start: offset(index), end: offset(index + 1) } : []))
  return { text: pieces.join(''), spans }
}

function shown(old: string, fresh: string | undefined): string {
  const { kept, unshared } = spansOfOldText(old, fresh === undefined ? undefined : marked(fresh))
  return replaceSpans(old, [...kept, ...unshared])
}

test.each([
  ['a rotated secret', 'db://ann:o@d@host', 'db://ann:«new»@host', 'db://ann:***@host'],
  ['an ordinary edit', 'pass s1\nlevel info\nsize 1', 'pass «s1»\nlevel debug\nsize 1', 'pass ***\nlevel ***\nsize 1'],
  ['a prefix of both secrets', 'k: sk-live-aaa', 'k: «sk-live-bbb»', 'k: ***'],
  ['a suffix of both secrets', 'k: aaa.eu.key', 'k: «bbb.eu.key»', 'k: ***'],
  ['a secret that the new one begins', 'k: abc-def', 'k: «abc»', 'k: ***'],
  ['a secret that begins the new one', 'k: abc', 'k: «abc-def»', 'k: ***'],
  ['a secret that ends as the text after it begins', 'x:@b@@host', 'x:«n»@host', 'x:***@host'],
  ['a short secret in a word', '-p1 -v', '-p«2» -v', '-*** -v'],
  ['a secret that plain text replaces', 'db://ann:pw@host/a', 'db://ann:none@host/a', '***'],
  ['a field that is gone', 'a: 1\nb: pw\n', undefined, '***\n'],
  ['a line that is gone', 'a: 1\nb: pw\nc: 2', 'a: 1\nc: 2', 'a: 1\n***\nc: 2'],
  ['lines that moved or were indented', 'a: s1\nb: 1', '  b: 1\n  a: «s1»', 'a: ***\nb: 1'],
  ['a document with lines of the new one', 'k:\nBEGIN\nold\nEND\nz: 1', 'k:\n«BEGIN\nnew\nEND»\nz: 1', 'k:\n***\nz: 1'],
  ['a secret that begins as a plain line does', '#x!\nk: s1', '# note\nk: «s1»', '***\nk: ***'],
  ['one of two equal lines', 'admin\n-\nadmin\n1', '«admin»\n-\nadmin\n2', '***\n-\nadmin\n***'],
  ['either of two equal lines, if one is new', 'admin', 'admin\n«admin»', '***'],
  ['the word after a known secret', 'user ann old\nend', 'user «ann» «new»\nend', 'user ***\nend'],
  ['the rest of a URL', 'url: db://ann:old@db\nend', 'url: «db://ann:new@db»\nend', 'url: ***\nend'],
  ['a line that a secret begins', 'bob:old\nend', '«ann»:«new»\nend', '***\nend'],
  ['a line that begins otherwise now', 'pass old\nend', 'auth «new»\nend', '***\nend'],
])('hides %s', (_, old, fresh, expected) => {
  expect(shown(old, fresh)).toBe(expected)
})

test('every word that shows is a plain word of the new text', () => {
  const piece = fc.constantFrom('a', 'b', 'ab', '1', ' ', ':', '@', '-', '\n', '«a»', '«b:a»', '«s\nab»')
  const text = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''))
  const words = (masked: string) => masked.match(/\w+/g) ?? []
  fc.assert(
    fc.property(text, text, (old, fresh) => {
      const { text, spans } = marked(fresh)
      const plain = words(replaceSpans(text, spans))
      for (const word of words(shown(marked(old).text, fresh))) expect(plain).toContain(word)
    }),
    { seed: 6, numRuns: 3000 },
  )
})

test('no old secret shows, whatever becomes of it and of the lines around it', () => {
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
      const write = (isNew: boolean) =>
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
      expect(shown(marked(old).text, fresh)).not.toContain('kept')
    }),
    { seed: 6, numRuns: 3000 },
  )
})
