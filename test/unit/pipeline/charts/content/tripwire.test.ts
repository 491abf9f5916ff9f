import { expect, test } from 'vitest'
import { usagesInFile } from '../../../../../src/pipeline/charts/content/template-usage.ts'
import { withTripwires } from '../../../../../src/pipeline/charts/content/tripwire.ts'

const guarded = (text: string): string => `{{- if .Values.on }}${text}{{- end }}`
const wired = async (text: string, path = 'templates/a.yaml') =>
  (await withTripwires('random', new Map([[path, Buffer.from(text)]])))?.get(path)?.toString()

test.each([
  ['é {{ randAlpha 5 }} {{ default (now | date "é") .x }}', 'é {{ fail 5 }} {{ default (fail | date "é") .x }}'],
  ['{{ else if (genCA "now }}" 1) }}', '{{ else if (fail "now }}" 1) }}'],
  ['{{ range keys .a }}{{ end }}{{ keys .a | sortAlpha }}', '{{ range fail .a }}{{ end }}{{ keys .a | sortAlpha }}'],
  ['now {{/* uuidv4 */}}{{ .now }}{{ $values }}', 'now {{/* uuidv4 */}}{{ .now }}{{ $values }}'],
])('only the calls are replaced in %s', async (text, expected) => {
  expect(await wired(guarded(text))).toBe(guarded(expected))
  expect(await wired(guarded(text), 'charts/sub/templates/a.yaml')).toBe(guarded(expected))
  expect(await wired(guarded(text), 'files/a.txt')).toBe(guarded(text))
})

test('a chart that draws in every render gets no copy', async () => {
  expect(await wired(`${guarded('')}{{ .x | default (randAlpha 5) }}`)).toBeUndefined()
})

test('a call in a string cannot be replaced, and so counts as text', () => {
  const usages = (text: string) => usagesInFile('templates/a.yaml', Buffer.from(guarded(text)))
  expect(usages('{{ tpl "{{ uuidv4 }}" . }}')).toContain('text:random')
  expect(usages('{{ tpl `{{ lookup "v1" "Node" "" "" }}` . }}')).toContain('text:lookup')
  expect(usages('{{ lookup "v1" "Node" "" "" }}')).not.toContain('text:lookup')
  expect(usages('{{ uuidv4 }}')).not.toContain('text:random')
})
