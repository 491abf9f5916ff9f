import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { describeError } from '../../../../src/base/errors/describe.ts'
import { UserError } from '../../../../src/base/errors/user-error.ts'
import { parseYaml } from '../../../../src/lang/yaml/parse.ts'
import { gluedFrom } from '../values/arbitrary.ts'
import { emptyWorld, failureOf, render, renderSource, source } from './rendering.ts'

const story = (action) => describeError(failureOf(action), '/project')
const partials = (text) => [source(text, '/project/_shared.tpl')]

describe('a template error', () => {
  test('has an excerpt with a caret, and suggests the nearest key', () => {
    expect(story(() => render('a: 1\nb: {{ .Values.replcas }}', { data: 'replicas: 1' }))).toBe(
      [
        'values.gotmpl:2: map has no entry for key "replcas"',
        '  2 | b: {{ .Values.replcas }}',
        '    |              ^',
        '  hint: did you mean "replicas"?',
      ].join('\n'),
    )
  })

  test.each([
    ['\n{{ toYml 1 }}', 'did you mean "toYaml"?'],
    ['\n{{ if true }}\n\n', 'no {{ end }}'],
    ['\n{{ .Values.my-key }}', 'index .Values "my-key"'],
    ['\n{{ indent (add 1 1) "a" }}', 'indent: wrong type for value: expected int, got int64'],
    ['\n{{ required "set the port" "" }}', 'set the port'],
    ['\n{{ fromYaml "a: 1\\nb: [" }}', 'line 2 of its text'],
    ['\n{{ tpl "{{ nope }}" . }}', '"nope" not defined'],
  ])('in %j names its line and cause', (text, cause) => {
    expect(story(() => render(text))).toMatch(/^values\.gotmpl:2: /)
    expect(story(() => render(text))).toContain(cause)
  })

  test('in a partial lists the includes that led there', () => {
    const shared = partials('{{ define "a" }}{{ template "b" . }}{{ end }}\n{{ define "b" }}{{ fail "no" }}{{ end }}')
    const lines = story(() => render('\n\n{{ include "a" . }}', { partials: shared })).split('\n')
    expect([lines[0], ...lines.slice(3)]).toEqual([
      '_shared.tpl:2: fail: no',
      '  in template "b", called from _shared.tpl:1',
      '  in template "a", included from values.gotmpl:3',
    ])
  })

  test('names the right file when two files hold the same text', () => {
    const text = '{{ define "a" }}{{ fail "no" }}{{ end }}'
    for (const path of ['one.tpl', 'two.tpl']) {
      expect(story(() => render('{{ template "a" }}', { partials: [source(text, path)] }))).toMatch(`${path}:1`)
    }
  })
})

describe('a YAML error in rendered text', () => {
  const yamlStory = (text, options) => story(() => parseYaml(renderSource(text, options), 'v3'))
  const withFile = (content) => ({
    io: { ...emptyWorld, readFile: () => content, resolvePath: (path) => `/project/${path}` },
  })

  test('points at the line of the template, after a loop', () => {
    expect(yamlStory('{{- range 9 }}\nk{{ . }}: 1\n{{- end }}\nbad: a: b\n')).toMatch(/^values\.gotmpl:4: /)
  })

  test('points at the action that printed it', () => {
    expect(yamlStory('a: 1\nb: {{ "x\\n\\n\\ny: z: 1" }}\nc: 1\n')).toMatch(/^values\.gotmpl:2: /)
  })

  test('points into an included partial, through nindent', () => {
    const shared = partials('{{ define "labels" -}}\na: 1\n\nb: c: d\n{{- end }}')
    expect(yamlStory('labels:{{ include "labels" . | nindent 2 }}', { partials: shared })).toMatch(/^_shared\.tpl:4: /)
  })

  test('points into a file that tpl rendered', () => {
    expect(yamlStory('{{ tpl (readFile "part.yaml") . }}', withFile('a: {{ 1 }}\nb: c: d\n'))).toMatch(
      /^part\.yaml:2: /,
    )
  })

  test('never shows a line of a key file', () => {
    const described = yamlStory('key: |\n  {{ readFile "id.pem" }}', withFile('BEGIN\nhunter2\nEND\n'))
    expect(described).toMatch(/^values\.gotmpl:2: /)
    expect(described).not.toContain('hunter2')
  })
})

describe('limits', () => {
  test.each([
    '{{ range 1000000000 }}{{ end }}',
    '{{ range 100000 }}{{ range 100000 }}{{ end }}{{ end }}',
    '{{ until 1000000000 }}',
    '{{ seq 1000000000 }}',
    '{{ repeat 1000000000 "a" }}',
    '{{ indent 1000000 (repeat 1000000 "\\n") }}',
    '{{ randAlpha 1000000000 }}',
    '{{ $s := repeat 1000000 "a" }}{{ range 1000 }}{{ $s }}{{ end }}',
    '{{ $s := "a" }}{{ range 99 }}{{ $s = print $s $s }}{{ end }}',
    '{{ $l := list 1 }}{{ range 99 }}{{ $l = list $l $l }}{{ end }}{{ toJson $l }}',
    '{{ define "a" }}{{ template "a" }}{{ end }}{{ template "a" }}',
    '{{ tpl "{{ tpl . . }}" "{{ tpl . . }}" }}',
    `{{ ${'('.repeat(300)}1${')'.repeat(300)} }}`,
  ])(
    'refuse %s',
    (text) => {
      const error = failureOf(() => render(text))
      expect(error).toBeInstanceOf(UserError)
      expect(error.message).toContain('limit')
    },
    60_000,
  )

  test('a map that contains itself can be used, but not printed', () => {
    const circular = '{{ $d := dict "a" 1 }}{{ $_ := set $d "self" $d }}'
    expect(render(`${circular}{{ $d.self.self.a }}`)).toBe('1')
    expect(() => render(`${circular}{{ toYaml $d }}`)).toThrow('contains itself')
  })
})

test('any text renders or gives an error with a place', () => {
  const pieces = [
    '{{',
    '{{ ',
    '}}',
    ' }}',
    '{{- ',
    ' -}}',
    ' ',
    '.',
    '.Values',
    '$',
    '$x',
    ':=',
    ',',
    '|',
    '(',
    ')',
    '"',
    '"%a"',
    '`',
    "'",
    '1',
    '-',
    'i',
    'nil',
  ]
  const words = [
    'if ',
    'else',
    '{{end}}',
    'range ',
    'with ',
    'printf ',
    'index ',
    'define ',
    'template ',
    'break',
    '/*',
    '*/',
    '\\',
    '\n',
  ]
  const property = fc.property(gluedFrom([...pieces, ...words]), (text) => {
    try {
      render(`{{ ${text} }}`)
    } catch (error) {
      expect(error).toBeInstanceOf(UserError)
      expect(error.origin).toBeDefined()
    }
  })
  fc.assert(property, { seed: 1, numRuns: 5000 })
})
