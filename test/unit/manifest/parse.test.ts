import { expect, test } from 'vitest'
import { parseManifest } from '../../../src/manifest/parse.ts'

const dataOf = (data) => parseManifest(`kind: ConfigMap\nmetadata: {name: a}\ndata:\n${data}`)[0].body.data

test('a key named __proto__ is data like any other', () => {
  expect(JSON.stringify(dataOf('  __proto__: {a: 1}\n  b: 2\n'))).toBe('{"__proto__":{"a":1},"b":2}')
})

test('a long line of plain words is read whole, up to its comment', () => {
  const words = 'a:b c#d [e], f? '.repeat(50) + 'word '.repeat(500).trim()
  expect(dataOf(`  text: ${words} # not this\n`)).toEqual({ text: words })
})
