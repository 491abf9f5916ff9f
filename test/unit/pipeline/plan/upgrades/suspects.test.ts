import { expect, test } from 'vitest'
import { valueReadsIn } from '../../../../../src/pipeline/charts/content/value-reads.ts'
import { suspectsIn } from '../../../../../src/pipeline/plan/upgrades/suspects.ts'
import { outlineWith, valuesIn } from '../../../../rig/outline.ts'

async function suspects(files: Record<string, string>, values: string): Promise<string[]> {
  const found = suspectsIn(valuesIn(values), await outlineWith(files), valueReadsIn([values]))
  return found.map(({ path }) => path.join('.'))
}

test.each([
  ['a typo', '{{ .Values.a.tag }}', 'a: {tag: x}', 'a: {tga: y, tag: y}', ['a.tga']],
  ['a typo in a map', '{{ .Values.a.tag }}', 'a: {tag: x}', 'b: {tag: y, name: z}', ['b']],
  ['a key in the wrong place', '{{ .Values.a.tag }}', 'a: {tag: x}', 'tag: y', ['tag']],
  ['a default that no template reads', '{{ .Values.a }}', '{a: 1, old: 1}', 'old: 2', ['old']],
  ['a key that only a comment names', '{{/* .Values.old */}}', '', 'old: 2', ['old']],
  ['a key with no default', '{{ if .Values.off }}{{ $.Values.b }}{{ end }}', '', 'b: 1', []],
  ['a key read in a block', '{{ with .Values.a }}{{ .x }}{{ .w }}{{ end }}', 'a: {x: 1}', 'a: {w: 1, z: 1}', ['a.z']],
  ['a key read by index', '{{ index .Values "a-b" }}{{ (.Values.c).d }}', '', '{a-b: 1, c: {d: 1}}', []],
  ['an empty map', '{{ if .Values.a }}{{ end }}', 'a: {}', 'a: {any: 1}', []],
  ['a map printed from a block', '{{ with .Values.a }}{{ .x }}{{ toYaml . }}{{ end }}', 'a: {x: 1}', 'a: {w: 1}', []],
  ['a map printed from a variable', '{{ $v := .Values.a }}{{ $v.x }}{{ toYaml $v }}', 'a: {x: 1}', 'a: {w: 1}', []],
  ['a map that a helper gets', '{{ include "print" .Values.a }}', 'a: {x: 1}', 'a: {w: 1}', []],
  [
    'a map in a collection',
    '{{ $c = set $c "k" .Values.a }}{{ range $c }}{{ .x }}{{ end }}',
    'a: {x: 1}',
    'a: {w: 1}',
    ['a.w'],
  ],
  ['a value that another value reads', '{{ tpl .Values.a . }}', '', '{a: "{{ .Values.mine }}", mine: 1}', []],
  ['a null', '', '', 'gone: null', []],
])('%s', async (_, template, defaults, values, expected) => {
  expect(await suspects({ 'templates/a.yaml': template, 'values.yaml': defaults }, values)).toEqual(expected)
})

test('a subchart has its values under its alias, and sees the globals', async () => {
  const files = {
    'Chart.yaml':
      'name: app\nversion: 1.0.0\ndependencies: [{name: db, alias: store, condition: store.on_, tags: [data]}]',
    'values.yaml': 'global: {}',
    'charts/db/Chart.yaml': 'name: db\nversion: 1.0.0',
    'charts/db/templates/a.yaml': '{{ .Values.size }}{{ .Values.global.zone }}',
  }
  const values = '{store: {on_: true, size: 1, szie: 1}, db: {size: 1}, global: {zone: a, zoen: a}, tags: {data: true}}'
  expect(await suspects(files, values)).toEqual(['store.szie', 'db', 'global.zoen'])
})
