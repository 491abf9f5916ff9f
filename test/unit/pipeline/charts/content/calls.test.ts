import { expect, test } from 'vitest'
import { mayUse, usagesInFile } from '../../../../../src/pipeline/charts/content/template-usage.ts'

const uses = (word, path, text) => mayUse(word, ['tpl', ...usagesInFile(path, Buffer.from(text))])
const [TEMPLATE, VALUES] = ['templates/a.yaml', 'values.yaml']
const inBase64 = (pad) => btoa(`${pad}{{ lookup "v1" "Secret" "a" "b" }}`)

test.each([
  ['lookup', TEMPLATE, '{{ (lookup "v1" "Secret" "a" "b").data }}'],
  ['lookup', TEMPLATE, '{{lookup $v $k $n ""}}'],
  ['lookup', TEMPLATE, '{{ tpl "{{ lookup \\"v1\\" \\"Pod\\" \\"\\" \\"\\" }}" . }}'],
  ['lookup', TEMPLATE, '{{ tpl (printf "{{ %s %q }}" "lookup" .x) . }}'],
  ['lookup', TEMPLATE, '{{ "{{" }} lookup {{ .v | quote }} {{ .k | quote }} "" "" {{ "}}" }}'],
  ['lookup', VALUES, 'expression: lookup "v1" "Secret" "a" "b"'],
  ['lookup', VALUES, 'expression: lookup (include "v" .) "Secret" "a" "b"'],
  ...['', ' ', '  '].map((pad) => ['lookup', VALUES, `a: ${inBase64(pad)}`]),
  ['random', TEMPLATE, '{{ now | date "2006" }}'],
  ['random', TEMPLATE, '{{ range keys .Values.a }}{{ end }}'],
  ['random', TEMPLATE, '{{ $ca := genCA "a" 1 }}'],
  ['random', VALUES, 'a: "{{ htpasswd .user .password }}"'],
  ['random', VALUES, 'expression: randAlphaNum 8'],
])('%s is called in %s by %s', (word, path, text) => {
  expect(uses(word, path, text)).toBe(true)
})

test.each([
  ['lookup', TEMPLATE, 'description: The keys are used to lookup values from the pod.'],
  ['lookup', TEMPLATE, 'description: It does a lookup (e.g. in DNS), or a lookup `A` record.'],
  ['lookup', TEMPLATE, '{{ `used to lookup values` }} {{ include "common.secrets.lookup" . }} {{ .Values.lookup }}'],
  ['lookup', VALUES, 'mode: lookup\nname: "{{ .Release.Name }}"'],
  ['random', TEMPLATE, 'description: The keys and values are now in generateName, as an hour ago'],
  ['random', TEMPLATE, '{{ fail "it is missing keys" }} {{ `{"values":false}` }}'],
  ['random', TEMPLATE, '{{ range keys .Values.a | sortAlpha }}{{ end }} {{ len (keys .) }}'],
  ['revision', TEMPLATE, 'description: Revision holds the revision of the sync.'],
])('%s is not called in %s by %s', (word, path, text) => {
  expect(uses(word, path, text)).toBe(false)
})
