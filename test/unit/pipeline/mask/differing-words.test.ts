import { expect, test } from 'vitest'
import { differingWords } from '../../../../src/pipeline/mask/differing-words.ts'
import { replaceSpans } from '../../../../src/secrets/redact/spans.ts'

test.each([
  ['{"n":1,"pin":1,"user":"a.b!"}', '{"n":1,"pin":2,"user":"q.qq"}', '{"n":1,"pin":***,"user":"***"}'],
  ['a=1\nb=true\nc=true', 'a=1\nb=false\nc=true', 'a=1\nb=***\nc=true'],
  ['n: 1e+06', 'n: 2.222222e+06', 'n: ***'],
  ['x: YWI= y', 'x: cXE= y', 'x: *** y'],
])('what a changed secret moves is found word by word: %j', (text, other, expected) => {
  expect(replaceSpans(text, differingWords(text, other))).toBe(expected)
})
