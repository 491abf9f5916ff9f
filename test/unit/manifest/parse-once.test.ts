import { expect, test } from 'vitest'
import { parseManifest } from '../../../src/manifest/parse.ts'
import { parseDocumentOnce } from '../../../src/manifest/parse-once.ts'

const large = (word) => `kind: ConfigMap\nmetadata: {name: a}\ndata: {text: ${'x'.repeat(30_000)}, word: ${word}}\n`

test('a large document is parsed once, and one that differs in a byte is parsed by itself', () => {
  const [first, same, other] = ['a', 'a', 'b'].map((word) => parseDocumentOnce(large(word)))
  expect(same[0].body).toBe(first[0].body)
  expect(same).toEqual(parseManifest(large('a')))
  expect(other).toEqual(parseManifest(large('b')))
})
