import { expect, test } from 'vitest'
import { sourceOf } from '../../../../../src/base/errors/source.ts'
import { parseYamlDocuments } from '../../../../../src/lang/yaml/parse.ts'
import { fillNamespace } from '../../../../../src/pipeline/charts/patched/namespace.ts'

test('filling in a namespace changes the meaning of nothing else', () => {
  const data = `data:
  mode: 0755
  flag: yes
  empty:
  tilde: ~
  quoted: "1"
  flow: {a: , b: [1.10, '2'], c: null}
  long: ${'word '.repeat(60)}end
  several: one
    two

    three
  tagged: !!binary aGk=
  number: !!int "5"
  folded: >-
    a
    b

      c
  kept: |+
     indented
     
  escaped: "a\\tb\\u00e9 \\n  ${'x '.repeat(50)}"
  base: &b {x: 1}
  merged:
    <<: *b
  list:
  -
  - - 1e3
`
  const text = (namespace) =>
    `# a comment\n---\nkind: A\nmetadata:\n  name: a\n${namespace}${data}---\n---\n# only this\n---\nkind: B\n`
  const parsed = (yaml) => parseYamlDocuments(sourceOf({ path: 'a', text: yaml }), 'helm').filter(Boolean)
  const filled = fillNamespace(new Map([['a.yaml', text('')]]), '123').get('a.yaml')
  expect(parsed(filled)).toEqual(parsed(text('  namespace: "123"\n')))
})
