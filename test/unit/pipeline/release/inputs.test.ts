import { expect, test } from 'vitest'
import { buildMarksOf, renderDependenciesOf } from '../../../../src/pipeline/release/inputs.ts'

const CALL = 'lookup "v1" "Secret" "a" "b"'

function reachWith(text: string) {
  return renderDependenciesOf({
    chart: { rendersValues: true, mayLookUp: false, readsApiVersions: false },
    values: { documents: [{ source: { text } }], assignments: [] },
    settings: { templateArgs: [], diffArgs: [], syncArgs: [], args: [] },
    sets: [],
  })
}

const inLines = (text: string) => btoa(text).replace(/.{1,76}/g, '  $&\n')

test.each([
  ['after an escaped line break', `a: ${JSON.stringify(`{{\n${CALL}\n}}`)}`, true],
  ['spelled with an escape', 'a: "{{ \\x6cookup 1 2 3 4 }}"', true],
  ['over a continued line', 'a: "{{ look\\\n  up 1 2 3 4 }}"', true],
  ['without braces', `a: '${CALL}'`, true],
  ['without braces, in quotes', `a: ${JSON.stringify(CALL)}`, true],
  ['in base64', `a: ${btoa(`{{ ${CALL} }}`)}`, true],
  ['across two lines of base64', `a: |\n${inLines(`${'x'.repeat(51)}{{ ${CALL} }}`)}`, true],
  ['as a key', 'lookup: true', false],
  ['in a sentence', '# a slow lookup takes long\na: 1', false],
  ['as part of a word', 'a: "{{ .Release.Name }}\\nnslookup db"', false],
  ['in base64 that is no template', `a: ${btoa('a script that makes a lookup "of" a name')}`, false],
])('lookup in the values of a chart that calls tpl, %s', (_, text, expected) => {
  expect(reachWith(text).looksUp).toBe(expected)
})

test('a question for an API needs no braces either', () => {
  expect(reachWith('a: .Capabilities.APIVersions.Has "a/v1"').readsApiVersions).toBe(true)
})

test.each([
  [true, 'list[1].key', false, ['with defaults']],
  [true, 'key', true, ['apis from the server']],
  [true, 'key', false, []],
  [false, 'list[1].key', true, []],
])(
  'the way of building counts only where it shapes a patched chart: %s, %s, %s',
  (isPatched, name, readsApiVersions, marks) => {
    expect(buildMarksOf({ chart: { isPatched }, values: { assignments: [{ name }] } }, { readsApiVersions })).toEqual(
      marks,
    )
  },
)
